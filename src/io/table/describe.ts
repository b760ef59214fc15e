// The sentences on how a table was read that all fronts share.

import type { Ends } from '../../model/types';
import type { TableLayout } from './row-reader';
import type { Parts, Table } from './table';
import type { TimeLayout } from './time-layout';

const SHOWN_COLUMNS = 12;

/** A phrase for a role, or none where it has no column. */
export function describeRole(table: Table, label: string, parts: Parts | undefined, joint?: string): string[] {
  return parts ? [`${label} ${table.show(parts, joint)}`] : [];
}

/** Phrases for the times and the weight. */
export function describeTimes({ table, times, weight }: TableLayout): string[] {
  return [
    ...describeRole(table, 'start from', times.start),
    ...describeRole(table, 'end from', times.end),
    ...describeRole(table, times.isRange ? 'start and end from' : 'time from', times.time),
    ...describeRole(table, 'intervals from', times.timeset),
    ...describeRole(table, 'duration from', times.duration, ' plus '),
    ...(times.length === undefined ? [] : [`duration ${times.length}`]),
    ...describeRole(table, 'weekdays from', times.days),
    ...describeRole(table, 'weight from', weight, ' plus '),
  ];
}

export function describeEnds(times: TimeLayout, ends: Ends): string {
  const isInstant = times.time && !times.isRange && (times.duration ?? times.length) === undefined;
  return isInstant ? 'Each time is an instant; --duration gives it a length.' : `Ends are ${ends}.`;
}

/** `weights` matches the names of columns that are offered as the weight. */
export function describeUnused(layout: TableLayout, weights = /^weight$/): string[] {
  const { table, where } = layout;
  const [weight] = layout.weight ? [] : table.unused(weights);
  const unused = table
    .unused()
    .filter((column) => column !== weight && !where.columns.includes(column) && table.columns[column] !== '');
  const more = unused.length > SHOWN_COLUMNS ? ` and ${unused.length - SHOWN_COLUMNS} more` : '';
  const isRank = layout.weight?.some((column) => /\b(priority|prio|rank)\b/.test(table.words[column]));
  return [
    ...(isRank
      ? [`A larger number in ${table.show(layout.weight!)} counts for more, so 1 is the least and not the first.`]
      : []),
    ...(weight === undefined
      ? []
      : [`Column ${table.show([weight])} is not used; --weight ${table.columns[weight]} would use it.`]),
    ...(unused.length > 0 && !table.sample.isSettled
      ? [`Not used: ${table.show(unused.slice(0, SHOWN_COLUMNS), ', ')}${more}.`]
      : []),
  ];
}
