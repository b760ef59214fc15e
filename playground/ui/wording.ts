// The reader's messages name the command's flags. Here they name the controls that do the same.

import { Question } from '../../src/io/question';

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

/** A question's choices are left to buttons. */
export function problemOf(error: unknown): string {
  if (error instanceof Question) return error.problem;
  return error instanceof Error ? error.message : String(error);
}
