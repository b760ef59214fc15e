// Turns pointers and keys into views, selections and moves, and repaints at most once a frame.

import type { Span } from '../../src/write/plan-lanes';
import { HEADER, type PlacedLane, ROW, type Spot, barsWithin, nearest, rowsWithin, spotOf } from './layout';
import { neighbour } from './neighbour';
import { type Scene, paint } from './paint';
import { Viewport, clamp } from './viewport';
import type { Wishes } from './wishes';

export interface ChartState extends Scene {
  readonly extent: Span;
  readonly usual: number | undefined;
  /** Where the selected request is served. */
  readonly spot: Spot | undefined;
  /** Those of the selected request, served or not. */
  readonly wishes: Wishes | undefined;
  describe(spot: Spot): string;
  onSelect(id: string | undefined): void;
  onMove(id: string, provider: string): void;
}

export const ZOOM_STEP = 1.6;
/** How far from a bar, in pixels, a click still selects it. */
const SLACK = 3;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export class Controller {
  readonly view: Viewport;
  private readonly observer = new ResizeObserver(() => this.update(this.state));
  private opened: Span | undefined;
  private frame = 0;
  private isGripping = false;
  private target: PlacedLane | undefined;
  /** Where the arrow keys left off, since a request may have many bars. */
  private cursor: Spot | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private state: ChartState,
  ) {
    this.view = new Viewport(canvas, () => this.isGripping, this.repaint);
    canvas.onpointerdown = (event) => this.grip(event);
    canvas.onpointermove = (event) => this.point(event);
    canvas.onpointerup = () => this.drop();
    canvas.onpointercancel = () => this.release();
    canvas.onclick = (event) => this.click(event);
    canvas.onkeydown = (event) => void (this.press(event) && event.preventDefault());
    this.observer.observe(canvas);
  }

  update(state: ChartState): void {
    this.state = state;
    const { width, height } = this.canvas.getBoundingClientRect();
    if (width === 0) return;
    const longest = [...state.layout.lanes.keys()].reduce((most, name) => Math.max(most, name.length), 0);
    this.view.resize(
      width,
      height,
      Math.round(clamp(22 + 7 * longest, 56, Math.min(200, width / 3))),
      state.layout.height,
    );
    if (this.opened?.start === state.extent.start && this.opened.end === state.extent.end) return;
    this.opened = state.extent;
    this.view.open(state.extent, state.usual);
    this.reveal();
  }

  /** Brings the selection into view, or else the first match of a search. */
  reveal(): void {
    const { layout, wishes, matches } = this.state;
    const spot = this.current() ?? (wishes ? undefined : spotOf(layout, (id) => matches?.has(id) ?? false));
    const place = wishes?.places[0];
    if (spot) this.view.reveal(spot.bar, spot.row.top);
    else if (place) this.view.reveal(place, place.lane.top);
  }

  dispose(): void {
    this.observer.disconnect();
    cancelAnimationFrame(this.frame);
  }

  private readonly repaint = (): void => {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      const { state, target } = this;
      paint(this.canvas, this.view, { ...state, target, wishes: !state.spot || target ? state.wishes : undefined });
    });
  };

  private current(): Spot | undefined {
    const { cursor, state } = this;
    return cursor?.bar.id === state.selected && cursor && state.layout.rows.includes(cursor.row) ? cursor : state.spot;
  }

  private spotAt({ offsetX: x, offsetY: y }: MouseEvent): Spot | undefined {
    const { view } = this;
    const [row] = rowsWithin(this.state.layout, view.topAt(y), view.topAt(y));
    if (!row || x < view.left || y < HEADER) return undefined;
    const bar = nearest(barsWithin(row.bars, view.timeAt(x - SLACK), view.timeAt(x + SLACK)), view.timeAt(x));
    return bar && { row, bar };
  }

  private choose(spot: Spot | undefined): void {
    this.cursor = spot;
    this.state.onSelect(spot?.bar.id);
  }

  private click(event: MouseEvent): void {
    // The click that ends a move keeps the selection.
    if (!this.target) this.choose(this.spotAt(event));
    this.release();
  }

  private isMovable(spot: Spot | undefined): boolean {
    return spot !== undefined && spot.bar.id === this.state.selected && !spot.bar.isAlso;
  }

  private grip(event: PointerEvent): void {
    this.release();
    this.isGripping = event.button === 0 && this.isMovable(this.spotAt(event));
    if (this.isGripping) this.canvas.setPointerCapture(event.pointerId);
  }

  private point(event: PointerEvent): void {
    const { view, state, canvas } = this;
    if (!this.isGripping) {
      const spot = this.spotAt(event);
      canvas.title = spot ? state.describe(spot) : '';
      canvas.style.cursor = this.isMovable(spot) ? 'ns-resize' : spot ? 'pointer' : 'grab';
      return;
    }
    const y = clamp(event.offsetY, HEADER + ROW, view.height - ROW);
    view.panBy(0, (event.offsetY - y) / 3);
    const top = view.topAt(clamp(event.offsetY, HEADER, view.height));
    const lane = rowsWithin(state.layout, top, top)[0]?.lane;
    if (lane && (this.target || lane !== state.spot?.row.lane)) this.target = lane;
  }

  private drop(): void {
    const { target, state, isGripping } = this;
    this.isGripping = false;
    if (!isGripping || !target) return;
    if (state.spot && target !== state.spot.row.lane) state.onMove(state.spot.bar.id, target.name);
    // After the click that a mouse sends, and a finger does not.
    setTimeout(() => this.release());
  }

  private release(): void {
    this.isGripping = false;
    this.target = undefined;
    this.repaint();
  }

  /** Returns whether the key meant anything. */
  private press({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey) return false;
    const { view } = this;
    const arrow = ARROWS[key];
    if (arrow && shiftKey) view.panBy((arrow[0] * view.room) / 4, arrow[1] * 3 * ROW);
    else if (arrow) this.step(...arrow);
    else if (key === '+' || key === '=') view.zoomBy(ZOOM_STEP);
    else if (key === '-') view.zoomBy(1 / ZOOM_STEP);
    else if (key === '0') view.zoomBy(0);
    else if (key === 'PageDown' || key === 'PageUp') view.panBy(0, (key === 'PageUp' ? -0.8 : 0.8) * view.height);
    else if (key === 'Home' || key === 'End') view.panBy(key === 'Home' ? -1e15 : 1e15, 0);
    else if (key === 'Escape' && this.isGripping) this.isGripping = false;
    else if (key === 'Escape') this.choose(undefined);
    else return false;
    return true;
  }

  private step(across: number, down: number): void {
    const next = neighbour(this.state.layout, this.view, this.current(), across, down);
    if (!next) return;
    this.choose(next);
    this.view.reveal(next.bar, next.row.top);
  }
}
