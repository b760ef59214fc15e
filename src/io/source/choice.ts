// Which sheet of a workbook, or which member of an archive.

import { InputError, OptionError, show } from '../../model/errors';

const MOST_LISTED = 20;

export interface Part {
  readonly name: string;
}

function list(shown: readonly Part[], all: readonly Part[]): string {
  const first = shown.slice(0, MOST_LISTED).map((part) => `${all.indexOf(part) + 1} ${show(part.name)}`);
  return first.join(', ') + (shown.length > MOST_LISTED ? ` and ${shown.length - MOST_LISTED} more` : '');
}

/** A name wins over a position. A member's folder may be left out. */
export function namedPart<T extends Part>(parts: readonly T[], wanted: string | number, noun: string): T {
  const text = String(wanted).trim().toLowerCase();
  const tests: ((name: string, index: number) => boolean)[] = [
    (name) => name === wanted,
    (name) => typeof wanted === 'string' && name.trim().toLowerCase() === text,
    (name) => name.toLowerCase().endsWith(`/${text}`),
    (_, index) => String(index + 1) === text,
  ];
  const found = tests.map((test) => parts.filter(({ name }, index) => test(name, index))).find((all) => all.length > 0);
  if (found?.length === 1) return found[0];
  throw new OptionError(
    `--sheet is ${show(wanted)}, which names no single ${noun}. Give one of: ${list(parts, parts)}.`,
  );
}

export function onlyPart<T extends Part>(candidates: readonly T[], parts: readonly T[], noun: string): T {
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0) throw new InputError(`The file has no ${noun} with anything in it. Export it again.`);
  throw new InputError(
    `The file has ${candidates.length} ${noun}s: ${list(candidates, parts)}. Choose one with --sheet NAME or --sheet N.`,
  );
}

export function describeChoice(chosen: Part, parts: readonly Part[], noun: string): string {
  const others = parts.filter((part) => part !== chosen);
  return `The ${noun} ${show(chosen.name)} is read.${others.length > 0 ? ` Not read: ${list(others, parts)}.` : ''}`;
}
