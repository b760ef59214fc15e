import { LimitError, grouped } from '../model/errors';

/** Of a file as given, and again once unpacked. */
export const MOST_BYTES = 2 ** 31;
/** Real tables pack about 5 to 50 times; a file that unpacks far beyond that is refused before it fills the memory. */
export const MOST_UNPACKING = 500;
export const UNPACKING_ALLOWANCE = 2 ** 25;
/** Of one table row, JSON record or XML tag, in characters. */
export const LONGEST_RECORD = 2 ** 24;
export const DEEPEST_NESTING = 64;

export function tooLong(what: string, line: number, hint: string): LimitError {
  return new LimitError(`Line ${line}: ${what} is longer than ${grouped(LONGEST_RECORD)} characters. ${hint}`);
}

export function tooDeep(line: number): LimitError {
  return new LimitError(`Line ${line}: the nesting is deeper than ${DEEPEST_NESTING} levels. Use flat records.`);
}
