// Time zones: offsets, abbreviations, and the named zones that Intl knows.

import { placesOfWindowsZone } from './windows-zones';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Hours ahead of UTC. The American ones are as in RFC 5322. Those with several usual meanings, such as IST, are left out. */
const ABBREVIATIONS = new Map(
  Object.entries({
    ...{ z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3 },
    ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, akst: -9, akdt: -8, hst: -10 },
    ...{ msk: 3, sast: 2, hkt: 8, sgt: 8, jst: 9, kst: 9, awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11 },
    ...{ nzst: 12, nzdt: 13 },
  }),
);
/** Also in use in China, Cuba, Bangladesh, the Philippines, Malaysia or Australia. An offset before one settles it. */
const SHARED = /(?<![a-z]|[+-]\d\d:?\d\d \(?)(?:[bcemp]st|[ce]dt)\b/i;
const AMERICAN = new Map(Object.entries({ et: 'New_York', ct: 'Chicago', mt: 'Denver', pt: 'Los_Angeles' }));
/** More than there are zones, so that only a file of false names is refused. */
const MOST_NAMES = 2000;

/** A wall time is what clocks in the zone show, counted as if it were UTC. */
export class Zone {
  private readonly offsetOfDay = new Map<number, number>();

  constructor(private readonly format: Intl.DateTimeFormat) {}

  toWall(time: number): number {
    const day = Math.floor(time / DAY);
    const offset = this.atMidnight(day);
    return time + (offset === this.atMidnight(day + 1) ? offset : this.offsetAt(time));
  }

  /** As in RFC 5545: a time that comes twice is the first, and one that is skipped has the offset before the gap. */
  fromWall(wall: number): number {
    const day = Math.floor(wall / DAY);
    const [before, after] = [this.atMidnight(day - 1), this.atMidnight(day + 2)];
    const isBefore = before === after || this.offsetAt(wall - before) === before;
    return wall - (isBefore || this.offsetAt(wall - after) !== after ? before : after);
  }

  private atMidnight(day: number): number {
    if (!this.offsetOfDay.has(day)) this.offsetOfDay.set(day, this.offsetAt(day * DAY));
    return this.offsetOfDay.get(day)!;
  }

  private offsetAt(time: number): number {
    if (!(Math.abs(time) < 8e15)) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(this.format.format(time)) ?? [];
    return (sign === '+' ? 1000 : -1000) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds));
  }
}

const zones = new Map<string, Zone | undefined>();

export function zoneNamed(name: string): Zone | undefined {
  if (zones.has(name)) return zones.get(name);
  if (zones.size === MOST_NAMES) zones.clear();
  try {
    zones.set(name, new Zone(new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' })));
  } catch {
    zones.set(name, placesOfWindowsZone(name).map(zoneNamed).find(Boolean));
  }
  return zones.get(name);
}

/** Says how a time's zone was read, if its abbreviation has several meanings. */
export function remarkOnAbbreviation(time: string): string | undefined {
  const name = SHARED.exec(time)?.[0].toUpperCase();
  if (name === undefined) return undefined;
  const hours = ABBREVIATIONS.get(name.toLowerCase())!;
  const meaning = hours > 0 ? `British time, UTC+${hours}` : `North American time, UTC${hours}`;
  return `${name} has several meanings, and is read as ${meaning}. For another, write its offset.`;
}

/** The moment of a wall time in the zone written after it, or NaN. An offset wins over a name that follows it. */
export function inWrittenZone(wall: number, written: string): number {
  const offset = /^(?:z|(?:utc|gmt)? ?([+-])(\d\d?)(?::?(\d\d))?)(?: ?\[[\w/+-]+\]| \(.+\)| [a-z]{3,5})?$/i.exec(
    written,
  );
  if (offset) {
    const [hours, minutes] = [Number(offset[2] ?? 0), Number(offset[3] ?? 0)];
    return hours > 23 || minutes > 59 ? NaN : wall - (offset[1] === '-' ? -1 : 1) * (hours * 60 + minutes) * 60_000;
  }
  const name = written.replace(/^[[(](.*)[\])]$/, '$1').toLowerCase();
  const hours = ABBREVIATIONS.get(name.replace(/ ?[[(].*/, ''));
  if (hours !== undefined) return wall - hours * HOUR;
  const full = AMERICAN.has(name) ? `America/${AMERICAN.get(name)}` : name;
  return (/^[a-z]+\/[\w/+-]+$| standard time/i.test(full) ? zoneNamed(full)?.fromWall(wall) : undefined) ?? NaN;
}
