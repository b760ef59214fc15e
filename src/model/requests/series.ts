import type { Interval } from '../types';
import type { Model } from './model';
import { type Owner, addIntervals } from './times';

interface Rows {
  readonly from: number;
  readonly to: number;
}

/** Adds lists of intervals to the model. A timetable offers the same weekly series to every class, so each is kept once. */
export class Series {
  private readonly byHash = new Map<number, Rows>();

  constructor(private readonly model: Model) {}

  add(intervals: readonly Interval[], owner: Owner): Rows {
    const { model } = this;
    const from = model.first.length;
    addIntervals(model, intervals, model.ends, owner);
    const added = { from, to: model.first.length };
    if (added.to === from + 1) return added;
    let hash = 0;
    for (let at = from; at < added.to; at++)
      hash = Math.imul(hash ^ (7 * model.first[at] + 61 * model.last[at]), 0x9e3779b1) >> 2;
    const known = this.byHash.get(hash);
    if (known && this.areAlike(known, added)) {
      this.truncate(from);
      return known;
    }
    this.byHash.set(hash, added);
    return added;
  }

  dropFrom(interval: number): void {
    if (interval < this.model.first.length) this.byHash.clear();
    this.truncate(interval);
  }

  private truncate(length: number): void {
    const { first, last, halfOpen } = this.model;
    first.length = last.length = halfOpen.length = length;
  }

  private areAlike(a: Rows, b: Rows): boolean {
    const { first, last, halfOpen } = this.model;
    if (a.to - a.from !== b.to - b.from) return false;
    for (let i = a.from, k = b.from; i < a.to; i++, k++) {
      if (first[i] !== first[k] || last[i] !== last[k] || halfOpen[i] !== halfOpen[k]) return false;
    }
    return true;
  }
}
