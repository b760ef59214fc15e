// The overlap graph, by a sweep over slots, in time linear in the overlaps.
//
// With the ranges in order of beginning, those that meet a range are two lists: the ones still active when it
// begins, and the run of later ones that begin before it ends. Both are copied to the range's item, and a second
// pass drops the repeats that arise where two items meet more than once.

import { mark, rewind } from '../core/arena';
import { burn, hasFuel } from '../core/fuel';
import { Graph } from '../core/graph';
import { Packing } from '../core/packing';
import { Vec, blank, filled } from '../core/vec';

@unmanaged
export class OverlapBuilder {
  graph: Graph;
  private scratch: usize;
  // For each range in order of beginning: its item, its slots, and where its neighbours go.
  private item: Vec<i32>;
  private from: Vec<i32>;
  private to: Vec<i32>;
  private target: Vec<i32>;
  /** Where the next range that begins in each slot goes in that order. */
  private place: Vec<i32>;
  /** The ranges that are active in the sweep's slot: their items, and where they end. */
  private active: Vec<i32>;
  private activeTo: Vec<i32>;
  private activeCount: i32 = 0;
  /** The last node that each node was seen next to. */
  private seenBy: Vec<i32>;
  private placed: i32 = 0;
  private swept: i32 = 0;
  private cleaned: i32 = 0;
  private arcs: i32 = 0;

  /** The caller has checked `overlaps`: twice that many arcs must fit. */
  constructor(
    private packing: Packing,
    spareArcs: i32,
  ) {
    const ranges = packing.ranges;
    const offset = blank<i32>(packing.items + 1);
    const capacity = 2 * i32(packing.overlaps) + 1 + spareArcs;
    this.graph = new Graph(packing.items, offset, blank<i32>(capacity), capacity, packing.weight);
    this.scratch = mark();
    this.item = blank<i32>(ranges);
    this.from = blank<i32>(ranges);
    this.to = blank<i32>(ranges);
    this.target = blank<i32>(ranges);
    this.active = blank<i32>(ranges);
    this.activeTo = blank<i32>(ranges);
    this.seenBy = filled<i32>(packing.items, -1);
    this.place = blank<i32>(packing.slots);
    this.place.copyFrom(packing.begunBefore, packing.slots);
    offset[0] = 0;
  }

  advance(): Graph | null {
    const ranges = this.packing.ranges;
    while (this.placed < this.graph.nodes && hasFuel()) burn(30 * this.placeRanges(this.placed++));
    while (this.swept < ranges && hasFuel()) burn(30 + this.listNeighbours(this.swept++));
    while (this.cleaned < this.graph.nodes && hasFuel()) burn(10 + this.dropRepeats(this.cleaned++));
    if (this.swept < ranges || this.cleaned < this.graph.nodes) return null;
    this.graph.offset[this.graph.nodes] = this.arcs;
    rewind(this.scratch);
    return this.graph;
  }

  @inline
  private placeRanges(item: i32): i32 {
    const packing = this.packing;
    let arcs = this.graph.offset[item];
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      const from = packing.from[range];
      const at = this.place[from];
      this.place[from] = at + 1;
      this.item[at] = item;
      this.from[at] = from;
      this.to[at] = packing.to[range];
      this.target[at] = arcs;
      arcs += packing.around(range);
    }
    this.graph.offset[item + 1] = arcs;
    return packing.offset[item + 1] - packing.offset[item];
  }

  @inline
  private listNeighbours(range: i32): i32 {
    const active = this.active;
    const activeTo = this.activeTo;
    const from = this.from[range];
    let kept = this.activeCount;
    if (range > 0 && from != this.from[range - 1]) {
      kept = 0;
      for (let i = 0, count = this.activeCount; i < count; i++) {
        const to = activeTo[i];
        active[kept] = active[i];
        activeTo[kept] = to;
        kept += i32(to > from);
      }
    }
    const later = this.packing.begunBefore[this.to[range]] - range - 1;
    copyRun(active, 0, kept, this.graph.neighbour, this.target[range]);
    copyRun(this.item, range + 1, later, this.graph.neighbour, this.target[range] + kept);
    active[kept] = this.item[range];
    activeTo[kept] = this.to[range];
    this.activeCount = kept + 1;
    return kept + later;
  }

  @inline
  private dropRepeats(node: i32): i32 {
    const neighbour = this.graph.neighbour;
    const seenBy = this.seenBy;
    const start = this.graph.offset[node];
    const end = this.graph.offset[node + 1];
    let arcs = this.arcs;
    this.graph.offset[node] = arcs;
    for (let arc = start; arc < end; arc++) {
      const other = neighbour[arc];
      neighbour[arcs] = other;
      arcs += i32(seenBy[other] != node);
      seenBy[other] = node;
    }
    this.arcs = arcs;
    return end - start;
  }
}

/** Four at a time. The last four overlap those before, so that nothing beyond the run is written. */
@inline
function copyRun(source: Vec<i32>, start: i32, count: i32, target: Vec<i32>, at: i32): void {
  if (count >= 4) {
    for (let i = 0; i < count - 4; i += 4) target.setLanes(at + i, source.lanes(start + i));
    target.setLanes(at + count - 4, source.lanes(start + count - 4));
  } else for (let i = 0; i < count; i++) target[at + i] = source[start + i];
}
