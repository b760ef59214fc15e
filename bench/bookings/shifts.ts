// Personnel task scheduling (SMPTSP): fixed tasks, each for some of the workers.

import type { Booking, Problem, Span } from './problem';

export interface ShiftsForm {
  /** Keeps only the first so many, which makes the problem tight. */
  readonly workers?: number;
}

const numbers = (line: string): number[] => line.split(/\s+/).filter(Boolean).map(Number);

export function shifts([text]: string[], { workers = Infinity }: ShiftsForm): Problem {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const count = Number(lines[1].split('=')[1]);
  const requests = lines
    .slice(2, 2 + count)
    .map((line, id): Booking => ({ id, intervals: [numbers(line) as Span], providers: [] }));
  for (const [worker, line] of lines.slice(3 + count, 3 + count + workers).entries()) {
    for (const task of numbers(line.split(':')[1])) requests[task].providers.push(worker);
  }
  return { requests, options: {} };
}
