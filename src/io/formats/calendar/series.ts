// Events that share a UID: versions of one another, or changes to single repeats.

import type { Component } from './components';

export interface Entry {
  readonly event: Component;
  readonly calendar: Component;
}

export interface Series {
  /** An export may hold a changed repeat without the event that it comes from. */
  readonly main: Entry | undefined;
  readonly changes: Entry[];
  /** The name of its calendar. */
  readonly owner: string;
}

const isChange = ({ event }: Entry): boolean => event.first('RECURRENCE-ID') !== undefined;
const versionOf = ({ event }: Entry): number => Number(event.text('SEQUENCE')) || 0;
const stampOf = ({ event }: Entry): string => event.text('DTSTAMP');

export function isCancelled({ event, calendar }: Entry): boolean {
  return /^CANCELL?ED$/i.test(event.text('STATUS')) || /^CANCEL$/i.test(calendar.text('METHOD'));
}

/** As in RFC 5546, 2.1.5. Within one calendar only SEQUENCE counts, since some programs give one UID to all events. */
function isReplaced(entry: Entry, latest: Entry): boolean {
  if (versionOf(entry) < versionOf(latest)) return true;
  const isCopy = entry.event.text('DTSTART') === latest.event.text('DTSTART');
  return entry.calendar !== latest.calendar && (stampOf(entry) < stampOf(latest) || isCopy || isCancelled(latest));
}

export function seriesOf(entries: Entry[]): { series: Series[]; outdated: Entry[] } {
  const owners = ownersOf(entries);
  const idOf = (entry: Entry): string => `${owners.get(entry)}\n${entry.event.text('UID') || entry.event.line}`;
  const keyOf = (entry: Entry): string => `${entry.event.text('RECURRENCE-ID')} ${idOf(entry)}`;
  const latest = new Map<string, Entry>();
  for (const entry of entries) {
    const known = latest.get(keyOf(entry)) ?? entry;
    const lead = versionOf(entry) - versionOf(known);
    if (lead > 0 || (lead === 0 && stampOf(entry) >= stampOf(known))) latest.set(keyOf(entry), entry);
  }
  const isOutdated = (entry: Entry): boolean => isReplaced(entry, latest.get(keyOf(entry))!);
  const current = entries.filter((entry) => !isOutdated(entry));
  const changes = new Map<string, Entry[]>();
  for (const entry of current.filter(isChange)) {
    if (!changes.get(idOf(entry))?.push(entry)) changes.set(idOf(entry), [entry]);
  }
  const series: Series[] = [];
  for (const main of current.filter((entry) => !isChange(entry))) {
    series.push({ main, changes: changes.get(idOf(main)) ?? [], owner: owners.get(main)! });
    changes.delete(idOf(main));
  }
  for (const orphans of changes.values())
    series.push({ main: undefined, changes: orphans, owner: owners.get(orphans[0])! });
  return { series, outdated: entries.filter(isOutdated) };
}

/** Two rooms' calendars may each hold one meeting. An update that names no calendar belongs to the first with its UID. */
function ownersOf(entries: Entry[]): Map<Entry, string> {
  const nameOf = ({ calendar }: Entry): string => calendar.text('X-WR-CALNAME');
  const named = entries.filter((entry) => nameOf(entry) && entry.event.text('UID')).reverse();
  const firsts = new Map(named.map((entry) => [entry.event.text('UID'), nameOf(entry)]));
  return new Map(entries.map((entry) => [entry, nameOf(entry) || (firsts.get(entry.event.text('UID')) ?? '')]));
}
