// The problem as a MIP for HiGHS: one row for each maximal set of simultaneous edges at a vertex, with the capacity on
// its right-hand side. It shares no code with the solver, so the tests use it as an oracle too.

import loadHighs from 'highs';
import type { TemporalGraph, Vertex } from '../src';

const highs = await loadHighs();

/** At one time, exclusive ends come first, then starts, then inclusive ends and instants. */
type Event = [time: number, phase: 0 | 1 | 2, edge: number];

/** By a vertex's name as text. The default is 1. */
export type Capacities = Readonly<Record<string, number>>;

interface Row {
  readonly set: number[];
  readonly capacity: number;
}

function maximalSets(graph: TemporalGraph, capacities: Capacities): Row[] {
  const eventsAt = new Map<Vertex, Event[]>();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const { u, v, intervals } = graph.edge(edge);
    for (const vertex of [u, v]) {
      const events = eventsAt.get(vertex) ?? eventsAt.set(vertex, []).get(vertex)!;
      for (const [start, end] of intervals) {
        events.push([+start, 1, edge], [+end, graph.ends === 'inclusive' || +start === +end ? 2 : 0, edge]);
      }
    }
  }
  const rows = new Map<string, Row>();
  for (const [vertex, events] of eventsAt) {
    const capacity = capacities[vertex] ?? 1;
    const active = new Map<number, number>();
    let isGrowing = false;
    for (const [, phase, edge] of events.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      const count = (active.get(edge) ?? 0) + (phase === 1 ? 1 : -1);
      if (count === 0 && isGrowing && active.size > capacity) {
        const set = [...active.keys()].sort((a, b) => a - b);
        rows.set(`${set.join()} ${capacity}`, { set, capacity });
      }
      if (phase === 1 || count === 0) isGrowing = phase === 1;
      if (count > 0) active.set(edge, count);
      else active.delete(edge);
    }
  }
  return [...rows.values()];
}

/** The capacities are given apart from the graph, so that the library's reading of them is not taken on trust. */
export function toModel(graph: TemporalGraph, capacities: Capacities = {}): string {
  const names = Array.from({ length: graph.edgeCount }, (_, edge) => `x${edge}`);
  return [
    'Maximize',
    ...names.map((name, edge) => ` + ${graph.edge(edge).weight ?? 1} ${name}`),
    'Subject To',
    ...maximalSets(graph, capacities).map(
      ({ set, capacity }, row) => ` c${row}: ${set.map((edge) => names[edge]).join('\n + ')} <= ${capacity}`,
    ),
    'Binary',
    ...names,
    'End',
  ].join('\n');
}

export function solveModel(model: string, seconds = 600): { weight: number; optimal: boolean } {
  const { ObjectiveValue, Status } = highs.solve(model, { time_limit: seconds, mip_rel_gap: 0 });
  return { weight: Math.round(ObjectiveValue * 1e6) / 1e6, optimal: Status === 'Optimal' };
}
