// The numbers and lengths of one row, beside its times and its weight.

import { addDecimals } from '../../model/doubles';
import { show } from '../../model/errors';
import { unitOf } from '../providers/amounts';
import { RowFault } from '../reading';
import { Lengths } from '../table/lengths';
import { MISSING } from '../table/profile';
import type { RowTimes } from '../table/row-times';
import type { Parts } from '../table/table';
import { lengthBeside, lengthOf } from '../values/durations';
import type { Notation } from '../values/notation';
import type { Draft } from './drafts';
import type { Layout } from './layout';
import type { AnyRequestReadOptions } from './options';

export type Amounts = Pick<Draft, 'size' | 'quantity' | 'duration' | 'turnaround' | 'start'>;

export class RowAmounts {
  private readonly work: Lengths | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly times: RowTimes,
    private readonly notation: Notation,
    private readonly options: AnyRequestReadOptions,
  ) {
    this.work = layout.work && new Lengths(layout.table, layout.work, notation, options);
  }

  /** After the row's times have been read. Throws a RowFault. */
  read(cells: readonly string[]): Amounts {
    const { layout, work } = this;
    const chosen = layout.chosenStart === undefined ? '' : cells[layout.chosenStart];
    const quantity = layout.quantity?.some((at) => cells[at])
      ? this.sumIn(cells, layout.quantity, 'quantity', true)
      : 1;
    if (quantity === 0) throw new RowFault('its quantity is 0. Give a whole number from 1, or leave the row out.');
    return {
      quantity,
      size: layout.size && this.sumIn(cells, layout.size, 'size', this.options.shared === true),
      duration: work && this.durationIn(cells, work),
      turnaround: layout.turnaround ? this.turnaroundIn(cells, layout.turnaround) : 0,
      start: chosen ? this.notation.time(chosen, 'chosen start') : undefined,
    };
  }

  /** The sum of the cells, as of adults and children. */
  private sumIn(cells: readonly string[], parts: Parts, what: string, isWhole: boolean): number {
    return parts.reduce((sum, column) => {
      const part = cells[column] ? this.notation.number(cells[column]) : 0;
      if (part !== undefined && part >= 0 && (!isWhole || Number.isSafeInteger(part))) return sum + part;
      throw new RowFault(
        `its ${what} is ${show(cells[column])}. Give a ${isWhole ? 'whole number' : 'number from 0'}.`,
      );
    }, 0);
  }

  private durationIn(cells: readonly string[], work: Lengths): number {
    const duration = work.read(cells);
    const windows = this.times.intervals();
    if (!windows.flat().every(Number.isFinite))
      throw new RowFault('its window is endless. Give it a start and an end.');
    if (windows.length > 1 && this.layout.table.sample.isSettled)
      throw new RowFault('it repeats, and --step chooses one time for a row. Give each repeat an event of its own.');
    if (duration === 0) throw new RowFault('its duration is 0. With --step, give one above 0.');
    if (windows.some(([start, end]) => addDecimals(start, duration) <= end)) return duration;
    throw new RowFault('its duration is longer than its window. Shorten it, or make the window end later.');
  }

  private turnaroundIn(cells: readonly string[], parts: Parts): number {
    const { kind } = this.times;
    return parts.reduce((sum, column) => {
      const cell = cells[column] ?? '';
      if (MISSING.test(cell)) return sum;
      const length = lengthBeside(kind, lengthOf(cell, this.notation.number(cell), unitOf(this.layout.table, column)));
      if (length !== undefined) return addDecimals(sum, length);
      const remedy =
        kind === 'number'
          ? 'Give a number from 0.'
          : 'Write it with a unit, as in 15m, or name the unit in the header.';
      throw new RowFault(`its turnaround is ${show(cell)}. ${remedy}`);
    }, 0);
  }
}
