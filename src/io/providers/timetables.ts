// Gathers what the rows say of when each provider can be used.

import { InputError, show } from '../../model/errors';
import type { ReadOptions } from '../options';
import { RowFault } from '../reading';
import { describeRole } from '../table/describe';
import { Tally } from '../tally';
import { DAY } from '../values/dates';
import { folded } from '../values/lists';
import { zoneNamed } from '../values/zones';
import type { Hours, Stretch, Timetable } from './hours';
import type { Layout } from './layout';
import { PeriodReader } from './period-reader';

const FOR_EVER: Stretch = { kind: undefined, span: [-Infinity, Infinity] };

interface Said {
  readonly reader: PeriodReader;
  readonly stretches: Stretch[];
}

export class Timetables {
  private readonly readers: PeriodReader[];
  private readonly timetables = new Map<string, Timetable>();
  private readonly tally = new Tally();
  /** For each provider, the openings that go with each of its kinds. */
  private readonly byKind = new Map<string, Map<string, { openings: Set<string>; line: number }>>();
  private isLocal = false;

  constructor(
    private readonly layout: Layout,
    private readonly options: ReadOptions,
  ) {
    this.readers = layout.periods.map((period) => new PeriodReader(period, layout.table, options));
  }

  get hours(): Hours | undefined {
    const { timetables, isLocal, options } = this;
    const zone = options.zone === undefined ? undefined : zoneNamed(options.zone);
    return timetables.size > 0 ? { timetables, zone, isLocal } : undefined;
  }

  get roles(): string[] {
    const { table, statuses } = this.layout;
    const columnsOf = (isClosure: boolean): number[] =>
      this.readers.flatMap(({ period, columns }) =>
        period.isClosure === isClosure ? [...period.shared, ...columns] : [],
      );
    const roles = {
      'opening times': columnsOf(false),
      closures: columnsOf(true),
      status: statuses.map(({ column }) => column),
    };
    return Object.entries(roles).flatMap(([role, columns]) =>
      describeRole(table, `${role} from`, columns.length > 0 ? [...new Set(columns)] : undefined, ', '),
    );
  }

  get notes(): string[] {
    // The zone is that of the requests, whose notes tell of it.
    const own = this.readers.flatMap(({ notes }) => notes).filter((note) => !note.startsWith('Dates without a zone'));
    return [...new Set(own), ...this.tally.notes];
  }

  /** Throws a RowFault. */
  add(name: string, cells: readonly string[], line: number): void {
    const said = this.readers.flatMap((reader): Said[] => {
      const stretches = reader.read(cells, line);
      this.isLocal ||= stretches !== undefined && !reader.statesZone && stretches.some(({ kind }) => kind !== 'number');
      return stretches ? [{ reader, stretches }] : [];
    });
    const closed = said.flatMap(({ reader, stretches }) => (reader.period.isClosure ? stretches : []));
    if (this.layout.isClosures && closed.length === 0)
      throw new RowFault(`it does not say when ${show(name)} is closed. Give its times under "from" and "to".`);
    const openings = said.filter(({ reader }) => !reader.period.isClosure);
    const days = this.readers.flatMap(({ period }) => (period.isClosure ? [] : period.shared));
    const day = days.find(
      (column) => cells[column] && ['date', 'weekday'].includes(this.layout.table.profile(column).kind),
    );
    const out = this.outIn(cells, line);
    const open: Stretch[][][] = [];
    if (out !== undefined) {
      // A status holds for the dates or the day of its row, and without any for ever.
      const dated = openings.flatMap(({ reader, stretches }) =>
        reader.period.isPlain && day === undefined ? stretches : [],
      );
      const bounds = [...closed, ...dated.filter(({ kind }) => kind !== 'clock')];
      const isBounded = bounds.length > 0 || day !== undefined;
      closed.splice(0, closed.length, ...(isBounded ? bounds : [FOR_EVER]));
      if (day !== undefined) closed.push(...openings.flatMap(({ stretches }) => stretches));
      if (day !== undefined && openings.length === 0) open.push([[]]);
      this.tally.add(`Out of use${isBounded ? ' for a time' : ''}, by ${out}`, line);
    } else if (openings.length > 0) open.push(this.conditionsOf(openings));
    else if (day !== undefined)
      throw new RowFault(`it has no hours on ${show(cells[day])}. Fill them in, or write "closed".`);
    if (open.length > 0) this.noteKinds(name, cells, open, line);
    if (open.length + closed.length === 0) return;
    const timetable = this.timetables.get(name) ?? { open: [], closed: [] };
    timetable.open.push(...open);
    timetable.closed.push(...closed);
    this.timetables.set(name, timetable);
  }

  /** A provider has one timetable, so "nurse in the morning, driver at night" would make it both at all those times. */
  checkKinds(): void {
    for (const [name, kinds] of this.byKind) {
      const [first, ...others] = kinds.values();
      const spelt = ({ openings }: typeof first): string => [...openings].sort().join();
      const { line } = others.find((other) => spelt(other) !== spelt(first)) ?? {};
      if (line === undefined) continue;
      throw new InputError(
        `Line ${line}: ${show(name)} has another kind at other times than on line ${first.line}. ` +
          'Give all its kinds the same times, or give it a name for each.',
      );
    }
  }

  private noteKinds(name: string, cells: readonly string[], open: Stretch[][][], line: number): void {
    const kind = folded(this.layout.kinds.map((column) => cells[column] ?? '').join(''));
    if (kind === '') return;
    if (!this.byKind.has(name)) this.byKind.set(name, new Map());
    const kinds = this.byKind.get(name)!;
    if (!kinds.has(kind)) kinds.set(kind, { openings: new Set(), line });
    kinds.get(kind)!.openings.add(JSON.stringify(open));
  }

  /** Hours hold within the dates of their row, the last day included. */
  private conditionsOf(openings: Said[]): Stretch[][] {
    const [dates, hours] = [true, false].map((isWholeDays) =>
      openings.filter(({ reader }) => reader.isWholeDays === isWholeDays),
    );
    const hasLastDay = hours.length > 0 && this.options.ends !== 'inclusive';
    const stretchesOf = ({ reader, stretches }: Said): Stretch[] =>
      hasLastDay && reader.isWholeDays && reader.period.ends.length > 0
        ? stretches.map(({ kind, span: [start, end] }) => ({ kind, span: [start, end + DAY] }))
        : stretches;
    return [dates, hours].filter((some) => some.length > 0).map((some) => some.flatMap(stretchesOf));
  }

  /** The words that take the row's provider out of use, if any do. */
  private outIn(cells: readonly string[], line: number): string | undefined {
    const { table, statuses } = this.layout;
    for (const { column, isOut } of statuses) {
      const cell = cells[column] ?? '';
      const words = `${show(cell)} in ${table.show([column])}`;
      if (isOut(cell)) return words;
      if (isOut(cell) === undefined) this.tally.add(`Kept in use, since ${words} is not understood`, line);
    }
    return undefined;
  }
}
