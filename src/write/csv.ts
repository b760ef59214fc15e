import { Explainer } from '../check/explain';
import type { Claim } from '../check/verify';
import { plainEdge } from '../graph/data';
import { InputError, show } from '../graph/errors';
import { dataOf, toGraph } from '../graph/graph';
import type { GraphData } from '../graph/types';
import { KeptRows } from '../io/kept-rows';
import type { Reading, TimeKind } from '../io/reading';
import { describeBlockers } from './phrases';
import { formatTime } from './times';

const MOST_BLOCKERS = 10;
const ADDED_COLUMNS = ['edge', 'chosen', 'blocked_by'];

/**
 * The file's own rows, with three more columns: each row's edge, whether it was chosen, and what blocks it.
 * Read the file with `keepRows`. Without that there is a row for each interval of the graph.
 */
export function resultToCsv(reading: Reading, result: Claim): string {
  return [...csvLines(reading, result)].join('');
}

/** A file that was separated by semicolons stays so, since that is what its owner's spreadsheet expects. */
export function* csvLines(reading: Reading, result: Claim, delimiter?: string): Generator<string> {
  if (!reading?.graph) throw new InputError(`The reading is ${show(reading)}. Pass what readGraph returned.`);
  const data = dataOf(toGraph(reading.graph));
  const explainer = new Explainer(data, result);
  const chosen = new Set(Array.from(result.indices));
  const { header, cells, fates, delimiter: own } = reading.rows ?? rowsOf(data, reading.times);
  const separator = delimiter ?? (own === ';' ? ';' : ',');
  const width = cells.reduce((most, row) => Math.max(most, row.length), header.length);
  const line = (row: readonly string[], added: string[]): string => {
    const padded = Array.from({ length: width }, (_, column) => row[column] ?? '');
    return `${[...padded, ...added].map((cell) => quoted(harmless(cell), separator)).join(separator)}\n`;
  };
  const reasons = new Map<number, string>();
  const reasonFor = (edge: number): string => {
    const reason =
      reasons.get(edge) ?? describeBlockers(data, explainer.blockersOf(edge), reading.times, MOST_BLOCKERS);
    if (data.offsets) reasons.set(edge, reason);
    return reason;
  };

  yield line(
    header,
    ADDED_COLUMNS.map((name) => unusedName(name, header)),
  );
  for (const [row, fate] of fates.entries()) {
    if (typeof fate === 'string') yield line(cells[row], ['', 'skipped', fate]);
    else yield line(cells[row], chosen.has(fate) ? [String(fate), 'yes', ''] : [String(fate), 'no', reasonFor(fate)]);
  }
}

function rowsOf(data: GraphData, times: TimeKind): KeptRows {
  const header = ['u', 'v', 'start', 'end', ...(data.weight ? ['weight'] : [])];
  const rows = new KeptRows(header, { delimiter: ',', hasBom: false });
  for (let edge = 0; edge < data.u.length; edge++) {
    const { u, v, intervals, weight } = plainEdge(data, edge);
    for (const interval of intervals) {
      rows.cells.push(
        [u, v, ...interval.map((time) => formatTime(time, times)), weight].slice(0, header.length).map(String),
      );
      rows.fates.push(edge);
    }
  }
  return rows;
}

function unusedName(name: string, header: readonly string[]): string {
  const taken = new Set(header.map((cell) => cell.toLowerCase()));
  let unused = name;
  for (let copy = 2; taken.has(unused); copy++) unused = `${name}_${copy}`;
  return unused;
}

/** A spreadsheet runs a cell that begins like a formula. A leading apostrophe keeps it text; numbers need none. */
function harmless(cell: string): string {
  return /^(\s*[=+\-@]|[\t\r])/.test(cell) && !/^[+-]([\d.,]+(e[+-]?\d+)?|Infinity)$/i.test(cell) ? `'${cell}` : cell;
}

function quoted(cell: string, separator: string): string {
  return cell.includes(separator) || /["\r\n;\t]|^[\s#%]|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
