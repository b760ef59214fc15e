import type { Reading } from '../reading';

/** A reader for one kind of file. It is given the text piece by piece. */
export interface Format {
  push(chunk: string): void;
  end(): Reading;
}
