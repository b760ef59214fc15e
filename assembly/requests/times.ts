// The requests' intervals. Real ones repeat all the time, so each provider sorts only the distinct ones, its spans.

import { mark, rewind } from '../core/arena';
import { Vec, blank, filled } from '../core/vec';

const NONE = -1;

@unmanaged
export class Times {
  /** A span has the number of the first interval that is like it. */
  spanOf: Vec<i32>;

  /** Alternative a owns the closed intervals offset[a] .. offset[a + 1], which ascend and are disjoint. */
  constructor(
    public count: i32,
    public offset: Vec<i32>,
    public first: Vec<f64>,
    private last: Vec<f64>,
    /** 1 where an interval was given as ending just after `last`. */
    private halfOpen: Vec<u8>,
    private isInclusive: bool,
  ) {
    const spanOf = (this.spanOf = blank<i32>(count));
    const scratch = mark();
    const bits = 33 - clz(count | 1);
    const table = filled<i32>(1 << bits, NONE);
    for (let i = 0; i < count; i++) {
      let at = i32(mix(mix(reinterpret<u64>(first[i])) + reinterpret<u64>(last[i])) >> u64(64 - bits));
      for (; table[at] != NONE; at = (at + 1) & ((1 << bits) - 1)) {
        const other = table[at];
        if (first[other] == first[i] && last[other] == last[i] && halfOpen[other] == halfOpen[i]) break;
      }
      if (table[at] == NONE) table[at] = i;
      spanOf[i] = table[at];
    }
    rewind(scratch);
  }

  @inline
  countOf(alternative: i32): i32 {
    return this.offset[alternative + 1] - this.offset[alternative];
  }

  /** The last moment at which a provider with that turnaround is still taken. */
  lastHeld(span: i32, turnaround: f64): f64 {
    const last = this.last[span];
    if (turnaround == 0) return last;
    const end = (this.halfOpen[span] ? -justBefore(-last) : last) + turnaround;
    return this.isInclusive ? end : end > last ? justBefore(end) : last;
  }
}

@inline
function mix(bits: u64): u64 {
  return (bits ^ (bits >> 32)) * 0x9e3779b97f4a7c15;
}

function justBefore(time: f64): f64 {
  return time == 0 ? -f64.MIN_VALUE : reinterpret<f64>(reinterpret<i64>(time) + (time > 0 ? -1 : 1));
}
