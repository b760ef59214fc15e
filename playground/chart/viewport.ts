// What part of the plan is in view. Only time is zoomed: lanes keep their height, and scroll.

import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { type Selection, select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import type { Span } from '../../src/write/plan-lanes';
import { HEADER, HEADING, ROW } from './layout';

/** The width of the whole plan at a zoom of 1. Being constant, it keeps the view still when the canvas is resized. */
const WORLD = 1000;
/** In pixels, for a request of usual length: at first, at the least that shows a name, and at the most. */
export const [READABLE, LEGIBLE, WIDEST] = [120, 70, 20_000];

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** As much of a viewport as it takes to paint, which a sheet of paper has too. */
export type View = Pick<
  Viewport,
  'width' | 'height' | 'left' | 'room' | 'scroll' | 'share' | 'x' | 'y' | 'timeAt' | 'topAt'
>;

export class Viewport {
  width = 0;
  height = 0;
  /** The width of the lanes' names. */
  left = 0;
  scroll = 0;
  private contentHeight = 0;
  private world = scaleLinear([0, 1], [0, WORLD]);
  private scale: ScaleLinear<number, number> = this.world;
  private transform = zoomIdentity;
  private mostZoom = 1;
  private usual = 1;
  /** What can be panned to. */
  private reach: Span = { start: 0, end: 1 };
  private readonly zoom = zoom<HTMLCanvasElement, unknown>();
  private readonly target: Selection<HTMLCanvasElement, unknown, null, undefined>;

  /** Where `isGrip` holds, a drag is left to the caller. */
  constructor(
    canvas: HTMLCanvasElement,
    isGrip: () => boolean,
    private readonly onChange: () => void,
  ) {
    this.target = select(canvas);
    this.zoom
      .clickDistance(4)
      .touchable(true)
      .filter((event) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button && !isGrip()))
      .wheelDelta((event) => clamp(-event.deltaY * (event.deltaMode ? 0.1 : 0.01), -0.5, 0.5))
      .constrain((transform) => this.constrained(transform))
      .on('zoom', (event) => this.follow(event));
    this.target.call(this.zoom).on('dblclick.zoom', null);
    canvas.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
  }

  x = (time: number): number => (Number.isFinite(time) ? this.scale(time) : time);
  y = (top: number): number => HEADER + top - this.scroll;
  timeAt = (x: number): number => this.scale.invert(x);
  topAt = (y: number): number => y - HEADER + this.scroll;

  get room(): number {
    return Math.max(1, this.width - this.left);
  }

  /** The share of the lanes that is in view. */
  get share(): number {
    return (this.height - HEADER) / this.contentHeight;
  }

  resize(width: number, height: number, left: number, contentHeight: number): void {
    Object.assign(this, { width, height, left, contentHeight });
    this.panBy(0, 0);
  }

  get shown(): Span {
    return { start: this.timeAt(this.left), end: this.timeAt(this.width) };
  }

  /** Shows the beginning, at a zoom where names can be read. */
  open({ start, end }: Span, usual = end - start): void {
    const margin = Math.min(usual / 8, (end - start) / 50);
    [this.usual, this.scroll] = [usual, 0];
    this.reach = { start: start - margin, end: end + margin };
    const whole = this.reach.end - this.reach.start;
    const length = (usual * this.room) / whole >= LEGIBLE ? whole : (usual * this.room) / READABLE;
    this.show({ start: this.reach.start, end: this.reach.start + length });
  }

  /** Lets the view go that far too, and leaves it where it is. */
  include({ start, end }: Span): void {
    const { reach, shown } = this;
    const finite = [reach.start, reach.end, start, end].filter(Number.isFinite);
    this.reach = { start: Math.min(...finite), end: Math.max(...finite) };
    if (this.reach.start < reach.start || this.reach.end > reach.end) this.show(shown);
  }

  /** Puts the time near the left edge, even where nothing is booked. */
  goTo(time: number): void {
    const length = this.shown.end - this.shown.start;
    const span = { start: time - length / 20, end: time - length / 20 + length };
    this.include(span);
    this.show(span);
  }

  private show({ start, end }: Span): void {
    const world = (this.world = scaleLinear([this.reach.start, this.reach.end], [0, WORLD]));
    this.mostZoom = WIDEST / (world(start + this.usual) - world(start));
    const k = this.room / (world(end) - world(start));
    this.zoom.transform(
      this.target,
      this.constrained(zoomIdentity.translate(this.left - k * world(start), 0).scale(k)),
    );
  }

  zoomBy(factor: number): void {
    this.zoom.scaleBy(this.target, factor, [this.left + this.room / 2, 0]);
  }

  panBy(dx: number, dy: number): void {
    this.scrollBy(dy);
    this.zoom.translateBy(this.target, -dx / this.transform.k, 0);
  }

  /** Moves only what is out of view, and then to the middle. */
  reveal({ start, end }: Span, top: number): void {
    const [from, to, y] = [this.x(start), this.x(end), this.y(top)];
    const isWide = to - from > this.room;
    const isInView = isWide ? from < this.width && to > this.left : from >= this.left && to <= this.width;
    const dx = isWide
      ? Number.isFinite(from)
        ? from - this.left
        : to - this.width
      : (from + to - this.room) / 2 - this.left;
    const isLaneInView = y >= HEADER + HEADING && y + ROW <= this.height;
    this.panBy(isInView ? 0 : dx, isLaneInView ? 0 : y - HEADER - (this.height - HEADER) / 3);
  }

  private scrollBy(dy: number): void {
    this.scroll = Math.round(clamp(this.scroll + dy, 0, this.contentHeight - this.height + HEADER));
  }

  private constrained(transform: ZoomTransform): ZoomTransform {
    const least = this.room / WORLD;
    this.zoom.scaleExtent([least, Math.max(least, this.mostZoom)]);
    const k = clamp(transform.k, least, this.mostZoom);
    return zoomIdentity.translate(clamp(transform.x, this.width - k * WORLD, this.left), transform.y).scale(k);
  }

  private follow({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>): void {
    if (sourceEvent && transform.k === this.transform.k) this.scrollBy(this.transform.y - transform.y);
    this.transform = transform;
    this.scale = transform.rescaleX(this.world);
    this.onChange();
  }

  private wheel(event: WheelEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const unit = event.deltaMode ? ROW : 1;
    const [dx, dy] = event.shiftKey ? [event.deltaX || event.deltaY, 0] : [event.deltaX, event.deltaY];
    const before = this.scroll;
    this.panBy(dx * unit, dy * unit);
    // Past the last lane, the page scrolls on.
    if (Math.abs(dx) > Math.abs(dy) || this.scroll !== before) event.preventDefault();
  }
}
