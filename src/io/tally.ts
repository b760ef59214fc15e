import { grouped } from '../model/errors';

/** Counts what happens to many rows, so that each kind of thing is told once. */
export class Tally {
  private readonly counts = new Map<string, { count: number; line: number }>();

  add(what: string, line: number): void {
    const known = this.counts.get(what);
    if (known) known.count++;
    else this.counts.set(what, { count: 1, line });
  }

  get notes(): string[] {
    return Array.from(this.counts, ([what, { count, line }]) => `${what}: ${grouped(count)}, first on line ${line}.`);
  }
}
