import type { TimeKind } from '../io/reading';
import { DAY } from '../io/values/dates';

const MINUTE = 60_000;
const CALENDAR_STEPS = [1 / 60, 1 / 12, 1 / 4, 1, 5, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10_080, 20_160].map(
  (minutes) => minutes * MINUTE,
);

/** Maps times to positions. Infinite times go to the two ends. */
export class Axis {
  private readonly from: number;
  private readonly to: number;

  constructor(
    times: Iterable<number>,
    private readonly left: number,
    private readonly right: number,
  ) {
    let [from, to] = [Infinity, -Infinity];
    for (const time of times) if (Number.isFinite(time)) [from, to] = [Math.min(from, time), Math.max(to, time)];
    [this.from, this.to] = from < to ? [from, to] : from === to ? [from - 1, from + 1] : [0, 1];
  }

  x(time: number): number {
    // Halving first keeps the span of two huge times finite.
    const share = (time / 2 - this.from / 2) / (this.to / 2 - this.from / 2) || 0;
    return this.left + Math.min(1, Math.max(0, share)) * (this.right - this.left);
  }

  /** At most `most` + 1 round times. */
  ticks(kind: TimeKind, most: number): number[] {
    const rough = this.to / most - this.from / most;
    const isCalendar = kind !== 'number' && rough > 500;
    const step = isCalendar
      ? (CALENDAR_STEPS.find((size) => size >= rough) ?? roundUp(rough / DAY) * DAY)
      : roundUp(rough);
    const first = Math.ceil(this.from / step);
    const ticks = Array.from({ length: most + 1 }, (_, i) => Number(((first + i) * step).toPrecision(15)));
    return [...new Set(ticks)].filter((time) => time >= this.from && time <= this.to);
  }
}

function roundUp(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return ([1, 2, 5].find((factor) => factor * power >= size) ?? 10) * power;
}
