// Links that go up and down: `t CONN u v up` as the ONE simulator writes them, and `u v + t`.

import { grouped, show } from '../../model/errors';
import { RowFault } from '../reading';
import { linesOf } from '../source/lines';
import type { Sink } from '../table/front';
import { RecordTable } from '../table/records';

interface LinkEvent {
  readonly u: string;
  readonly v: string;
  readonly time: string;
  readonly isUp: boolean;
  readonly line: number;
}

const SNIFFED_LINES = 500;
const COMMENT = /^\s*([#%]|$)/;
const TIME = /^-?\d+(\.\d*)?(e[+-]?\d+)?$|^\d{4}-\d\d-\d\dT[\d:.]+Z?$/i;
/** The simulator's events about messages. */
const MESSAGE = /^\s*[\d.]+\s+(C|S|DE|A|DR|R)\s/;

function parseEvent(text: string, line: number): LinkEvent | undefined {
  const cells = text.trim().split(/[\s,;]+/);
  let [u, v, state, time] = cells;
  if (/^conn$/i.test(v)) [time, , u, v, state] = cells;
  else if (cells.length !== 4) return undefined;
  else if (/^(\+|-|up|down)$/i.test(time)) [time, u, v, state] = cells;
  return /^(\+|-|up|down)$/i.test(state) && TIME.test(time)
    ? { u, v, time, isUp: /\+|up/i.test(state), line }
    : undefined;
}

/** By most of its first lines, so that one faulty line does not make it a table. */
export function isLinkEvents(start: string): boolean {
  const lines = start.split('\n', SNIFFED_LINES).filter((line) => !COMMENT.test(line) && !MESSAGE.test(line));
  const events = lines.flatMap((line) => parseEvent(line, 0) ?? []);
  return events.some(({ isUp }) => isUp) && 2 * events.length >= lines.length;
}

export async function readLinkEvents<Result>(text: AsyncIterable<string>, sink: Sink<Result>): Promise<Result> {
  const rows: [Record<string, string> | RowFault, number][] = [];
  const events: LinkEvent[] = [];
  const remarks: Record<string, number[]> = {};
  const remark = (note: string, line: number): number => (remarks[note] ??= []).push(line);
  for await (const { lines, first } of linesOf(text)) {
    lines.forEach((written, index) => {
      const line = first + index;
      if (COMMENT.test(written)) return;
      const event = parseEvent(written, line);
      if (event) events.push(event);
      else if (MESSAGE.test(written)) remark('Events about messages are passed over', line);
      else if (events.length === 0 && !/^\s*\d/.test(written)) remark('Titles are passed over', line);
      else rows.push([new RowFault(`${show(written)} is no link event. Write "t CONN u v up" or "u v + t".`), line]);
    });
  }

  const open = new Map<string, LinkEvent>();
  const close = ({ u, v, time, line }: LinkEvent, end: string): void => {
    open.delete(`${u} ${v}`);
    rows.push([{ u, v, start: time, end }, line]);
  };
  for (const event of inOrder(events)) {
    const { u, v, time, isUp, line } = event;
    // Some files log each direction, and others name the ends in either order.
    const up = open.get(`${u} ${v}`) ?? (isUp ? undefined : open.get(`${v} ${u}`));
    if (isUp && up) remark('Links that go up while they are up keep their first start', line);
    else if (isUp) open.set(`${u} ${v}`, event);
    else if (up) close(up, time);
    else
      rows.push([
        new RowFault(
          `the link of ${show(u)} and ${show(v)} goes down at ${time}, but is not up. Add its start, or give --time COL if these are no link events.`,
        ),
        line,
      ]);
  }
  for (const up of open.values()) {
    remark('Links that never go down last for ever', up.line);
    close(up, 'Infinity');
  }

  sink.notes.push('Link events, with each up and its down as one row.');
  for (const [note, lines] of Object.entries(remarks))
    sink.notes.push(`${note}: ${grouped(lines.length)}, first on line ${lines[0]}.`);
  const table = new RecordTable(sink, { u: 'u', v: 'v', start: 'start', end: 'end' });
  for (const [row, line] of rows.sort((a, b) => a[1] - b[1])) table.add(row, line);
  return table.finish();
}

/** Events at one time keep the file's order. Dates in this one spelling sort as text. */
function inOrder(events: LinkEvent[]): LinkEvent[] {
  return events.sort((a, b) => {
    const gap = Number(a.time) - Number(b.time);
    return Number.isNaN(gap) ? Number(a.time > b.time) - Number(a.time < b.time) : gap;
  });
}
