// A dynamic program that sweeps over the items, and keeps only its most promising states: a beam search.
//
// A state is a choice among the items so far, known by the load that it puts on the open slots. Of two with the same
// loads the lighter is forgotten. States are compared by their loss, which is how far below the bound of the prices
// they must end: the reduced cost of each item decided against its sign, and the price of each unit left idle in a
// closed slot. Losses only rise, so no matching loses less than the best state or the best that was dropped.

import { burn, fuelLeft, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Random } from '../core/random';
import { Vec, blank } from '../core/vec';
import { coveredBy } from '../prices/prices';
import { Frontier } from './frontier';

const MOST_BYTES = 48_000_000;
// Each turn earns its share of the steps, and the beam is as wide as its savings allow. So it can pass a few crowded
// places without dropping a state. Tuned on temporal knapsacks.
const ADVANCE = 0.25;
const SAVED_PER_STATE = 2000;
const BINS = 256;

/** A choice. Its row of loads follows it in memory. */
@unmanaged
class State {
  loss: f64;
  /** The sum of each load times its slot's key. */
  hash: u64;
  /** A bit for each turn since the last multiple of 64, and the record of those before. */
  recent: u64;
  earlier: i32;

  @inline
  at(place: i32): usize {
    return changetype<usize>(this) + HEADER + (usize(place) << 2);
  }
}
const HEADER = 32;

@unmanaged
export class Beam {
  taken: Vec<u8>;
  /** Once it has ended, no matching loses less than this. */
  leastLoss: f64 = Infinity;
  private excess: Vec<f64>;
  private frontier: Frontier;
  private turn: i32 = 0;
  private bytes: i32;
  /** The first `count` are alive, and the others spare. */
  private states: Vec<State>;
  private count: i32 = 1;
  private mostWidth: i32;
  private savings: f64;
  /** A choice that loses more than this is not tried. */
  private cutoff: f64 = Infinity;
  private spread: f64 = Infinity;
  private key: Vec<u64>;
  private table: Vec<i32>;
  private bins: Vec<i32> = blank<i32>(BINS + 1);
  private recordBits: Vec<u64>;
  private recordEarlier: Vec<i32>;
  private records: i32 = 0;
  /** The item whose turn it is, block by block: the place, its units, and the most load beside which they fit. */
  private place: Vec<i32>;
  private units: Vec<i32>;
  private limit: Vec<i32>;

  constructor(
    public packing: Packing,
    /** The running total of the prices. */
    private paidBefore: Vec<f64>,
    /** About as many as it may take. */
    private steps: f64,
    random: Random,
  ) {
    const excess = (this.excess = blank<f64>(packing.items));
    for (let item = 0; item < packing.items; item++) excess[item] = coveredBy(packing, item, paidBefore) - packing.weight[item];
    const frontier = (this.frontier = new Frontier(packing, excess, random.below(2) == 0));
    const size = frontier.size;
    const bytes = (this.bytes = HEADER + 4 * size);
    const stages = (packing.items >> 6) + 1;
    this.savings = ADVANCE * steps;
    const width = (this.mostWidth = i32(max(1, min(steps / SAVED_PER_STATE, f64(MOST_BYTES / (2 * bytes + 12 * stages))))));
    const rows = changetype<usize>(blank<u8>(2 * width * bytes));
    memory.fill(rows, 0, bytes);
    const states = (this.states = blank<State>(2 * width));
    for (let i = 0; i < 2 * width; i++) states[i] = changetype<State>(rows + i * bytes);
    this.taken = blank<u8>(packing.items);
    const key = (this.key = blank<u64>(packing.slots));
    for (let slot = 0; slot < packing.slots; slot++) key[slot] = (u64(random.next()) << 32) | random.next();
    this.table = blank<i32>(8 * width);
    this.recordBits = blank<u64>(stages * width);
    this.recordEarlier = blank<i32>(stages * width);
    this.place = blank<i32>(size >> 2);
    this.units = blank<i32>(size);
    this.limit = blank<i32>(size);
  }

  /** Returns true once `taken` is the best matching that it found. */
  advance(): bool {
    const items = this.packing.items;
    while (this.turn < items) {
      if (!hasFuel()) return false;
      const fuel = fuelLeft();
      this.branch(this.frontier.order[this.turn]);
      this.closeAndMerge();
      this.savings += ((1 - ADVANCE) * this.steps) / items - (fuel - fuelLeft());
      if ((++this.turn & 63) == 0 || this.turn == items) this.record();
    }
    // All slots are closed, so one state is left.
    this.leastLoss = min(this.leastLoss, this.states[0].loss);
    for (let turn = items - 1, record = this.records - 1; turn >= 0; turn--) {
      this.taken[this.frontier.order[turn]] = u8((this.recordBits[record] >> u64(turn)) & 1);
      if ((turn & 63) == 0) record = this.recordEarlier[record];
    }
    return true;
  }

  private branch(item: i32): void {
    const packing = this.packing;
    const states = this.states;
    const place = this.place;
    const units = this.units;
    const limit = this.limit;
    let blocks = 0;
    let hash: u64 = 0;
    for (let range = packing.offset[item], block = -1; range < packing.offset[item + 1]; range++) {
      for (let slot = packing.from[range]; slot < packing.to[range]; slot++) {
        if (slot >> 2 != block) {
          block = slot >> 2;
          units.setLanes(4 * blocks, i32x4.splat(0));
          limit.setLanes(4 * blocks, i32x4.splat(i32.MAX_VALUE));
          place[blocks++] = this.frontier.placeOf(slot & ~3);
        }
        units[4 * blocks - 4 + (slot & 3)] = packing.unitsOf(range);
        limit[4 * blocks - 4 + (slot & 3)] = packing.capacityAt(slot) - packing.unitsOf(range);
        hash += this.key[slot] * packing.unitsOf(range);
      }
    }
    const forTaking = max(this.excess[item], 0);
    const forLeaving = max(-this.excess[item], 0);
    let steps = 60 + 20 * blocks + 3 * this.count;
    for (let i = 0, count = this.count; i < count; i++) {
      let state = states[i];
      const loss = state.loss;
      const isWorthBoth = loss + forTaking + forLeaving <= this.cutoff;
      state.loss += forLeaving;
      if (!isWorthBoth) {
        this.leastLoss = min(this.leastLoss, loss + forTaking + forLeaving);
        if (forLeaving == 0) continue;
      }
      let block = 0;
      while (block < blocks && !v128.any_true(i32x4.gt_s(v128.load(state.at(place[block])), limit.lanes(4 * block)))) block++;
      steps += 4 + block;
      if (block < blocks) continue;
      if (isWorthBoth) {
        const child = states[this.count++];
        memory.copy(changetype<usize>(child), changetype<usize>(state), this.bytes);
        state = child;
        steps += 20 + (this.bytes >> 3);
      }
      state.loss = loss + forTaking;
      state.hash += hash;
      state.recent |= u64(1) << u64(this.turn);
      for (block = 0; block < blocks; block++) {
        const at = state.at(place[block]);
        v128.store(at, i32x4.add(v128.load(at), units.lanes(4 * block)));
      }
    }
    burn(steps);
  }

  /** Charges for what is idle in the slots that close, and keeps one of the states that are then alike. */
  private closeAndMerge(): void {
    const states = this.states;
    const closing = this.frontier.closing;
    const table = this.table;
    const first = closing.start[this.turn];
    const end = closing.start[this.turn + 1];
    const bits = 33 - clz(this.count);
    table.clear(1 << bits);
    burn(this.count * (16 + 3 * (end - first)));
    let least: f64 = Infinity;
    let most: f64 = 0;
    let kept = 0;
    for (let i = 0; i < this.count; i++) {
      const state = states[i];
      for (let at = first; at < end; at++) {
        const slot = closing.members[at];
        const address = state.at(this.frontier.placeOf(slot));
        const held = load<i32>(address);
        store<i32>(address, 0);
        state.loss += (this.paidBefore[slot + 1] - this.paidBefore[slot]) * (this.packing.capacityAt(slot) - held);
        state.hash -= this.key[slot] * held;
      }
      least = select(state.loss, least, state.loss < least);
      most = select(state.loss, most, state.loss > most);
      let cell = i32(state.hash >> u64(64 - bits));
      while (table[cell] && !this.isAlike(states[table[cell] - 1], state)) cell = (cell + 1) & ((1 << bits) - 1);
      if (!table[cell]) table[cell] = ++kept;
      else if (states[table[cell] - 1].loss <= state.loss) continue;
      states[i] = states[table[cell] - 1];
      states[table[cell] - 1] = state;
    }
    this.count = kept;
    const width = i32(max(1, min(this.savings / SAVED_PER_STATE, f64(this.mostWidth))));
    if (kept > width) this.narrow(width - (width >> 3), least, most);
    else if (2 * kept < width) this.spread = Infinity;
    this.cutoff = least + this.spread;
  }

  @inline
  private isAlike(a: State, b: State): bool {
    if (a.hash != b.hash) return false;
    let place = this.frontier.size - 4;
    while (place >= 0 && !v128.any_true(v128.xor(v128.load(a.at(place)), v128.load(b.at(place))))) place -= 4;
    return place < 0;
  }

  /** Keeps the states that lose least. */
  private narrow(room: i32, least: f64, most: f64): void {
    const states = this.states;
    const bins = this.bins;
    const scale = BINS / (most - least + 1e-9);
    bins.clear(BINS + 1);
    for (let i = 0; i < this.count; i++) bins[i32((states[i].loss - least) * scale)] += 1;
    let last = 0;
    for (; bins[last] < room; last++) room -= bins[last];
    this.spread = (last + 1) / scale;
    let kept = 0;
    for (let i = 0; i < this.count; i++) {
      const state = states[i];
      const bin = i32((state.loss - least) * scale);
      if (bin < last || (bin == last && room-- > 0)) {
        states[i] = states[kept];
        states[kept++] = state;
      } else if (state.loss < this.leastLoss) this.leastLoss = state.loss;
    }
    burn(100 + 8 * this.count);
    this.count = kept;
  }

  private record(): void {
    for (let i = 0; i < this.count; i++) {
      const state = this.states[i];
      this.recordBits[this.records] = state.recent;
      this.recordEarlier[this.records] = state.earlier;
      state.earlier = this.records++;
      state.recent = 0;
    }
  }
}
