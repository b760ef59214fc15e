// Times that are plain numbers, and do not all seem to be in one unit.

import type { ReadOptions } from '../options';
import type { Table } from './table';
import type { TimeLayout } from './time-layout';

/** Unix seconds from 1985 to 2096 lie between these. */
const [EARLY, LATE] = [5e8, 4e9];

export class Scales {
  /** The first line with a time like Unix seconds, like Unix milliseconds, and between the two. */
  private seconds = 0;
  private milliseconds = 0;
  private between = 0;

  constructor(
    private readonly table: Table,
    private readonly layout: TimeLayout,
    private readonly options: ReadOptions,
    private readonly units: readonly (number | undefined)[],
  ) {}

  see(time: number, line: number): void {
    if (time < EARLY) return;
    if (time < LATE) this.seconds ||= line;
    else if (time < 1000 * EARLY) this.between ||= line;
    else if (time < 1000 * LATE) this.milliseconds ||= line;
  }

  finish(): void {
    const { table, layout, options, seconds, milliseconds } = this;
    if (this.between || !(seconds || milliseconds)) return;
    const role = layout.start ? 'start' : 'time';
    const doubt = (problem: string): void =>
      table.doubt((options.start ?? options.time) !== undefined, `${problem} Write all in one unit.`, [], {
        meaning: 'the numbers as they stand',
        options: { [role]: table.spell(layout[role]!) },
      });
    if (seconds && milliseconds)
      doubt(`The time on line ${seconds} looks like seconds, and that on line ${milliseconds} like milliseconds.`);
    else if (this.units.some((unit) => unit !== undefined && unit !== (seconds ? 1000 : 1))) {
      doubt(
        `The times look like ${seconds ? '' : 'milli'}seconds, but ${table.show(layout.duration!)} names another unit.`,
      );
    }
  }
}
