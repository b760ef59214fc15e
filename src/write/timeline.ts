import { type Claim, checkShape, findBadIndex } from '../check/verify';
import { capacityOf, vertexName, writtenEnd } from '../model/graph/data';
import { InputError, grouped } from '../model/errors';
import { type GraphInput, dataOf, toGraph } from '../model/graph/graph';
import { checkOptions, oneOf, wholeFrom } from '../model/options';
import type { GraphData } from '../model/types';
import type { TimeKind } from '../io/reading';
import { Axis } from './axis';
import { type Bar, type Lane, chooseLanes } from './lanes';
import { counted, nameEdge } from './phrases';
import { CHARACTER, MARGIN, escaped, opening, round, rule, shortened, stack, text } from './svg';
import { formatSpan } from './times';

export interface TimelineOptions {
  /** How to label times: pass the `times` of a reading. The default is 'number'. */
  readonly times?: TimeKind | undefined;
  /** The most vertices to show. The default is 20. */
  readonly lanes?: number | undefined;
  /** In pixels. The default is 960. */
  readonly width?: number | undefined;
}

const RULES = { times: oneOf('number', 'date', 'clock', 'weekday'), lanes: wholeFrom(1), width: wholeFrom(480) };

const ROW = 18;
const BAR = ROW - 3;
/** More rows of chosen bars than this share the height of this many. */
const MOST_CHOSEN_ROWS = 12;
const MOST_REJECTED_ROWS = 4;
const LONGEST_LABEL = 20;
const CHOSEN = 'fill="#17698c" stroke="#fff" stroke-width=".5"';
/** An outline would hide a thin bar. */
const THIN = 'fill="#17698c"';
const REJECTED = 'fill="#fff7ed" stroke="#b45309" stroke-dasharray="3 2"';

/** A lane for each vertex. Chosen edges are solid and stack on top; rejected ones are dashed outlines below them. */
export function timelineSvg(graph: GraphInput, result: Claim, options: TimelineOptions = {}): string {
  checkOptions(options, RULES);
  checkShape(result);
  const { times = 'number', lanes: most = 20, width = 960 } = options;
  const temporal = toGraph(graph);
  const data = dataOf(temporal);
  const badIndex = findBadIndex(data, result.indices);
  if (badIndex) throw new InputError(`${badIndex} Pass a result of this graph.`);
  const lanes = chooseLanes(data, result.indices, most);
  const title = `${grouped(result.indices.length)} of ${counted(data.u.length, 'edge')} chosen`;
  return new Picture(data, lanes, times, width).draw(title, describeCuts(lanes, temporal.vertexCount));
}

function describeCuts(lanes: Lane[], vertices: number): string[] {
  const drawn = lanes.reduce((sum, { chosen, rejected }) => sum + chosen.length + rejected.length, 0);
  const total = lanes.reduce((sum, lane) => sum + lane.total, 0);
  return [
    ...(lanes.length < vertices
      ? [`Showing the ${grouped(lanes.length)} busiest of ${grouped(vertices)} vertices.`]
      : []),
    ...(drawn < total
      ? [`An even sample is drawn: ${grouped(drawn)} of ${grouped(total)} intervals in these lanes.`]
      : []),
  ];
}

interface Placing {
  readonly y: number;
  readonly height: number;
  readonly isChosen: boolean;
  /** Whether a name written on the bar could be read. */
  readonly isClear: boolean;
}

class Picture {
  private readonly axis: Axis;
  private readonly parts: string[] = [];

  constructor(
    private readonly data: GraphData,
    private readonly lanes: Lane[],
    private readonly times: TimeKind,
    private readonly width: number,
  ) {
    const bars = lanes.flatMap(({ chosen, rejected }) => [...chosen, ...rejected]);
    const label = lanes.reduce(
      (most, { vertex }) => Math.max(most, this.label(vertex).length, this.capacityLabel(vertex).length),
      0,
    );
    const moments = bars.flatMap(({ interval }) => [data.first[interval], writtenEnd(data, interval)]);
    this.axis = new Axis(moments, 2 * MARGIN + label * CHARACTER, width - MARGIN);
  }

  draw(heading: string, notes: string[]): string {
    const { parts, width, axis, times } = this;
    parts.push(box(width - 190, 15, 22, CHOSEN), text(width - 163, 26, 'chosen'));
    parts.push(box(width - 105, 15, 22, REJECTED), text(width - 78, 26, 'not chosen'));
    notes.forEach((note, i) => parts.push(text(MARGIN, 26 + ROW * (i + 1), note)));
    const top = 62 + ROW * notes.length;
    const bottom = this.lanes.reduce((y, lane) => this.drawLane(lane, y), top);
    const title = [`Timeline: ${heading}.`, ...notes].join(' ');
    return [...opening({ width, top, bottom, heading, title, axis, times }), ...parts, '</svg>\n'].join('\n');
  }

  /** Returns where the next lane begins. */
  private drawLane(lane: Lane, top: number): number {
    this.parts.push(rule(top, this.width));
    this.parts.push(text(MARGIN, top + 16, this.label(lane.vertex), 'font-weight="600"'));
    const capacity = this.capacityLabel(lane.vertex);
    if (capacity) this.parts.push(text(MARGIN, top + 16 + ROW, capacity));
    const below = this.drawChosen(lane, top + 5);
    const rowEnds: number[] = [];
    for (const bar of lane.rejected) {
      const [from, to] = this.extent(bar);
      let row = rowEnds.findIndex((end) => end <= from);
      const isClear = row >= 0 || rowEnds.length < MOST_REJECTED_ROWS;
      if (row < 0) row = isClear ? rowEnds.length : rowEnds.indexOf(Math.min(...rowEnds));
      rowEnds[row] = Math.max(to, rowEnds[row] ?? to);
      this.drawBar(lane, bar, { y: below + ROW * row, height: BAR, isChosen: false, isClear });
    }
    return Math.max(below + ROW * rowEnds.length + 2, capacity ? top + 7 + 2 * ROW : 0);
  }

  /** Returns where the rejected bars begin. */
  private drawChosen(lane: Lane, top: number): number {
    const rowOf = capacityOf(this.data, lane.vertex) > 1 ? stack(lane.chosen) : lane.chosen.map(() => 0);
    const rows = Math.max(0, ...rowOf) + 1;
    const scale = Math.min(1, MOST_CHOSEN_ROWS / rows);
    lane.chosen.forEach((bar, i) => {
      const y = top + ROW * scale * rowOf[i];
      this.drawBar(lane, bar, { y, height: BAR * scale, isChosen: true, isClear: scale === 1 });
    });
    return top + ROW * Math.min(rows, MOST_CHOSEN_ROWS);
  }

  private drawBar({ vertex }: Lane, bar: Bar, { y, height, isChosen, isClear }: Placing): void {
    const { data } = this;
    const { edge, interval } = bar;
    const [from, to] = this.extent(bar);
    const span = formatSpan(data.first[interval], writtenEnd(data, interval), this.times);
    const other = this.label(data.u[edge] === vertex ? data.v[edge] : data.u[edge]);
    const hasRoom = isClear && other.length * CHARACTER + 6 < to - from;
    this.parts.push(
      `<g data-edge="${edge}" class="${isChosen ? 'chosen' : 'rejected'}">` +
        `<title>${escaped(`${nameEdge(data, edge)} ${span}: ${isChosen ? 'chosen' : 'not chosen'}`)}</title>` +
        box(from, y, to - from, isChosen ? (height < 2 ? THIN : CHOSEN) : REJECTED, height) +
        `${hasRoom ? text(from + 4, y + 11.5, other, isChosen ? 'fill="#fff"' : '') : ''}</g>`,
    );
  }

  private extent({ interval }: Bar): [number, number] {
    const from = this.axis.x(this.data.first[interval]);
    return [from, Math.max(from + 3, this.axis.x(this.data.last[interval]))];
  }

  private capacityLabel(vertex: number): string {
    const capacity = capacityOf(this.data, vertex);
    return capacity === 1 ? '' : `capacity ${capacity === Infinity ? '∞' : grouped(capacity)}`;
  }

  private label(vertex: number): string {
    return shortened(String(vertexName(this.data, vertex)), LONGEST_LABEL);
  }
}

function box(x: number, y: number, width: number, look: string, height = BAR): string {
  return `<rect x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" rx="2" ${look}/>`;
}
