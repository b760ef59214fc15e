// Turns pointers and keys into views, selections and moves, and repaints at most once a frame.

import { DAY } from '../../src/io/values/dates';
import type { Span } from '../../src/write/plan-lanes';
import { HEADER, type PlacedLane, ROW, type Spot, barsWithin, nearest, rowsWithin, spotOf } from './layout';
import { neighbour } from './neighbour';
import { type Draft, type Scene, paint } from './paint';
import { CanvasPen } from './pen';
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
  onMove(id: string, to: string, from: string): void;
  /** Empty time in a room was dragged over. */
  onMark?(room: string, span: Span): void;
}

export const ZOOM_STEP = 1.6;
/** How far from a bar, in pixels, a click still selects it. */
const SLACK = 3;
/** How far a drag over empty time must go, in pixels, to be no click. */
const LEAST_MARK = 6;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export class Controller {
  readonly view: Viewport;
  private readonly observer = new ResizeObserver(() => this.update(this.state));
  private isOpen = false;
  private frame = 0;
  private isGripping = false;
  private target: PlacedLane | undefined;
  /** The lane of the bar that is being moved. */
  private origin: PlacedLane | undefined;
  /** Where a drag over empty time began, and what it has covered. */
  private anchor: { readonly room: string; readonly x: number } | undefined;
  private marked: Draft | undefined;
  /** Where the arrow keys left off, since a request may have many bars. */
  private cursor: Spot | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private state: ChartState,
  ) {
    this.view = new Viewport(canvas, () => this.isGripping || this.anchor !== undefined, this.repaint);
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
    const names = [...state.layout.lanes.keys(), ...state.layout.sections.map(({ kind }) => `${kind} free`)];
    const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
    this.view.resize(
      width,
      height,
      Math.round(clamp(22 + 7 * longest, 56, Math.min(200, width / 3))),
      state.layout.height,
    );
    if (!this.isOpen) {
      this.isOpen = true;
      this.view.open(state.extent, state.usual);
      const { now = -Infinity } = state;
      if (now > (this.view.shown.start + this.view.shown.end) / 2) this.view.goTo(now);
      this.reveal();
    }
    this.view.include(state.extent);
  }

  /** Brings the selection into view, or else the first match of a search. */
  reveal(): void {
    const { layout, wishes, matches, draft } = this.state;
    if (!this.isOpen) return;
    if (draft) {
      this.view.include(draft);
      return this.view.reveal(draft, layout.lanes.get(draft.rooms[0])?.top ?? this.view.scroll + ROW);
    }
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
      const wishes = !state.spot || target ? state.wishes : undefined;
      const pen = new CanvasPen(this.canvas, this.view.width, this.view.height);
      paint(pen, this.view, { ...state, target, wishes, draft: this.marked ?? state.draft });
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
    if (!this.target && !this.marked) this.choose(this.spotAt(event));
    this.release();
  }

  private isMovable(spot: Spot | undefined): boolean {
    return spot !== undefined && spot.bar.id === this.state.selected && !spot.bar.isAlso;
  }

  private grip(event: PointerEvent): void {
    this.release();
    const spot = this.spotAt(event);
    this.isGripping = event.button === 0 && this.isMovable(spot);
    this.origin = spot?.row.lane;
    // A finger has no other way to pan, and so marks only while a booking is being typed.
    const mayMark = event.button === 0 && (event.pointerType !== 'touch' || this.state.draft !== undefined);
    const room = mayMark && !spot ? this.markableAt(event) : undefined;
    this.anchor = room === undefined ? undefined : { room, x: event.offsetX };
    if (this.isGripping || this.anchor) this.canvas.setPointerCapture(event.pointerId);
  }

  private markableAt({ offsetX: x, offsetY: y }: MouseEvent): string | undefined {
    const { view, state } = this;
    if (!state.onMark || x < view.left || y < HEADER) return undefined;
    return rowsWithin(state.layout, view.topAt(y), view.topAt(y))[0]?.lane.name;
  }

  private mark(x: number): void {
    const { view, state, anchor } = this;
    if (!anchor || (!this.marked && Math.abs(x - anchor.x) < LEAST_MARK)) return;
    const [from, to] = [anchor.x, clamp(x, view.left, view.width)].sort((a, b) => a - b).map(view.timeAt);
    const grain = state.layout.isNightly ? DAY : state.times === 'number' ? 1 : DAY / 96;
    this.marked = { rooms: [anchor.room], start: Math.floor(from / grain) * grain, end: Math.ceil(to / grain) * grain };
    this.repaint();
  }

  private point(event: PointerEvent): void {
    const { view, state, canvas } = this;
    if (this.anchor) return this.mark(event.offsetX);
    if (!this.isGripping) {
      const spot = this.spotAt(event);
      canvas.title = spot ? state.describe(spot) : '';
      canvas.style.cursor = this.isMovable(spot)
        ? 'ns-resize'
        : spot
          ? 'pointer'
          : this.markableAt(event)
            ? 'cell'
            : 'grab';
      return;
    }
    const y = clamp(event.offsetY, HEADER + ROW, view.height - ROW);
    view.panBy(0, (event.offsetY - y) / 3);
    const top = view.topAt(clamp(event.offsetY, HEADER, view.height));
    const lane = rowsWithin(state.layout, top, top)[0]?.lane;
    if (lane && (this.target || lane !== this.origin)) this.target = lane;
  }

  private drop(): void {
    const { target, origin, marked, state, isGripping } = this;
    [this.isGripping, this.anchor] = [false, undefined];
    if (marked) state.onMark?.(marked.rooms[0], marked);
    else if (!isGripping || !target) return;
    else if (state.spot && target !== origin) state.onMove(state.spot.bar.id, target.name, origin!.name);
    // After the click that a mouse sends, and a finger does not.
    setTimeout(() => this.release());
  }

  private release(): void {
    this.isGripping = false;
    this.target = this.anchor = this.marked = undefined;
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
    else if (key === 'Escape' && (this.isGripping || this.anchor)) this.release();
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
