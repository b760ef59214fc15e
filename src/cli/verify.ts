import { verifyAssignment } from '../plan/assign';
import type { AssignmentClaim, AssignmentVerdict } from '../check/assignment';
import { type Claim, type Verdict, verify } from '../check/verify';
import { InputError, OptionError } from '../model/errors';
import { counted, figure } from '../write/phrases';
import { readInput, readJson, readRequestInput } from './files';
import { type Invocation, refuseOthers } from './flags';
import { print, tell } from './output';
import { describeRequests, withWrittenTime } from './plan-summary';
import { describeReading } from './summary';

export async function runVerify(invocation: Invocation): Promise<number> {
  const { files, planning, json } = invocation;
  if ([...files, planning.providers].filter((path) => path === '-').length > 1)
    throw new OptionError('Only one of the two files can be standard input.');
  const claim = await readResult(files[1]);
  const verdict = await ('indices' in claim ? verifyMatching(invocation, claim) : verifyPlan(invocation, claim));
  if (json) await print([`${JSON.stringify(verdict)}\n`]);
  return verdict.valid ? 0 : 1;
}

async function verifyMatching(
  { files: [input], reading: options, planning }: Invocation,
  claim: Claim,
): Promise<Verdict> {
  refuseOthers('solve', planning);
  const reading = await readInput(input, options);
  tell(...describeReading(input, reading));
  const verdict = verify(reading.graph, claim);
  const head = `Valid: ${counted(claim.indices.length, 'edge')} with no conflict, weighing ${figure(verdict.weight)}.`;
  if (verdict.valid) tell(head, describeProof(verdict, 'solve', 'matching'));
  else tell(`Not valid. ${verdict.reason}`);
  return verdict;
}

async function verifyPlan(invocation: Invocation, claim: AssignmentClaim): Promise<AssignmentVerdict> {
  refuseOthers('assign', invocation.reading);
  const reading = await readRequestInput(invocation);
  tell(...describeRequests(invocation.files[0], reading));
  const verdict = verifyAssignment(reading.requests, claim, reading.options);
  const served = `${counted(claim.assignments.length, 'request')} served with no conflict`;
  const rival = reading.options.pinned?.length || 'now' in reading.options ? 'plan that keeps the pins' : 'plan';
  if (verdict.valid)
    tell(`Valid: ${served}, weighing ${figure(verdict.weight)}.`, describeProof(verdict, 'assign', rival));
  else tell(`Not valid. ${withWrittenTime(verdict.reason!, reading)}`);
  return verdict;
}

async function readResult(path: string): Promise<Claim | AssignmentClaim> {
  const remedy = 'Give a file that was written by solve or assign with -o result.json or --json.';
  const claim = (await readJson(path, remedy)) as Partial<Claim & AssignmentClaim> | null;
  if (Array.isArray(claim?.indices)) return claim as Claim;
  if (Array.isArray(claim?.assignments)) return claim as AssignmentClaim;
  throw new InputError(`"${path}" has no list of indices or assignments. ${remedy}`);
}

function describeProof(
  { weight, certifiedBound }: AssignmentVerdict,
  command: 'solve' | 'assign',
  rival: string,
): string {
  if (certifiedBound === undefined) {
    return `Its upper bound is not checked, since it has no certificate. ${command} --certificate adds one.`;
  }
  const proof = certifiedBound <= weight ? ', so this one is optimal' : '';
  return `The certificate proves that no ${rival} weighs more than ${figure(certifiedBound)}${proof}.`;
}
