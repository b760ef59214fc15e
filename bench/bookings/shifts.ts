// Personnel task scheduling (SMPTSP): fixed tasks, each for some of the workers.

import type { Booking, Problem, Span } from './problem';

export interface ShiftsForm {
  /** Keeps only the first so many, which makes the problem tight. */
  readonly workers?: number;
  /** Numbers the workers in a scrambled order, since in some files the first ones are a best crew. */
  readonly shuffled?: boolean;
}

const numbers = (line: string): number[] => line.split(/\s+/).filter(Boolean).map(Number);

export function shifts([text]: string[], { workers = Infinity, shuffled }: ShiftsForm): Problem {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const count = Number(lines[1].split('=')[1]);
  const requests = lines
    .slice(2, 2 + count)
    .map((line, id): Booking => ({ id, intervals: [numbers(line) as Span], providers: [] }));
  const scrambled = (i: number): number => (shuffled ? Math.imul(i + 1, 2654435761) >>> 0 : i);
  const skills = [...lines.slice(3 + count, 3 + count + workers).entries()];
  for (const [worker, [, line]] of skills.sort(([a], [b]) => scrambled(a) - scrambled(b)).entries()) {
    for (const task of numbers(line.split(':')[1])) requests[task].providers.push(worker);
  }
  return { requests, options: {} };
}
