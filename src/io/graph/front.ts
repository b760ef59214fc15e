import { isStoredGraph, readStoredGraph } from '../formats/stored-graph';
import type { Reading } from '../reading';
import type { Front } from '../table/front';
import { accountForTimes } from '../table/time-leftovers';
import { findLayout } from './layout';
import { EdgeReader } from './rows';

/** Reads rows as the edges of a graph. */
export const GRAPH_FRONT: Front<Reading> = {
  plan(sample, options) {
    const layout = findLayout(sample, options);
    const { table, times } = layout;
    return {
      timeColumn: (times.start ?? times.time ?? times.timeset)![0],
      open(dialect) {
        accountForTimes(table, times, options);
        return new EdgeReader(layout, options, dialect);
      },
    };
  },
  readStored: (outline, records, capacities, options) =>
    isStoredGraph(outline) ? readStoredGraph(outline, records, capacities, options) : undefined,
};
