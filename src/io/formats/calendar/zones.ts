// The zone in which each time of a calendar is meant.

import { OptionError, show } from '../../../model/errors';
import { RowFault } from '../../reading';
import { zoneNamed } from '../../values/zones';
import type { Component, Property } from './components';
import { definedZone } from './defined-zone';
import type { Budget } from './repeats';
import type { WrittenTime } from './values';

export type ToInstant = (wall: number) => number;

const UTC: ToInstant = (wall) => wall;

function namedZone(name: string): ToInstant | undefined {
  const zone = zoneNamed(name);
  return zone && ((wall): number => zone.fromWall(wall));
}

const definitionsIn = (calendar: Component): Component[] =>
  calendar.children.filter(({ name }) => name === 'VTIMEZONE');

/** The zone that most events start in, or else the only one that the file defines. */
function usualZone(calendars: Component[]): string | undefined {
  const counts = new Map<string, number>();
  for (const event of calendars.flatMap(({ children }) => children)) {
    const name = event.first('DTSTART')?.parameters.get('TZID');
    if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const defined = new Set(calendars.flatMap(definitionsIn).map((part) => part.text('TZID')));
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? (defined.size === 1 ? [...defined][0] : undefined);
}

/** The zones of one file, which may join many calendars. */
export class Zones {
  readonly notes = new Set<string>();
  /** The calendar being read, whose own definitions come first. */
  private calendar: Component;
  private readonly known = new Map<string, ToInstant | undefined>();
  private readonly definitions: Map<string, Component>;
  /** By their rules, since joined invitations each bring the same definition. */
  private readonly defined = new Map<string, ToInstant>();
  private readonly usual: string;

  constructor(
    calendars: Component[],
    private readonly given: string | undefined,
    private readonly budget: Budget,
  ) {
    this.calendar = calendars[0];
    this.definitions = new Map(calendars.flatMap(definitionsIn).map((part) => [part.text('TZID'), part]));
    const usual = usualZone(calendars);
    this.usual = usual !== undefined && this.find(usual) ? usual : 'UTC';
    if (given !== undefined && !this.find(given))
      throw new OptionError(`--zone is ${show(given)}, which is no known zone. Give one such as Europe/Berlin.`);
  }

  enter(calendar: Component): void {
    if (calendar !== this.calendar) this.known.clear();
    this.calendar = calendar;
  }

  /** Returns undefined for a time that names no zone. */
  of({ isUtc }: WrittenTime, { parameters }: Property): ToInstant | undefined {
    const name = parameters.get('TZID');
    return isUtc ? UTC : name === undefined ? undefined : this.require(name);
  }

  floating(): ToInstant {
    const name = this.given ?? (this.calendar.text('X-WR-TIMEZONE') || this.usual);
    this.notes.add(`Whole days, and times that name no zone, are read in ${name}. --zone gives another.`);
    return this.require(name);
  }

  private require(name: string): ToInstant {
    const zone = this.find(name);
    if (zone) return zone;
    if (this.given === undefined)
      throw new RowFault(`its zone ${show(name)} is unknown, and has no VTIMEZONE. Say which it is with --zone NAME.`);
    this.notes.add(`The zone ${show(name)} is unknown, and is read as ${this.given}.`);
    return this.find(this.given)!;
  }

  private find(name: string): ToInstant | undefined {
    if (!this.known.has(name)) this.known.set(name, this.lookUp(name));
    return this.known.get(name);
  }

  /** Exports often cut a VTIMEZONE down to one year's rules, so the full record of a place comes first. */
  private lookUp(name: string): ToInstant | undefined {
    if (name === 'UTC') return UTC;
    // A prefix may stand before the place, as in /example.org/2026_1/Europe/Berlin.
    const place = /(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)\/.*/.exec(name);
    const ofPlace = place && namedZone(place[0]);
    if (ofPlace) return ofPlace;
    const definition =
      definitionsIn(this.calendar).find((part) => part.text('TZID') === name) ?? this.definitions.get(name);
    // Intl takes BST for Bangladesh and CST for Chicago.
    if (!definition) return /^(?!GMT)[A-Z]{3}$/i.test(name) ? undefined : namedZone(name);
    const rules = JSON.stringify(definition.children.map(({ properties }) => properties));
    if (!this.defined.has(rules)) this.defined.set(rules, definedZone(definition, this.budget));
    return this.defined.get(rules);
  }
}
