import { isStoredGraph, readStoredGraph } from '../formats/stored-graph';
import type { Reading } from '../reading';
import type { Front } from '../table/front';
import { findLayout } from '../table/layout';
import { RowReader } from './rows';

/** Reads rows as the edges of a graph. */
export const GRAPH_FRONT: Front<Reading> = {
  plan(sample, options) {
    const layout = findLayout(sample, options);
    return {
      timeColumn: (layout.start ?? layout.time ?? layout.timeset)!,
      open: (dialect) => new RowReader(layout, sample, options, dialect),
    };
  },
  readStored: (outline, records, capacities, options) =>
    isStoredGraph(outline) ? readStoredGraph(outline, records, capacities, options) : undefined,
};
