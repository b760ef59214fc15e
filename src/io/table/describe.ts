import { show } from '../../graph/errors';
import type { Ends } from '../../graph/types';
import type { Layout } from './layout';

/** Says in sentences how the columns were understood. */
export function describeLayout(layout: Layout, eachRow: boolean, ends: Ends): string[] {
  const name = (column: number): string => (layout.hasHeader ? show(layout.columns[column]) : layout.columns[column]);
  const part = (label: string, column: number | undefined, day?: number): string[] =>
    column === undefined ? [] : [`${label} ${day === undefined ? '' : `${name(day)} with `}${name(column)}`];
  const parts = [
    `Vertices from ${name(layout.u)} and ${name(layout.v)}${layout.bipartite ? ' (two kinds of thing)' : ''}`,
    ...part('start from', layout.start, layout.startDay),
    ...part('end from', layout.end, layout.endDay),
    ...part('time from', layout.time, layout.startDay),
    ...part('intervals from', layout.timeset),
    ...part('duration from', layout.duration),
    ...(layout.length === undefined ? [] : [`duration ${layout.length}`]),
    ...part('weight from', layout.weight),
  ];
  const sharing = layout.group === undefined ? '' : ` that agree in ${name(layout.group)}`;
  const isInstant = layout.time !== undefined && (layout.duration ?? layout.length) === undefined;
  const unused = layout.weight === undefined ? layout.columns.find((column) => /^weight$/i.test(column)) : undefined;
  return [
    ...(layout.convention ? [`There is no header; the values fit the layout ${layout.convention}.`] : []),
    `${parts.join(', ')}.`,
    `${eachRow ? 'Each row is one edge' : `The rows of a pair${sharing} make one edge`}. ` +
      (isInstant ? 'Each time is an instant; --duration gives it a length.' : `Ends are ${ends}.`),
    ...(unused ? [`Column ${show(unused)} is not used; --weight ${unused} would use it.`] : []),
  ];
}
