import type { Ends } from '../../model/types';
import { describeEnds, describeTimes, describeUnused } from '../table/describe';
import type { Layout } from './layout';

/** Says in sentences how the columns were understood. */
export function describeLayout(layout: Layout, eachRow: boolean, ends: Ends): string[] {
  const { table, times, u, v, group } = layout;
  const parts = [
    u
      ? `Vertices from ${table.show(u)} and ${table.show(v)}${layout.bipartite ? ' (two kinds of thing)' : ''}`
      : `Requests for the resource in ${table.show(v)}`,
    ...describeTimes(layout),
  ];
  const sharing = group ? ` that agree in ${table.show(group)}` : '';
  return [
    ...(layout.convention ? [`There is no header; the values fit the layout ${layout.convention}.`] : []),
    `${parts.join(', ')}.`,
    `${eachRow ? 'Each row is one edge' : `The rows of a ${u ? 'pair' : 'resource'}${sharing} make one edge`}. ` +
      describeEnds(times, ends),
    ...describeUnused(layout),
  ];
}
