// The project's own stored graph. Each entry is one edge, as in code, and keeps its weight.

import { InputError, OptionError, show } from '../../graph/errors';
import { TemporalGraph, dataOf } from '../../graph/graph';
import { checkVersion, timeFromJson } from '../../graph/json';
import type { Edge, Ends } from '../../graph/types';
import type { ReadOptions } from '../options';
import type { Reading, SkippedRow } from '../reading';
import { survives } from '../values/numbers';

export const GRAPH_FORMAT = 'timed-matching/graph';

export interface StoredEdge {
  readonly text: string;
  readonly line: number;
}

interface Outline {
  readonly format: string;
  readonly version?: unknown;
  readonly ends?: unknown;
  readonly edges?: unknown;
}

export function isStoredGraph(outline: unknown): outline is Outline {
  return String((outline as Outline | null)?.format).startsWith('timed-matching/');
}

export function readStoredGraph(outline: Outline, stored: StoredEdge[] = [], options: ReadOptions): Reading {
  checkOutline(outline, stored.length);
  const idle = (['u', 'v', 'start', 'end', 'time', 'duration', 'group', 'bipartite'] as const).find(
    (name) => options[name],
  );
  if (idle) throw new OptionError(`--${idle} has no meaning for a stored graph. Leave it out.`);
  const ends = options.ends ?? (outline.ends as Ends | undefined);
  const skipped: SkippedRow[] = [];
  const edges = stored.flatMap(({ text, line }) => {
    try {
      return [parseEdge(text)];
    } catch (error) {
      const reason =
        error instanceof InputError ? error.message.replace(/^Edge 0: /, '') : 'it is no valid JSON. Correct it.';
      if (!options.skipInvalid) throw new InputError(`Line ${line}: ${reason}`, { line });
      skipped.push({ line, reason });
      return [];
    }
  });
  const graph = TemporalGraph.fromData(dataOf(TemporalGraph.fromEdges(edges, { ends })));
  return {
    graph,
    skipped,
    times: 'number',
    notes: [`A stored graph. Each entry is one edge. Ends are ${graph.ends}.`],
  };
}

function checkOutline({ format, version, ends, edges }: Outline, records: number): void {
  if (format !== GRAPH_FORMAT)
    throw new InputError(`The file's format is ${show(format)}, which is no graph. Give the file that was solved.`);
  checkVersion('graph', version);
  if (ends !== undefined && ends !== 'exclusive' && ends !== 'inclusive') {
    throw new InputError(`The graph's ends are ${show(ends)}. Write "exclusive" or "inclusive".`);
  }
  if (!Array.isArray(edges) || edges.length > 0 !== records > 0) {
    throw new InputError(`The graph's edges cannot be read. Write them as a list of { u, v, intervals }.`);
  }
}

function parseEdge(text: string): Edge {
  const edge = JSON.parse(text) as Edge;
  for (const [, digits] of text.matchAll(/[[,:]\s*(-?\d{16,300})\s*(?=[\],}])/g)) {
    // JavaScript itself prints large doubles with zeros for their last digits.
    if (survives(digits, Number(digits)) || String(Number(digits)) === digits) continue;
    throw new InputError(
      `${digits} has too many digits for a double. Quote a vertex; subtract a common origin from times.`,
    );
  }
  const revive = (pair: unknown): unknown => (Array.isArray(pair) ? pair.map(timeFromJson) : pair);
  const revived = Array.isArray(edge.intervals) ? ({ ...edge, intervals: edge.intervals.map(revive) } as Edge) : edge;
  TemporalGraph.fromEdges([revived]);
  return revived;
}
