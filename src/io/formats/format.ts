/** A reader for one kind of file. It is given the text piece by piece. */
export interface Format<Result> {
  push(chunk: string): void;
  end(): Result;
}
