import { type Claim, type Verdict, verify } from '../check/verify';
import { InputError, OptionError } from '../graph/errors';
import { textOf } from '../io/source/text';
import { counted, figure } from '../write/phrases';
import { fileFault, openInput, readInput } from './files';
import type { Invocation } from './flags';
import { print, tell } from './output';
import { describeReading } from './summary';

export async function runVerify({ files: [input, stored], reading: options, json }: Invocation): Promise<number> {
  if (input === '-' && stored === '-') throw new OptionError('Only one of the two files can be standard input.');
  const claim = await readResult(stored);
  const reading = await readInput(input, options);
  tell(...describeReading(input, reading));
  const verdict = verify(reading.graph, claim);
  tell(...describeVerdict(verdict, claim));
  if (json) await print([`${JSON.stringify(verdict)}\n`]);
  return verdict.valid ? 0 : 1;
}

async function readResult(path: string): Promise<Claim> {
  const remedy = 'Give a file that was written by solve with -o result.json or --json.';
  let claim: Claim | null;
  try {
    let text = '';
    for await (const chunk of textOf(openInput(path), [])) text += chunk;
    claim = JSON.parse(text) as Claim | null;
  } catch (error) {
    throw error instanceof SyntaxError
      ? new InputError(`"${path}" is no valid JSON. ${remedy}`)
      : fileFault(error, 'read', path);
  }
  if (!Array.isArray(claim?.indices)) throw new InputError(`"${path}" has no list of indices. ${remedy}`);
  return claim;
}

function describeVerdict({ valid, weight, reason, certifiedBound }: Verdict, claim: Claim): string[] {
  if (!valid) return [`Not valid. ${reason}`];
  const head = `Valid: ${counted(claim.indices.length, 'edge')} with no conflict, weighing ${figure(weight)}.`;
  if (certifiedBound === undefined) {
    return [head, 'Its upper bound is not checked, since it has no certificate. solve --certificate adds one.'];
  }
  const proof = certifiedBound <= weight ? ', so this one is optimal' : '';
  return [head, `The certificate proves that no matching weighs more than ${figure(certifiedBound)}${proof}.`];
}
