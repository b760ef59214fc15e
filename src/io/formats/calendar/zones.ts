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

export class Zones {
  /** Set once a time without a zone has been met. */
  note: string | undefined;
  private readonly known = new Map<string, ToInstant | undefined>();
  private readonly floatingName: string;

  constructor(
    private readonly calendar: Component,
    given: string | undefined,
    private readonly budget: Budget,
  ) {
    this.floatingName = given ?? (calendar.text('X-WR-TIMEZONE') || 'UTC');
    if (given !== undefined && !this.find(given))
      throw new OptionError(`--zone is ${show(given)}, which is no known zone. Give one such as Europe/Berlin.`);
  }

  /** Returns undefined for a time that names no zone. */
  of({ isUtc }: WrittenTime, { parameters }: Property): ToInstant | undefined {
    const name = parameters.get('TZID');
    return isUtc ? UTC : name === undefined ? undefined : this.require(name);
  }

  floating(): ToInstant {
    this.note = `Whole days, and times that name no zone, are read in ${this.floatingName}. --zone gives another.`;
    return this.require(this.floatingName);
  }

  private require(name: string): ToInstant {
    const zone = this.find(name);
    if (zone) return zone;
    throw new RowFault(`its zone ${show(name)} is unknown, and has no VTIMEZONE. Write one such as Europe/Berlin.`);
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
    const definition = this.calendar.children.find((part) => part.name === 'VTIMEZONE' && part.text('TZID') === name);
    if (definition) return definedZone(definition, this.budget);
    // Intl takes BST for Bangladesh and CST for Chicago.
    return /^(?!GMT)[A-Z]{3}$/i.test(name) ? undefined : namedZone(name);
  }
}
