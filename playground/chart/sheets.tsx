// The chart on paper: every room, over the dates in view, or as many of them as leave the names legible.

import type { JSX } from 'preact';
import { HEADER, HEADING, type Layout, ROW } from './layout';
import { type Scene, paint } from './paint';
import { CanvasPen, Pen } from './pen';
import { READABLE, type View, type Viewport } from './viewport';

/** Fits both A4 and Letter, lying. */
const [WIDTH, HEIGHT] = [1240, 820];

class SvgPen extends Pen {
  readonly shapes: JSX.Element[] = [];
  private readonly ruler = new CanvasPen(document.createElement('canvas'), 1, 1);
  private boldness = 400;

  weight(weight: number): void {
    this.ruler.weight((this.boldness = weight));
  }

  box(x: number, y: number, width: number, height: number, fill: string, rx = 0): void {
    if (width > 0 && height > 0) this.shapes.push(<rect {...{ x, y, width, height, fill, rx }} />);
  }

  dashes(x: number, y: number, width: number, height: number, stroke: string): void {
    this.shapes.push(<rect {...{ x, y, width, height, stroke }} fill="none" stroke-dasharray="5 3" />);
  }

  measure(text: string): number {
    return this.ruler.measure(text);
  }

  protected write(text: string, x: number, y: number, fill: string): void {
    this.shapes.push(
      <text {...{ x, y, fill }} dy="0.35em" font-weight={this.boldness}>
        {text}
      </text>,
    );
  }
}

/** The top and bottom of each sheet within the layout. A later sheet begins a heading early, to repeat it. */
function breaksOf({ rows, sections }: Layout): [top: number, bottom: number][] {
  const breaks: [number, number][] = [[0, 0]];
  for (const { top } of rows) {
    if (top + ROW - breaks.at(-1)![0] > HEIGHT - HEADER) breaks.push([top - (sections.length > 0 ? HEADING : 0), 0]);
    breaks.at(-1)![1] = top + ROW;
  }
  return breaks;
}

export function Sheets({
  scene,
  view: { left, shown },
  usual,
}: {
  scene: Scene;
  view: Viewport;
  usual: number | undefined;
}): JSX.Element {
  const { layout, times, pinned, parties, now } = scene;
  const room = WIDTH - left;
  const scale = Math.max(room / (shown.end - shown.start), READABLE / (usual ?? Infinity));
  return (
    <>
      {breaksOf(layout).map(([scroll, bottom]) => {
        const height = HEADER + bottom - scroll;
        const view: View = {
          ...{ width: WIDTH, height, left, room, scroll, share: 1 },
          x: (time) => left + (time - shown.start) * scale,
          y: (top) => HEADER + top - scroll,
          timeAt: (x) => shown.start + (x - left) / scale,
          topAt: (y) => y - HEADER + scroll,
        };
        const pen = new SvgPen();
        paint(pen, view, { layout, times, pinned, parties, now, changed: new Set() });
        return (
          <svg class="sheet-of-chart" viewBox={`0 0 ${WIDTH} ${height}`} font-size="12">
            {pen.shapes}
          </svg>
        );
      })}
    </>
  );
}
