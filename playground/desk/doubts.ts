// What the reader would only warn of, and the page asks before it plans, because it changes the answer.

import { type Choice, Question } from '../../src/io/question';
import { problemOf } from '../ui/wording';
import { type Input, isCounted, withOptions } from './input';
import { type Listing, waysOf } from './step';

/** More than this are names of rooms, and not kinds. */
export const MOST_KINDS = 40;

/** Some kinds of room have no count. */
export class CountsQuestion extends Error {
  constructor(
    readonly kinds: readonly string[],
    readonly mayBeRooms = false,
  ) {
    super(`How many rooms are there of ${kinds.map((kind) => `“${kind}”`).join(', ')}?`);
  }
}

const isAboutCancelled = (problem: string): boolean => problem.includes('marks rows as called off');

/** The input with the user's answer to a question. */
export function withAnswer(input: Input, question: unknown, options: Choice['options']): Input {
  const keepsCancelled = input.keepsCancelled || (isAboutCancelled(problemOf(question)) && !options.where);
  return { ...withOptions(input, options), keepsCancelled };
}

export function askAboutCancelled(input: Input, { notes }: Listing): void {
  const note = input.keepsCancelled ? undefined : notes.find(isAboutCancelled);
  if (!note) return;
  const [problem, advice = ''] = note.split(/ Give (?=--where )/);
  const where = Array.from(advice.matchAll(/--where (?:'((?:'\\''|[^'])*)'|(\S+))/g), ([, quoted, bare]) =>
    (quoted ?? bare).replaceAll(`'\\''`, "'"),
  );
  throw new Question(problem, [
    { meaning: 'the other rows', options: { where } },
    { meaning: 'all rows', options: {} },
  ]);
}

export function askAboutCounts(input: Input, { notes, rooms, bookings }: Listing): void {
  if (!isCounted(input) && notes.some((note) => note.startsWith('One of each is assumed')))
    throw new CountsQuestion(rooms.map(({ name }) => name));
  if (!isCounted(input) && input.mayWantKinds && rooms.length <= MOST_KINDS)
    throw new CountsQuestion(
      rooms.map(({ name }) => name),
      true,
    );
  if (input.rooms || !isCounted(input) || '' in input.counts) return;
  const known = new Set(
    [...Object.keys(input.counts), ...rooms.map(({ name }) => name)].map((name) => name.toLowerCase()),
  );
  const missing = new Map<string, string>();
  for (const booking of bookings) {
    if (waysOf(booking).some(({ providers }) => providers.length > 0)) continue;
    for (const kind of known.has(booking.wants.toLowerCase()) ? [] : booking.wants.split(/\s*[;|,]\s*/))
      if (kind && !known.has(kind.toLowerCase())) missing.set(kind.toLowerCase(), kind);
  }
  if (missing.size > 0) throw new CountsQuestion([...missing.values()].sort().slice(0, MOST_KINDS));
}
