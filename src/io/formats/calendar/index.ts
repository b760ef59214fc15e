// iCalendar. An event with all its repeats is one record, which asks for its LOCATION.

import { InputError, OptionError, show } from '../../../model/errors';
import { RowFault } from '../../reading';
import type { Sink } from '../../table/front';
import { RecordTable } from '../../table/records';
import { Tally } from '../../tally';
import { parseMoment } from '../../values/dates';
import { type Component, readCalendars } from './components';
import { Occurrences, type Setting, type Span } from './occurrences';
import { Budget } from './repeats';
import { type Entry, type Series, isCancelled, seriesOf } from './series';
import { LAST_TIME, type WrittenTime } from './values';
import { Zones } from './zones';

const FIELDS = ['summary', 'location', 'uid', 'organizer', 'categories', 'priority', 'status', 'transp'];
/** Messages about an event, which book nothing (RFC 5546, 1.4). */
const ANSWER = /^(REPLY|REFRESH|COUNTER|DECLINECOUNTER)$/i;
const ONLINE =
  /^(https?:\/\/\S+|.*\bmicrosoft[ -]teams\b.*|((ms )?teams|zoom|(cisco )?webex|skype|google meet|online|virtual)([ -](meeting|call|besprechung))?(:? +https?:\S+)?)$/i;

export async function readCalendar<Result>(text: AsyncIterable<string>, sink: Sink<Result>): Promise<Result> {
  return new EventReader(await readCalendars(text), sink).read();
}

class EventReader<Result> {
  private readonly table: RecordTable<Result>;
  private readonly setting: Setting;
  private readonly keepsTransparent: boolean;
  /** Whether the places are what is booked, and not the organizers or some other providers. */
  private readonly booksPlaces: boolean;
  private readonly remarks = new Tally();
  private records = 0;
  private firstFault: InputError | undefined;

  constructor(
    private readonly calendars: Component[],
    private readonly sink: Sink<Result>,
  ) {
    const { u, v, resource, until, zone, where = [] } = sink.options;
    const roles = (u ?? v) === undefined ? { resource: 'location' } : { u: 'summary', v: 'location' };
    this.table = new RecordTable(sink, roles);
    const budget = new Budget();
    const zones = new Zones(calendars, zone, budget);
    this.setting = { zones, budget, until: until === undefined ? undefined : parseUntil(until) };
    this.keepsTransparent = [where].flat().some((condition) => /^\s*transp\b/i.test(condition));
    this.booksPlaces = /^location$/i.test(String(sink.front.booked ?? resource ?? u ?? v ?? 'location'));
  }

  read(): Result {
    const { remarks, setting, sink } = this;
    const { series, outdated } = seriesOf(this.entries());
    for (const { event } of outdated) remarks.add('Events that a later version replaces are left out', event.line);
    for (const one of series) {
      try {
        this.addSeries(one);
      } catch (fault) {
        if (!(fault instanceof RowFault)) throw fault;
        const { line } = setting.budget;
        this.firstFault ??= new InputError(`Line ${line}: ${fault.reason}`, { line });
        this.table.add(fault, line);
      }
    }
    if (this.records === 0)
      throw (
        this.firstFault ?? new InputError(['The calendar has no event that takes place.', ...remarks.notes].join(' '))
      );
    const kind = 'An iCalendar file, with each event and all its repeats as one row.';
    sink.notes.push(...setting.zones.notes, kind, ...remarks.notes);
    return this.table.finish();
  }

  private entries(): Entry[] {
    return this.calendars.flatMap((calendar) =>
      calendar.children.flatMap((event) => {
        if (event.name === 'VEVENT' && !ANSWER.test(calendar.text('METHOD'))) return [{ event, calendar }];
        if (event.name !== 'VTIMEZONE') this.remarks.add('Entries that are no events are left out', event.line);
        return [];
      }),
    );
  }

  private addSeries({ main, changes, owner }: Series): void {
    const { remarks, setting } = this;
    if (main && isCancelled(main)) return remarks.add('Cancelled events are left out', main.event.line);
    const replaced = changes.map(({ event }) => event.first('RECURRENCE-ID')!);
    const ranged = changes.find((_, index) => replaced[index].parameters.has('RANGE'));
    if (ranged) {
      setting.budget.line = ranged.event.line;
      throw new RowFault('its RECURRENCE-ID has a RANGE, which is not read. Split the series in two.');
    }
    const byPlace = new Map<string, { event: Component; spans: Span[] }>();
    for (const entry of main ? [main, ...changes] : changes) {
      const { event } = entry;
      // Outlook leaves out of a changed repeat what has not changed. An empty LOCATION is a change.
      const place = this.takesTime(entry)
        ? this.placeOf(event.first('LOCATION') ? event : (main ?? entry).event)
        : undefined;
      if (place === undefined) continue;
      setting.zones.enter(entry.calendar);
      const occurrences = new Occurrences(event, setting);
      const spans = occurrences.spans(entry === main ? replaced : []);
      if (occurrences.isCut) remarks.add('Endless repeats stop at --until', event.line);
      const known = byPlace.get(place);
      if (known) known.spans = known.spans.concat(spans);
      else byPlace.set(place, { event, spans });
    }
    if (byPlace.size > 1) remarks.add('Series in several places make a row for each', (main ?? changes[0]).event.line);
    for (const [location, { event, spans }] of byPlace) {
      if (spans.length === 0) remarks.add('Events with no date left are left out', event.line);
      else this.addRecord(event, { location, calendar: owner }, spans);
    }
  }

  /** Without the online meeting that Outlook lists among the rooms. Undefined where the event needs no place. */
  private placeOf(event: Component): string | undefined {
    const written = event.text('LOCATION');
    const parts = written.split(/\s*;\s*/);
    const rooms = parts.filter((part) => !ONLINE.test(part));
    if (rooms.length === parts.length || (rooms.length === 0 && !this.booksPlaces)) return written;
    if (rooms.length === 0) return void this.remarks.add('Events that are only online are left out', event.line);
    this.remarks.add('An online meeting beside a room is not read as a place', event.line);
    return rooms.join('; ');
  }

  private addRecord(event: Component, own: Record<string, string>, spans: Span[]): void {
    const fields = Object.fromEntries(FIELDS.map((name) => [name, event.text(name.toUpperCase())]));
    const written = (time: number): string => new Date(Math.min(time, LAST_TIME)).toISOString().replace('.000', '');
    const intervals = spans.sort(([a], [b]) => a - b).map((span) => span.map(written));
    fields.categories = event.list('CATEGORIES').join(',');
    // An empty column of this name would be warned of as a resource that is not used.
    if (event.first('RESOURCES')) fields.resources = event.list('RESOURCES').join(';');
    this.table.add({ ...fields, transp: fields.transp || 'OPAQUE', ...own, intervals }, event.line);
    this.records++;
  }

  private takesTime(entry: Entry): boolean {
    const { event } = entry;
    if (isCancelled(entry)) this.remarks.add('Cancelled repeats are left out', event.line);
    else if (this.keepsTransparent || event.text('TRANSP').toUpperCase() !== 'TRANSPARENT') return true;
    else
      this.remarks.add(
        "Events marked as free are left out, unless --where 'transp=opaque|transparent' is given",
        event.line,
      );
    return false;
  }
}

function parseUntil(text: string): WrittenTime {
  const moment = parseMoment(text.trim().replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), 'dmy');
  if (moment?.kind === 'date' && !moment.ordered)
    return { wall: moment.time, isDate: moment.bare, isUtc: moment.zoned };
  throw new OptionError(`--until is ${show(text)}. Give a date such as 2026-12-31.`);
}
