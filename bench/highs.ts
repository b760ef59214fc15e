// The problem as a MIP for HiGHS: one row for each maximal set of simultaneous edges at a vertex, with the capacity on
// its right-hand side. It shares no code with the solver, so the tests use it as an oracle too.

import loadHighs from 'highs';
import type { Ends, Interval, TemporalGraph, Vertex } from '../src';

const highs = await loadHighs();

/** At one time, exclusive ends come first, then starts, then inclusive ends and instants. */
type Event = [time: number, phase: 0 | 1 | 2, column: number, units: number];

/** By a vertex's name as text. The default is 1. */
export type Capacities = Readonly<Record<string, number>>;

export interface Hold {
  readonly vertex: Vertex;
  readonly intervals: readonly Interval[];
  readonly units: number;
}

/** Something that is taken or left, such as an edge. It holds a vertex once at most. */
export interface Column {
  readonly weight: number;
  readonly holds: Hold[];
}

function eventsByVertex(columns: Column[], ends: Ends): Map<Vertex, Event[]> {
  const eventsAt = new Map<Vertex, Event[]>();
  columns.forEach(({ holds }, column) => {
    for (const { vertex, intervals, units } of holds) {
      const events = eventsAt.get(vertex) ?? eventsAt.set(vertex, []).get(vertex)!;
      for (const [start, end] of intervals) {
        events.push([+start, 1, column, units], [+end, ends === 'inclusive' || +start === +end ? 2 : 0, column, units]);
      }
    }
  });
  return eventsAt;
}

/** An inequality for each maximal set that would overfill the vertex. */
function rowsOf(events: Event[], capacity: number): string[] {
  const rows: string[] = [];
  const active = new Map<number, { count: number; units: number }>();
  let isGrowing = false;
  for (const [, phase, column, units] of events.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const count = (active.get(column)?.count ?? 0) + (phase === 1 ? 1 : -1);
    if (count === 0 && isGrowing && [...active.values()].reduce((sum, each) => sum + each.units, 0) > capacity) {
      const set = [...active].sort(([a], [b]) => a - b);
      const terms = set.map(([member, each]) => (each.units === 1 ? `x${member}` : `${each.units} x${member}`));
      rows.push(`${terms.join('\n + ')} <= ${capacity}`);
    }
    if (phase === 1 || count === 0) isGrowing = phase === 1;
    if (count > 0) active.set(column, { count, units });
    else active.delete(column);
  }
  return rows;
}

export function toPackingModel(columns: Column[], capacities: Capacities, ends: Ends = 'exclusive'): string {
  const rows = [...eventsByVertex(columns, ends)].flatMap(([vertex, events]) =>
    rowsOf(events, capacities[vertex] ?? 1),
  );
  return [
    'Maximize',
    ...columns.map(({ weight }, column) => ` + ${weight} x${column}`),
    'Subject To',
    ...Array.from(new Set(rows), (row, position) => ` c${position}: ${row}`),
    'Binary',
    ...columns.map((_, column) => `x${column}`),
    'End',
  ].join('\n');
}

/** The capacities are given apart from the graph, so that the library's reading of them is not taken on trust. */
export function toModel(graph: TemporalGraph, capacities: Capacities = {}): string {
  const columns = Array.from({ length: graph.edgeCount }, (_, edge): Column => {
    const { u, v, intervals, weight = 1 } = graph.edge(edge);
    return { weight, holds: [u, v].map((vertex) => ({ vertex, intervals, units: 1 })) };
  });
  return toPackingModel(columns, capacities, graph.ends);
}

export function solveModel(model: string, seconds = 600): { weight: number; optimal: boolean } {
  const { ObjectiveValue, Status } = highs.solve(model, { time_limit: seconds, mip_rel_gap: 0 });
  return { weight: Math.round(ObjectiveValue * 1e6) / 1e6, optimal: Status === 'Optimal' };
}
