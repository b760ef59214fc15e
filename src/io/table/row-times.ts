// The intervals of one row.

import { justAfter, justBefore } from '../../graph/doubles';
import { OptionError, show } from '../../graph/errors';
import { backwards } from '../../graph/faults';
import type { Ends } from '../../graph/types';
import { RowFault } from '../reading';
import { inMilliseconds, parseDuration } from '../values/durations';
import type { Notation } from '../values/notation';
import { addDecimals } from '../values/numbers';
import { listsInstants, parseTimeset } from '../values/timeset';
import type { Sample } from './front';
import type { Layout } from './layout';
import { unitInName } from './names';

export class RowTimes {
  /** Start and end by turns, for the row read last. */
  readonly bounds: number[] = [];
  count = 0;
  readonly ends: Ends;
  /** The cells are JSON lists of pairs, which mean what they mean in code. */
  readonly listsPairs: boolean;
  private readonly listsInstants: boolean;
  private readonly unit: number | undefined;
  private fixedLength: number | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly notation: Notation,
    { rows }: Sample,
    ends: Ends | undefined,
  ) {
    const { timeset, duration } = layout;
    const lists = timeset === undefined ? [] : rows.map((cells) => cells[timeset] ?? '');
    this.listsPairs = lists.some((cell) => /^\[\s*\[/.test(cell));
    this.listsInstants = lists.some(listsInstants) && !lists.some((cell) => cell.includes(';'));
    this.ends = ends ?? (timeset === undefined || this.listsPairs ? 'exclusive' : 'inclusive');
    this.unit = duration === undefined ? undefined : unitInName(layout.columns[duration]);
  }

  read(cells: readonly string[]): void {
    const { layout, notation } = this;
    this.count = 0;
    if (layout.timeset !== undefined) return this.readList(cells[layout.timeset] ?? '');
    const startText = timeText(cells, (layout.start ?? layout.time)!, layout.startDay);
    const start = notation.time(startText, layout.start === undefined ? 'time' : 'start');
    if (layout.end !== undefined) {
      const endText = timeText(cells, layout.end, layout.endDay);
      return this.add(start, notation.time(endText, 'end', this.ends === 'inclusive'), startText, endText);
    }
    let length = 0;
    if (layout.duration !== undefined) length = this.readLength(cells[layout.duration] ?? '');
    else if (layout.length !== undefined && notation.kind)
      length = this.fixedLength ??= this.readFixedLength(layout.length);
    const end = length === Infinity ? length : addDecimals(start, length);
    if (Number.isFinite(end) && Math.abs(end) > Number.MAX_SAFE_INTEGER && end - start !== length) {
      throw new RowFault(
        `${startText} plus ${length} has too many digits for a double. Subtract a common origin from all times.`,
      );
    }
    this.add(start, end, startText, startText);
  }

  private readList(cell: string): void {
    const closed = this.ends === 'inclusive';
    for (const { start, end, openStart, openEnd } of parseTimeset(cell, this.listsInstants)) {
      const from = this.notation.time(start, 'start');
      const to = this.notation.time(end, this.listsInstants ? 'time' : 'end', closed && !openEnd);
      const first = openStart && Number.isFinite(from) ? justAfter(from) : from;
      const last = openEnd && closed && Number.isFinite(to) ? justBefore(to) : to;
      if (last < first && from <= to)
        throw new RowFault(`its open interval at ${show(start)} holds no moment. Close it, or remove it.`);
      this.add(first, last, start, end);
    }
  }

  private add(start: number, end: number, startText: string, endText: string): void {
    if (end < start) {
      const overnight = this.notation.kind === 'clock' ? ' Past midnight, add dates or count on, as in 25:30.' : '';
      throw new RowFault(backwards(startText, endText) + overnight);
    }
    this.bounds[this.count++] = start;
    this.bounds[this.count++] = end;
  }

  private readLength(text: string): number {
    const isDated = (this.notation.kind ?? 'number') !== 'number';
    let length = this.notation.number(text);
    if (isDated && length === undefined) length = parseDuration(text);
    else if (isDated && length !== undefined) length = this.unit && inMilliseconds(length, this.unit);
    if (length !== undefined && !(length < 0)) return length;
    const remedy = isDated
      ? 'Write it with a unit, as in 90m, or name the unit in the header.'
      : 'It must be a number from 0.';
    throw new RowFault(`its duration is ${text === '' ? 'missing' : show(text)}. ${remedy}`);
  }

  private readFixedLength(text: string): number {
    const isDated = this.notation.kind !== 'number';
    const length = isDated && Number(text) !== 0 ? parseDuration(text) : Number(text);
    if (length !== undefined && length >= 0) return length;
    throw new OptionError(
      isDated
        ? `--duration is ${text}, but the times are dates or clock times. Give a unit, as in ${text}s, ${text}m or ${text}h.`
        : `--duration is ${text}, but the times are plain numbers. Give a plain number in the same unit.`,
    );
  }
}

function timeText(cells: readonly string[], column: number, day: number | undefined): string {
  const text = cells[column] ?? '';
  return day === undefined || text === '' ? text : `${cells[day] ?? ''} ${text}`;
}
