import type { ReadOptions } from '../options';
import type { Choice } from '../question';
import type { CellKind } from '../reading';
import { isOneWeekday } from '../values/weekdays';
import { CLERICAL } from './names';
import type { Parts, Table } from './table';
import type { TimeLayout } from './time-layout';

/** A look at the columns that have no role yet, for what bears on a row's times. */
export abstract class Leftovers {
  protected readonly role: 'start' | 'time';
  protected readonly isChosen: boolean;

  constructor(
    protected readonly table: Table,
    protected readonly times: TimeLayout,
    protected readonly options: ReadOptions,
  ) {
    this.role = times.start ? 'start' : 'time';
    this.isChosen = (options.start ?? options.time) !== undefined;
  }

  protected get first(): Parts {
    return this.times[this.role]!;
  }

  protected listsWeekdays(column: number): boolean {
    const profile = this.table.profile(column);
    return profile.kind === 'weekday' && profile.values.some((cell) => !isOneWeekday(cell));
  }

  protected free(kind: CellKind): number[] {
    const { table } = this;
    return table
      .unused()
      .filter((column) => !CLERICAL.test(table.words[column]) && table.profile(column).kind === kind);
  }

  protected varies(column: number): boolean {
    return new Set(this.table.cells(column)).size > 1;
  }

  protected choice(meaning: string, day: Parts = []): Choice {
    const { table, times } = this;
    const end = times.end && { end: table.spell([...day, ...times.end]) };
    return { meaning, options: { [this.role]: table.spell([...day, ...this.first]), ...end } };
  }

  protected doubt(problem: string, others: Choice[], asItIs: string): void {
    this.table.doubt(this.isChosen, problem, others, this.choice(asItIs));
  }
}
