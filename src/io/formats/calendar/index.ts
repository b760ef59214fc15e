// iCalendar. An event with all its repeats is one record, which asks for its LOCATION.

import { InputError, OptionError, grouped, show } from '../../../model/errors';
import { RowFault } from '../../reading';
import type { Sink } from '../../table/front';
import { RecordTable } from '../../table/records';
import { parseMoment } from '../../values/dates';
import { type Component, readCalendars } from './components';
import { Occurrences, type Setting, type Span } from './occurrences';
import { Budget } from './repeats';
import { type Series, seriesOf } from './series';
import { LAST_TIME, type WrittenTime } from './values';
import { Zones } from './zones';

const FIELDS = ['summary', 'location', 'uid', 'organizer', 'categories', 'priority', 'status', 'transp'];

export async function readCalendar<Result>(text: AsyncIterable<string>, sink: Sink<Result>): Promise<Result> {
  const reader = new EventReader(sink);
  for (const calendar of await readCalendars(text)) reader.read(calendar);
  return reader.finish();
}

class EventReader<Result> {
  private readonly table: RecordTable<Result>;
  private readonly budget = new Budget();
  private readonly until: WrittenTime | undefined;
  private readonly keepsTransparent: boolean;
  private readonly remarks = new Map<string, { count: number; line: number }>();
  private records = 0;
  private firstFault: InputError | undefined;

  constructor(private readonly sink: Sink<Result>) {
    const { u, v, until, where = [] } = sink.options;
    const roles = (u ?? v) === undefined ? { resource: 'location' } : { u: 'summary', v: 'location' };
    this.table = new RecordTable(sink, roles);
    this.until = until === undefined ? undefined : parseUntil(until);
    this.keepsTransparent = [where].flat().some((condition) => /^\s*transp\b/i.test(condition));
  }

  read(calendar: Component): void {
    const zones = new Zones(calendar, this.sink.options.zone, this.budget);
    const setting = { zones, budget: this.budget, until: this.until };
    const events = calendar.children.filter(({ name }) => name === 'VEVENT');
    for (const { name, line } of calendar.children) {
      if (name !== 'VEVENT' && name !== 'VTIMEZONE') this.remark('Entries that are no events are left out', line);
    }
    const { series, outdated } = seriesOf(events);
    for (const { line } of outdated) this.remark('Events that a later version replaces are left out', line);
    for (const one of series) {
      try {
        this.addSeries(one, setting, calendar.text('X-WR-CALNAME'));
      } catch (fault) {
        if (!(fault instanceof RowFault)) throw fault;
        const { line } = this.budget;
        this.firstFault ??= new InputError(`Line ${line}: ${fault.reason}`, { line });
        this.table.add(fault, line);
      }
    }
    if (zones.note && !this.sink.notes.includes(zones.note)) this.sink.notes.push(zones.note);
  }

  finish(): Result {
    const remarks = Array.from(
      this.remarks,
      ([text, { count, line }]) => `${text}: ${grouped(count)}, first on line ${line}.`,
    );
    if (this.records === 0)
      throw this.firstFault ?? new InputError(['The calendar has no event that takes place.', ...remarks].join(' '));
    this.sink.notes.push('An iCalendar file, with each event and all its repeats as one row.', ...remarks);
    return this.table.finish();
  }

  private addSeries({ main, changes }: Series, setting: Setting, calendar: string): void {
    if (main && isCancelled(main)) return this.remark('Cancelled events are left out', main.line);
    const replaced = changes.map((change) => change.first('RECURRENCE-ID')!);
    const ranged = changes.find((_, index) => replaced[index].parameters.has('RANGE'));
    if (ranged) {
      this.budget.line = ranged.line;
      throw new RowFault('its RECURRENCE-ID has a RANGE, which is not read. Split the series in two.');
    }
    const byPlace = new Map<string, { event: Component; spans: Span[] }>();
    for (const event of main ? [main, ...changes] : changes) {
      if (!this.takesTime(event)) continue;
      const occurrences = new Occurrences(event, setting);
      const spans = occurrences.spans(event === main ? replaced : []);
      if (occurrences.isCut) this.remark('Endless repeats stop at --until', event.line);
      const place = event.text('LOCATION') || (main?.text('LOCATION') ?? '');
      const known = byPlace.get(place);
      if (known) known.spans = known.spans.concat(spans);
      else byPlace.set(place, { event, spans });
    }
    if (byPlace.size > 1) this.remark('Series in several places make a row for each', (main ?? changes[0]).line);
    for (const [location, { event, spans }] of byPlace) {
      if (spans.length === 0) this.remark('Events with every date excluded are left out', event.line);
      else this.addRecord(event, { location, calendar }, spans);
    }
  }

  private addRecord(event: Component, own: Record<string, string>, spans: Span[]): void {
    const fields = Object.fromEntries(FIELDS.map((name) => [name, event.text(name.toUpperCase())]));
    const written = (time: number): string => new Date(Math.min(time, LAST_TIME)).toISOString().replace('.000', '');
    const intervals = spans.sort(([a], [b]) => a - b).map((span) => span.map(written));
    // An empty column of this name would be warned of as a resource that is not used.
    if (event.first('RESOURCES')) fields.resources = event.text('RESOURCES');
    this.table.add({ ...fields, transp: fields.transp || 'OPAQUE', ...own, intervals }, event.line);
    this.records++;
  }

  private takesTime(event: Component): boolean {
    if (isCancelled(event)) this.remark('Cancelled repeats are left out', event.line);
    else if (this.keepsTransparent || event.text('TRANSP').toUpperCase() !== 'TRANSPARENT') return true;
    else
      this.remark(
        "Events marked as free are left out, unless --where 'transp=opaque|transparent' is given",
        event.line,
      );
    return false;
  }

  private remark(text: string, line: number): void {
    const remark = this.remarks.get(text) ?? { count: 0, line };
    remark.count++;
    this.remarks.set(text, remark);
  }
}

function isCancelled(event: Component): boolean {
  return /^CANCELL?ED$/i.test(event.text('STATUS'));
}

function parseUntil(text: string): WrittenTime {
  const moment = parseMoment(text.trim().replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), 'dmy');
  if (moment?.kind === 'date' && !moment.ordered)
    return { wall: moment.time, isDate: moment.bare, isUtc: moment.zoned };
  throw new OptionError(`--until is ${show(text)}. Give a date such as 2026-12-31.`);
}
