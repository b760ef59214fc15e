// The project's own stored graph. Each entry is one edge, as in code, and keeps its weight.

import { checkCapacity } from '../../model/graph/capacities';
import { InputError, OptionError, grouped, show } from '../../model/errors';
import { isVertex } from '../../model/faults';
import { TemporalGraph, dataOf } from '../../model/graph/graph';
import { type JsonCapacity, checkVersion, timeFromJson } from '../../model/graph/json';
import type { Edge, Ends, Vertex } from '../../model/types';
import type { ReadOptions } from '../options';
import type { Reading, SkippedRow } from '../reading';
import type { StoredRecord } from '../table/front';
import { survives } from '../values/numbers';

export const GRAPH_FORMAT = 'timed-matching/graph';

interface Outline {
  readonly format: string;
  readonly version?: unknown;
  readonly ends?: unknown;
  readonly edges?: unknown;
  readonly capacities?: unknown;
}

export function isStoredGraph(outline: unknown): outline is Outline {
  return String((outline as Outline | null)?.format).startsWith('timed-matching/');
}

export function readStoredGraph(
  outline: Outline,
  stored: StoredRecord[],
  storedCapacities: StoredRecord[],
  options: ReadOptions,
): Reading {
  checkOutline(outline, stored.length);
  const idle = (
    [
      'u',
      'v',
      'start',
      'end',
      'time',
      'duration',
      'group',
      'bipartite',
      'resource',
      'days',
      'where',
      'zone',
      'capacity',
      'durationUnit',
    ] as const
  ).find((name) => options[name] !== undefined && options[name] !== false);
  if (idle)
    throw new OptionError(`--${idle.replace('Unit', '-unit')} has no meaning for a stored graph. Leave it out.`);
  const ends = options.ends ?? (outline.ends as Ends | undefined);
  const capacities = outline.version === 2 ? parseCapacities(outline, storedCapacities) : undefined;
  const skipped: SkippedRow[] = [];
  const edges = stored.flatMap(({ text, line }) => {
    try {
      return [parseEdge(text)];
    } catch (error) {
      const reason = reasonOf(error);
      if (!options.skipInvalid) throw new InputError(`Line ${line}: ${reason}`, { line });
      skipped.push({ line, reason });
      return [];
    }
  });
  const graph = TemporalGraph.fromData(dataOf(TemporalGraph.fromEdges(edges, { ends })), capacities);
  return {
    graph,
    skipped,
    times: 'number',
    notes: [`A stored graph. Each entry is one edge. Ends are ${graph.ends}.`, ...describeCapacities(outline, graph)],
  };
}

function checkOutline({ format, version, ends, edges }: Outline, records: number): void {
  if (format !== GRAPH_FORMAT)
    throw new InputError(`The file's format is ${show(format)}, which is no graph. Give the file that was solved.`);
  checkVersion('graph', version, 2);
  if (ends !== undefined && ends !== 'exclusive' && ends !== 'inclusive') {
    throw new InputError(`The graph's ends are ${show(ends)}. Write "exclusive" or "inclusive".`);
  }
  if (!Array.isArray(edges) || edges.length > 0 !== records > 0) {
    throw new InputError(`The graph's edges cannot be read. Write them as a list of { u, v, intervals }.`);
  }
}

/** A faulty capacity is never skipped: its vertex would be solved with 1. */
function parseCapacities({ capacities }: Outline, records: StoredRecord[]): Map<Vertex, number> {
  if (!Array.isArray(capacities) || capacities.length > 0 !== records.length > 0) {
    throw new InputError(
      `The graph has version 2, but its capacities are ${show(capacities)}. ` +
        `Write them as a list of { vertex, capacity }, or write version 1.`,
    );
  }
  const table = new Map<Vertex, number>();
  for (const { text, line } of records) {
    try {
      const { vertex, capacity: written } = parseExactly(text) as JsonCapacity;
      if (!isVertex(vertex)) {
        throw new InputError(
          `a capacity's vertex is ${show(vertex)}. Give a finite number or a string that is not empty.`,
        );
      }
      if (table.has(vertex)) throw new InputError(`${show(vertex)} has a capacity already. Remove one of the two.`);
      const capacity = written === 'Infinity' ? Infinity : written;
      checkCapacity(vertex, capacity);
      table.set(vertex, capacity);
    } catch (error) {
      throw new InputError(`Line ${line}: ${reasonOf(error)}`, { line });
    }
  }
  return table;
}

function describeCapacities({ version, capacities }: Outline, graph: TemporalGraph): string[] {
  if (capacities === undefined) return [];
  if (version === 1) return ['Its capacities are not read, since its version is 1. Write version 2 to use them.'];
  const count = dataOf(graph).capacity?.filter((capacity) => capacity !== 1).length ?? 0;
  const unused = graph.unusedCapacities;
  return [
    `Vertices with a capacity other than 1: ${grouped(count)}.`,
    ...(unused.length > 0 ? [`The capacities of ${show(unused)} are not used, since no edge has such a vertex.`] : []),
  ];
}

function reasonOf(error: unknown): string {
  return error instanceof InputError ? error.message.replace(/^Edge 0: /, '') : 'it is no valid JSON. Correct it.';
}

function parseExactly(text: string): unknown {
  const record: unknown = JSON.parse(text);
  for (const [, digits] of text.matchAll(/[[,:]\s*(-?\d{16,300})\s*(?=[\],}])/g)) {
    // JavaScript itself prints large doubles with zeros for their last digits.
    if (survives(digits, Number(digits)) || String(Number(digits)) === digits) continue;
    throw new InputError(
      `${digits} has too many digits for a double. Quote a vertex; subtract a common origin from times.`,
    );
  }
  return record;
}

function parseEdge(text: string): Edge {
  const edge = parseExactly(text) as Edge;
  const revive = (pair: unknown): unknown => (Array.isArray(pair) ? pair.map(timeFromJson) : pair);
  const revived = Array.isArray(edge.intervals) ? ({ ...edge, intervals: edge.intervals.map(revive) } as Edge) : edge;
  TemporalGraph.fromEdges([revived]);
  return revived;
}
