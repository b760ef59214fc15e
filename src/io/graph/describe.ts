import type { Ends } from '../../graph/types';
import type { Parts } from '../table/table';
import type { Layout } from './layout';

const SHOWN_COLUMNS = 12;

/** Says in sentences how the columns were understood. */
export function describeLayout(layout: Layout, eachRow: boolean, ends: Ends): string[] {
  const { table, times, u, v, group } = layout;
  const part = (label: string, parts: Parts | undefined, joint?: string): string[] =>
    parts ? [`${label} ${table.show(parts, joint)}`] : [];
  const parts = [
    u
      ? `Vertices from ${table.show(u)} and ${table.show(v)}${layout.bipartite ? ' (two kinds of thing)' : ''}`
      : `Requests for the resource in ${table.show(v)}`,
    ...part('start from', times.start),
    ...part('end from', times.end),
    ...part(times.isRange ? 'start and end from' : 'time from', times.time),
    ...part('intervals from', times.timeset),
    ...part('duration from', times.duration, ' plus '),
    ...(times.length === undefined ? [] : [`duration ${times.length}`]),
    ...part('weekdays from', times.days),
    ...part('weight from', layout.weight, ' plus '),
  ];
  const sharing = group ? ` that agree in ${table.show(group)}` : '';
  const isInstant = times.time && !times.isRange && (times.duration ?? times.length) === undefined;
  const [weight] = layout.weight ? [] : table.unused(/^weight$/);
  const unused = table
    .unused()
    .filter((column) => column !== weight && !layout.where.columns.includes(column) && table.columns[column] !== '');
  const more = unused.length > SHOWN_COLUMNS ? ` and ${unused.length - SHOWN_COLUMNS} more` : '';
  return [
    ...(layout.convention ? [`There is no header; the values fit the layout ${layout.convention}.`] : []),
    `${parts.join(', ')}.`,
    `${eachRow ? 'Each row is one edge' : `The rows of a ${u ? 'pair' : 'resource'}${sharing} make one edge`}. ` +
      (isInstant ? 'Each time is an instant; --duration gives it a length.' : `Ends are ${ends}.`),
    ...(weight === undefined
      ? []
      : [`Column ${table.show([weight])} is not used; --weight ${table.columns[weight]} would use it.`]),
    ...(unused.length > 0 && !table.sample.isSettled
      ? [`Not used: ${table.show(unused.slice(0, SHOWN_COLUMNS), ', ')}${more}.`]
      : []),
  ];
}
