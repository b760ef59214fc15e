import type { Claim } from '../check/verify';
import { plainEdge } from '../model/graph/data';
import { InputError, show } from '../model/errors';
import { dataOf, toGraph } from '../model/graph/graph';
import type { GraphData } from '../model/types';
import { type Fate, KeptRows, LEFT_OUT } from '../io/kept-rows';
import type { Reading, TimeKind } from '../io/reading';
import { Reasons } from './reasons';
import { asOneString, rowLines } from './rows';
import { formatTime } from './times';

const MOST_BLOCKERS = 10;
const ADDED_COLUMNS = ['edge', 'chosen', 'blocked_by'];

/**
 * The file's own rows, with three more columns: each row's edge, whether it was chosen, and what blocks it.
 * Read the file with `keepRows`. Without that there is a row for each interval of the graph.
 */
export function resultToCsv(reading: Reading, result: Claim): string {
  return asOneString(csvLines(reading, result));
}

export function csvLines(reading: Reading, result: Claim, delimiter?: string): Iterable<string> {
  if (!reading?.graph) throw new InputError(`The reading is ${show(reading)}. Pass what readGraph returned.`);
  const data = dataOf(toGraph(reading.graph));
  const reasons = new Reasons(data, result, reading.times, MOST_BLOCKERS);
  const cellsFor = (fate: Fate): string[] => {
    if (typeof fate === 'string') return ['', 'skipped', fate];
    if (fate === LEFT_OUT) return ['', 'left out', ''];
    return [String(fate), reasons.isChosen(fate) ? 'yes' : 'no', reasons.of(fate)];
  };
  return rowLines(reading.rows ?? rowsOf(data, reading.times), { names: ADDED_COLUMNS, cellsFor }, delimiter);
}

function rowsOf(data: GraphData, times: TimeKind): KeptRows {
  const header = ['u', 'v', 'start', 'end', ...(data.weight ? ['weight'] : [])];
  const rows = new KeptRows(header, { delimiter: ',', encoding: { hasBom: false } });
  for (let edge = 0; edge < data.u.length; edge++) {
    const { u, v, intervals, weight } = plainEdge(data, edge);
    for (const interval of intervals) {
      const cells = [u, v, ...interval.map((time) => formatTime(time, times)), weight];
      rows.add(cells.slice(0, header.length).map(String), edge);
    }
  }
  return rows;
}
