// The providers of one row, in one cell: "Double 1; Double 2", or "Chair x40" for many of one stock.

import { jsonList } from './lists';

const TIMES = /^(.+) [x×] ?([1-9]\d{0,5})$/;

export function writePicks(names: readonly string[]): string {
  if (names.length === 1) return names[0];
  const runs: [name: string, count: number][] = [];
  for (const name of names) {
    if (runs.at(-1)?.[0] === name) runs.at(-1)![1]++;
    else runs.push([name, 1]);
  }
  const parts = runs.map(([name, count]) => (count > 1 ? `${name} x${count}` : name));
  return names.some((name) => name.includes(';')) ? JSON.stringify(parts) : parts.join('; ');
}

/** `nameOf` gives a provider's own spelling. A name that it does not know is kept as it stands. */
export function readPicks(cell: string, nameOf: (name: string) => string | undefined): string[] {
  const read = (text: string, marks: RegExp[]): string[] => {
    const [, repeated = '', count] = TIMES.exec(text) ?? [];
    const [name, many] = [nameOf(text), nameOf(repeated)];
    if (name !== undefined) return [name];
    if (many !== undefined) return Array<string>(Number(count)).fill(many);
    if (marks.length === 0) return [text];
    return (jsonList(text) ?? text.split(marks[0])).flatMap((part) =>
      part.trim() ? read(part.trim(), marks.slice(1)) : [],
    );
  };
  return read(cell, [/;/, /[,|\n]/]);
}
