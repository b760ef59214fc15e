// Events that share a UID: versions of one another, or changes to single repeats.

import type { Component } from './components';

export interface Series {
  /** An export may hold a changed repeat without the event that it comes from. */
  readonly main: Component | undefined;
  readonly changes: Component[];
}

const isChange = (event: Component): boolean => event.first('RECURRENCE-ID') !== undefined;
const versionOf = (event: Component): number => Number(event.text('SEQUENCE')) || 0;
const idOf = (event: Component): string => event.text('UID') || `line ${event.line}`;
const keyOf = (event: Component): string => `${event.text('RECURRENCE-ID')} ${idOf(event)}`;

/** Events of the same UID and version stay apart, since some programs give one UID to all. */
export function seriesOf(events: Component[]): { series: Series[]; outdated: Component[] } {
  const latest = new Map<string, number>();
  for (const event of events)
    latest.set(keyOf(event), Math.max(versionOf(event), latest.get(keyOf(event)) ?? -Infinity));
  const isCurrent = (event: Component): boolean => versionOf(event) === latest.get(keyOf(event));
  const current = events.filter(isCurrent);
  const changes = new Map<string, Component[]>();
  for (const event of current.filter(isChange)) {
    if (!changes.get(idOf(event))?.push(event)) changes.set(idOf(event), [event]);
  }
  const series: Series[] = [];
  for (const main of current.filter((event) => !isChange(event))) {
    series.push({ main, changes: changes.get(idOf(main)) ?? [] });
    changes.delete(idOf(main));
  }
  for (const orphans of changes.values()) series.push({ main: undefined, changes: orphans });
  return { series, outdated: events.filter((event) => !isCurrent(event)) };
}
