import { LONGEST_RECORD, tooLong } from '../limits';

/** Whole lines, many at a time, with the number of the first. */
export async function* linesOf(text: AsyncIterable<string>): AsyncGenerator<{ lines: string[]; first: number }> {
  let [rest, first] = ['', 1];
  for await (const chunk of text) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield { lines, first };
    first += lines.length;
    if (rest.length > LONGEST_RECORD) throw tooLong('the line', first, 'Export the file again.');
  }
  yield { lines: [rest], first };
}
