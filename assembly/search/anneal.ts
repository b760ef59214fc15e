// Simulated annealing on one move: insert a node, and evict the neighbours that are held.
//
// `gain[v]` is always what inserting v would change, so a sweep compares 16 gains at a time with ready-made random
// thresholds and touches only the few nodes that pass. The thresholds are logistic and lie above 0 on average: a move
// that changes nothing is made on one visit in eight, and a free node is taken at once. Making every such move, as
// Metropolis does, drives the set along the sweep and loses 3%.
//
// Worths are rounded and include the prices' bonus. They only steer: `held` is always independent, and is judged by
// true weight.

import { burn, hasFuel } from '../core/fuel';
import { Random } from '../core/random';
import { Vec, blank, filled, zeros } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { Guide } from './guide';
import { mergeIntoBest } from './merge';

/** The worth of a typical node. The largest worth leaves room for the sums of an i32. */
const TYPICAL = 4096;
const MOST_WORTH: f64 = 4194304;
/** Taken off the gain of a node that is held or in a closed component. */
const BARRED = 1 << 29;
const LANES = 16;
/** Each run of this many nodes reads the thresholds from a random place. */
const BLOCK = 1024;

// Tuned on 100,000-edge booking problems and sparse graphs. Temperatures are in typical weights.
const HOT_EVEN = 0.15;
const COLD_EVEN = 0.075;
const HOT_UNEVEN = 0.25;
const COLD_UNEVEN = 0.08;
/** The mean threshold, in temperatures. */
const RELUCTANCE: f32 = 2;
const LAST_STRENGTH = 0.1;
/** From here on there is no bonus, and the temperature falls to 0. */
const QUENCH = 0.95;

@unmanaged
export class Annealer {
  private held: Vec<u8>;
  private worth: Vec<i32>;
  private gain: Vec<i32>;
  private evicted: Vec<i32>;
  private draws: i32;
  private threshold: Vec<i32>;
  private stage: f64 = -1;
  private strength: f64 = 0;
  /** How many nodes still have the worth of the stage before. Each block catches up when its turn comes. */
  private stale: i32 = 0;
  private block: i32 = 0;

  constructor(
    private remainder: Remainder,
    private guide: Guide,
    private stages: f64,
    private random: Random,
  ) {
    const nodes = remainder.graph.nodes;
    const draws = (this.draws = min(8 * nodes, 32768));
    const length = draws + min(nodes, BLOCK) + LANES;
    this.held = zeros<u8>(nodes);
    this.worth = zeros<i32>(nodes);
    this.gain = filled<i32>(nodes + LANES, -BARRED);
    this.evicted = blank<i32>(nodes + 1);
    this.threshold = blank<i32>(length);
    for (let node = 0; node < nodes; node++) if (remainder.isOpen(remainder.componentOf[node])) this.gain[node] = 0;
  }

  /** `progress` rises from 0 to 1 over the calls of one run. */
  advance(progress: f64): void {
    const stage = (floor(progress * this.stages) + 1) / this.stages;
    if (stage != this.stage) this.enter(stage);
    const nodes = this.remainder.graph.nodes;
    do {
      const end = min(this.block + BLOCK, nodes);
      if (this.stale > 0) this.setWorths(this.block, end);
      this.sweep(this.block, end);
      this.block = end < nodes ? end : 0;
    } while (hasFuel());
  }

  keepBest(): void {
    mergeIntoBest(this.remainder, this.held);
  }

  private enter(stage: f64): void {
    const guide = this.guide;
    const hot = guide.between(HOT_EVEN, HOT_UNEVEN);
    const cold = guide.between(COLD_EVEN, COLD_UNEVEN);
    const isQuench = stage > QUENCH;
    this.stage = stage;
    this.strength = isQuench ? 0 : 1 + (LAST_STRENGTH - 1) * stage;
    this.stale = this.remainder.graph.nodes;
    const temperature = isQuench ? (0.7 * cold * (1 - stage)) / (1 - QUENCH) : hot + ((cold - hot) * stage) / QUENCH;
    // Fresh noise for each stage, since one small table would hold the same few rare draws throughout.
    const length = this.draws + min(this.remainder.graph.nodes, BLOCK) + LANES;
    for (let i = 0; i < length; i++) {
      const chance = this.random.fraction();
      this.threshold[i] = i32((roughLog(f32(chance / (1 - chance))) + RELUCTANCE) * f32(TYPICAL * temperature));
    }
    burn(4 * length);
  }

  private setWorths(start: i32, end: i32): void {
    const graph = this.remainder.graph;
    const scale = TYPICAL / this.guide.typical;
    this.stale -= end - start;
    for (let node = start; node < end; node++) {
      const exact = (graph.weight[node] + this.strength * this.guide.bonus[node]) * scale;
      const worth = exact < 1 ? 1 : i32(exact < MOST_WORTH ? exact : MOST_WORTH);
      const change = worth - this.worth[node];
      this.worth[node] = worth;
      this.gain[node] += change;
      if (!this.held[node] || change == 0) continue;
      for (let arc = graph.offset[node], last = graph.offset[node + 1]; arc < last; arc++) {
        this.gain[graph.neighbour[arc]] -= change;
      }
    }
    burn(8 * (end - start));
  }

  @inline
  private sweep(start: i32, end: i32): void {
    const gain = this.gain;
    const threshold = this.threshold;
    const shift = this.random.below(this.draws) - start;
    for (let base = start; base < end; base += LANES) {
      const low = i16x8.narrow_i32x4_s(
        passing(gain, threshold, base, shift),
        passing(gain, threshold, base + 4, shift),
      );
      const high = i16x8.narrow_i32x4_s(
        passing(gain, threshold, base + 8, shift),
        passing(gain, threshold, base + 12, shift),
      );
      for (let passed = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)); passed; passed &= passed - 1) {
        const node = base + ctz(passed);
        // An earlier move among these 16 may have changed the gain.
        if (gain[node] > threshold[node + shift] && !this.held[node]) this.insert(node);
      }
    }
    burn(10 + ((end - start) >> 3));
  }

  @inline
  private insert(node: i32): void {
    const offset = this.remainder.graph.offset;
    const neighbour = this.remainder.graph.neighbour;
    const gain = this.gain;
    const held = this.held;
    const evicted = this.evicted;
    const worth = this.worth[node];
    let count = 0;
    for (let arc = offset[node], end = offset[node + 1]; arc < end; arc++) {
      const other = neighbour[arc];
      gain[other] -= worth;
      evicted[count] = other;
      count += held[other];
    }
    held[node] = 1;
    gain[node] -= BARRED;
    let steps = 40 + offset[node + 1] - offset[node];
    for (let i = 0; i < count; i++) {
      const loser = evicted[i];
      const freed = this.worth[loser];
      held[loser] = 0;
      gain[loser] += BARRED;
      for (let arc = offset[loser], end = offset[loser + 1]; arc < end; arc++) gain[neighbour[arc]] += freed;
      steps += 20 + offset[loser + 1] - offset[loser];
    }
    burn(steps);
  }
}

@inline
function passing(gain: Vec<i32>, threshold: Vec<i32>, node: i32, shift: i32): v128 {
  return i32x4.gt_s(gain.lanes(node), threshold.lanes(node + shift));
}

/** A float's bits rise with its logarithm, to within 0.03. */
@inline
export function roughLog(value: f32): f32 {
  return (f32(reinterpret<i32>(value)) / 8388608 - 126.957) * Mathf.LN2;
}
