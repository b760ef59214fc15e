// How long a row lasts: one length for all, or the sum of its cells.

import { OptionError, show } from '../../model/errors';
import type { ReadOptions } from '../options';
import { Question } from '../question';
import { RowFault } from '../reading';
import { DAY } from '../values/dates';
import { inMilliseconds, parseDuration, unitLength } from '../values/durations';
import type { Notation } from '../values/notation';
import { addDecimals } from '../../model/doubles';
import { unitInName } from './names';
import type { Table } from './table';
import type { TimeLayout } from './time-layout';

const UNITS = { s: 'seconds', m: 'minutes', h: 'hours', d: 'days' } as const;

export class Lengths {
  /** The length read last counts days of the calendar, which are not all 24 hours long. */
  countsDays = false;
  /** For each column, the milliseconds in its unit, where it has one. */
  readonly units: (number | undefined)[];
  private readonly givenUnit: number | undefined;
  private fixed: number | undefined;

  constructor(
    private readonly table: Table,
    private readonly layout: TimeLayout,
    private readonly notation: Notation,
    { durationUnit }: ReadOptions,
  ) {
    this.givenUnit = durationUnit && unitLength(durationUnit);
    this.units = (layout.duration ?? []).map((column) => this.givenUnit ?? unitInName(table.columns[column]));
    if (durationUnit && (layout.duration ?? layout.length) === undefined) {
      throw new OptionError('--duration-unit is given, but no duration is read. Give --duration COL, or leave it out.');
    }
  }

  read(cells: readonly string[]): number {
    const { duration, length } = this.layout;
    const { kind } = this.notation;
    if (this.givenUnit && kind === 'number') {
      throw new OptionError(
        '--duration-unit needs dates or clock times, and these times are plain numbers. Leave it out.',
      );
    }
    if (!duration) return length !== undefined && kind ? (this.fixed ??= this.readFixed(length)) : 0;
    let sum = this.readCell(cells[duration[0]] ?? '', 0);
    for (let part = 1; part < duration.length; part++)
      sum = addDecimals(sum, this.readCell(cells[duration[part]] ?? '', part));
    return sum;
  }

  private readCell(text: string, part: number): number {
    const isDated = (this.notation.kind ?? 'number') !== 'number';
    const unit = this.units[part];
    let length = this.notation.number(text);
    if (isDated) {
      this.countsDays = length === undefined ? /\d *[dnw]/i.test(text) : (unit ?? 0) >= DAY;
      if (length !== undefined && unit === undefined) this.askUnit(text, this.layout.duration![part]);
      length = length === undefined ? parseDuration(text) : unit && inMilliseconds(length, unit);
    }
    if (length !== undefined && !(length < 0)) return length;
    const remedy = isDated
      ? 'Write it with a unit, as in 90m, or name the unit in the header.'
      : 'It must be a number from 0.';
    throw new RowFault(`its duration is ${text === '' ? 'missing' : show(text)}. ${remedy}`);
  }

  /** A whole column without a unit is no fault of one row, so it cannot be skipped. */
  private askUnit(text: string, column: number): void {
    if (this.table.profile(column).kind !== 'number') return;
    const { line } = this.notation;
    const choices = (['s', 'm', 'h', 'd'] as const).map((unit) => ({
      meaning: UNITS[unit],
      options: { durationUnit: unit },
    }));
    throw new Question(
      `Line ${line}: its duration is ${show(text)}, and ${this.table.show([column])} names no unit.`,
      choices,
      { line },
    );
  }

  private readFixed(text: string): number {
    const isDated = this.notation.kind !== 'number';
    const bare = Number(text);
    let length = isDated && bare !== 0 ? parseDuration(text) : bare;
    if (this.givenUnit && bare > 0) length = inMilliseconds(bare, this.givenUnit);
    this.countsDays = bare > 0 ? this.givenUnit === DAY : /\d *[dnw]/i.test(text);
    if (length !== undefined && length >= 0) return length;
    throw new OptionError(
      isDated
        ? `--duration is ${text}, but the times are dates or clock times. Give a unit, as in ${text}s, ${text}m or ${text}h.`
        : `--duration is ${text}, but the times are plain numbers. Give a plain number in the same unit.`,
    );
  }
}
