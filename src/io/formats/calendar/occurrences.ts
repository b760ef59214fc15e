// When one event takes place.

import { InputError, show } from '../../../model/errors';
import { RowFault } from '../../reading';
import { DAY } from '../../values/dates';
import type { Component, Property } from './components';
import { type Budget, repeatsOf } from './repeats';
import { parseRule } from './rule';
import { type Length, type WrittenTime, parseLength, parseTime } from './values';
import type { ToInstant, Zones } from './zones';

export type Span = [start: number, end: number];

export interface Setting {
  readonly zones: Zones;
  readonly budget: Budget;
  /** The last start of a rule that has no end. */
  readonly until: WrittenTime | undefined;
}

interface Time extends WrittenTime {
  readonly toInstant: ToInstant;
}

const instantOf = ({ wall, toInstant }: Time): number => toInstant(wall);

export class Occurrences {
  /** Whether `until` has ended a rule. */
  isCut = false;
  private readonly start: Time;
  private readonly length: Length;

  constructor(
    private readonly event: Component,
    private readonly setting: Setting,
  ) {
    setting.budget.line = event.line;
    const start = event.first('DTSTART') ?? event.first('RECURRENCE-ID');
    if (!start) throw new RowFault('the event has no DTSTART. Give it one.');
    if (event.first('EXRULE')) throw new RowFault('it has an EXRULE, which is not read. List its dates in an EXDATE.');
    const written = parseTime(start.value, start.name);
    this.start = { ...written, toInstant: setting.zones.of(written, start) ?? setting.zones.floating() };
    this.length = this.readLength();
  }

  /** `replaced` are the RECURRENCE-IDs of the occurrences that other events stand in for. */
  spans(replaced: Property[]): Span[] {
    const { event, start, length } = this;
    const rules = event.all('RRULE');
    const walls = rules.length === 0 ? [start.wall] : [...new Set(rules.flatMap(({ value }) => this.repeats(value)))];
    const all = walls.map((wall) => ({ time: { ...start, wall }, length }));
    for (const property of event.all('RDATE')) {
      for (const [from, to] of property.value.split(',').map((text) => text.split('/'))) {
        const time = this.time(property, from);
        // A date alone has the event's own time of day.
        const wall = time.isDate ? time.wall + start.wall - Math.floor(start.wall / DAY) * DAY : time.wall;
        const own = to && (/P/i.test(to) ? parseLength(to) : lengthBetween(time, this.time(property, to)));
        all.push({ time: { ...time, wall }, length: own || length });
      }
    }
    const [days, instants] = [new Set<number>(), new Set<number>()];
    for (const property of [...event.all('EXDATE'), ...replaced]) {
      for (const time of property.value
        .split(',')
        .filter(Boolean)
        .map((text) => this.time(property, text))) {
        if (time.isDate || start.isDate) days.add(Math.floor(time.wall / DAY));
        else instants.add(instantOf(time));
      }
    }
    return all
      .filter(({ time }) => !days.has(Math.floor(time.wall / DAY)))
      .map(({ time, length }): Span => [instantOf(time), time.toInstant(time.wall + length.days * DAY) + length.exact])
      .filter(([from]) => !instants.has(from));
  }

  /** A time that names no zone has that of the start. */
  private time(property: Property, text = property.value): Time {
    const written = parseTime(text.trim(), property.name);
    return { ...written, toInstant: this.setting.zones.of(written, property) ?? this.start.toInstant };
  }

  private readLength(): Length {
    const [end, duration] = [this.event.first('DTEND'), this.event.first('DURATION')];
    if (end) return lengthBetween(this.start, this.time(end));
    return duration ? parseLength(duration.value) : { days: Number(this.start.isDate), exact: 0 };
  }

  /** The start comes first, unless an endless rule is cut before it. */
  private repeats(text: string): number[] {
    const { start, event, setting } = this;
    const rule = parseRule(text);
    const isEndless = !rule.until && !rule.count;
    const until = isEndless ? setting.until : rule.until;
    if (isEndless && !until) {
      const { line } = event;
      const name = show(event.text('SUMMARY') || event.text('UID'));
      throw new InputError(`Line ${line}: the event ${name} repeats without end. Give --until DATE.`, { line });
    }
    this.isCut ||= isEndless;
    const last = until ? until.wall + (until.isDate ? DAY - 1 : 0) : Infinity;
    const isInTime = (wall: number): boolean => (until?.isUtc ? start.toInstant(wall) : wall) <= last;
    const later = [...repeatsOf(rule, start.wall, until?.isUtc ? last + DAY : last, setting.budget)].filter(isInTime);
    return isEndless && !isInTime(start.wall) ? [] : [start.wall, ...later];
  }
}

function lengthBetween(start: Time, end: Time): Length {
  const exact = instantOf(end) - instantOf(start);
  if (exact < 0) throw new RowFault('the event ends before it starts. Mend its DTEND.');
  // Some programs end a one-day event on its own date, where the RFC asks for the next.
  return start.isDate && end.isDate
    ? { days: Math.max(1, (end.wall - start.wall) / DAY), exact: 0 }
    : { days: 0, exact };
}
