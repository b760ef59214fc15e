// The reader's messages name the command's flags. Here they name the controls that do the same.

import type { SkippedRow } from '../../src/io';
import { Question } from '../../src/io/question';
import { counted } from '../../src/write/phrases';

const MOST_SKIPPED_SHOWN = 5;

/** The label of the control for an option, if the page has one. */
export type LabelOf = (option: string) => string | undefined;

export function inPageWords(message: string, labelOf: LabelOf): string {
  return message.replace(
    /--([a-z][a-z-]*)(?: (?:COL|NAME|DATE|FILE|N)\b| KIND=N\S*| '[^']*=N(?:,…)?')?/g,
    (whole, flag: string) => {
      const label = labelOf(flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()));
      return label ? `“${label}”` : whole;
    },
  );
}

export function skipNotes(skipped: readonly SkippedRow[]): string[] {
  if (skipped.length === 0) return [];
  const first = skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ line, reason }) => `Line ${line}: ${reason}`);
  return [`Left out ${counted(skipped.length, 'faulty row')}; the downloaded rows list them all.`, ...first];
}

/** A question's choices are left to buttons. */
export function problemOf(error: unknown): string {
  if (error instanceof Question) return error.problem;
  return error instanceof Error ? error.message : String(error);
}
