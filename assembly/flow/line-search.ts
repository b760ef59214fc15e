// Solves one line after another by the flow, with all other lines as they are.
//
// It suits bookings, where an item has one range on a provider's line and otherwise only its request's slot. Items
// that conflict elsewhere too are tested as they are taken, so the matching is valid for any packing.

import { Beam } from '../beam/beam';
import { mark, rewind } from '../core/arena';
import { Buckets } from '../core/buckets';
import { burn, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Random } from '../core/random';
import { Vec, blank, sequence, zeros } from '../core/vec';
import { IN, OPEN, OUT } from '../paper/greedy';
import { Prices } from '../prices/prices';
import { Lines } from '../slots/lines';
import { Occupancy } from '../slots/occupancy';
import { Flow, wantsPrices } from './flow';

const NONE = -1;
/** The flow counts in whole numbers, so profits are scaled up to this total. */
const TOTAL_PROFIT: f64 = 281474976710656;

// At the optimal prices most items tie. These nudges, in mean weights, were tuned on a hotel with changes of room type.
const FOR_SHARE = 0.2;
const NOISE = 0.05;
const AFTER_DIVE = 0.25;
/** The nudges spoil the prices as a start, so up to this capacity the flow starts empty. */
const MOST_COLD = 200;

/** Each item's line, or NONE where it does not have exactly one range that is more than a request's slot, of one unit. */
function findMainLines(packing: Packing, lines: Lines, takesUnits: bool): Vec<i32> {
  const mainLine = blank<i32>(packing.items);
  for (let item = 0; item < packing.items; item++) {
    let count = 0;
    for (let range = packing.offset[item]; range < packing.offset[item + 1]; range++) {
      const line = lines.lineOf[packing.from[range]];
      if (lines.start[line + 1] - lines.start[line] == 1 && packing.capacityAt(packing.from[range]) == 1) continue;
      mainLine[item] = line;
      count += takesUnits || packing.unitsOf(range) == 1 ? 1 : 2;
    }
    if (count != 1) mainLine[item] = NONE;
  }
  return mainLine;
}

/** The share of the items that the flow can decide. */
export function shareOnLines(packing: Packing, takesUnits: bool): f64 {
  const scratch = mark();
  const mainLine = findMainLines(packing, new Lines(packing), takesUnits);
  let count: f64 = 0;
  for (let item = 0; item < packing.items; item++) count += f64(mainLine[item] != NONE);
  rewind(scratch);
  return count / max(packing.items, 1);
}

@unmanaged
export class LineSearch {
  private held: Vec<u8>;
  private packing: Packing;
  private lines: Lines;
  private members: Buckets;
  private occupancy: Occupancy;
  /** The lines that have members, in the order of their turns. */
  private order: Vec<i32>;
  private turns: i32 = 0;
  private turn: i32 = 0;
  private done: i32 = 0;
  /** The running total of the settled prices. */
  private paidBefore: Vec<f64>;
  private flow: Flow | null = null;
  private beam: Beam | null = null;
  private scratch: usize = 0;

  /** Goes on from a matching. With none it dives: an item then pays for the slots that it takes from other lines. */
  constructor(
    private prices: Prices,
    private start: Vec<u8> | null,
    /** The beam's steps for each item of a line with units. With none, items of several units stay as they are. */
    private beamSteps: f64,
    private random: Random,
  ) {
    const packing = (this.packing = prices.packing);
    const lines = (this.lines = new Lines(packing));
    this.members = new Buckets(findMainLines(packing, lines, beamSteps > 0), packing.items, lines.count);
    this.occupancy = new Occupancy(packing.slots, packing.capacity);
    this.held = zeros<u8>(packing.items);
    this.order = blank<i32>(lines.count);
    this.paidBefore = prices.settledBefore();
    for (let line = 0; line < lines.count; line++) if (this.members.size(line) > 0) this.order[this.turns++] = line;
    random.shuffle(this.order, this.turns);
    if (start) this.held.copyFrom(start, packing.items);
    for (let item = 0; item < packing.items; item++) if (this.held[item]) this.occupancy.take(packing, item);
    burn(20 * packing.items);
  }

  /** Solves lines until they hold this many items. Then returns the matching, or for a dive the decisions. */
  advance(items: i32): Vec<u8> | null {
    const members = this.members;
    for (; this.turn < this.turns && this.done < items; this.turn++) {
      const line = this.order[this.turn];
      if (!hasFuel()) return null;
      if (!this.flow && !this.beam) this.begin(line);
      const flow = this.flow;
      const beam = changetype<Beam>(this.beam);
      if (!(flow ? flow.advance() : beam.advance())) return null;
      this.end(line, flow ? flow.packing : beam.packing, flow ? flow.taken : beam.taken);
      this.done += members.size(line);
    }
    return this.start ? this.held : this.decisions();
  }

  /** Of the lines that have had their turn, the held items are in and the others out. */
  private decisions(): Vec<u8> {
    const members = this.members;
    const decisions = blank<u8>(this.packing.items);
    for (let item = 0; item < this.packing.items; item++) decisions[item] = OPEN;
    for (let turn = 0; turn < this.turn; turn++) {
      for (let i = members.start[this.order[turn]]; i < members.start[this.order[turn] + 1]; i++) {
        decisions[members.members[i]] = this.held[members.members[i]] ? IN : OUT;
      }
    }
    return decisions;
  }

  private begin(line: i32): void {
    this.scratch = mark();
    const packing = this.packing;
    const members = this.members;
    const base = this.lines.start[line];
    const slots = this.lines.start[line + 1] - base;
    const most = members.size(line);
    const own = new Packing(0, slots, sequence(most + 1), blank<i32>(most), blank<i32>(most), blank<f64>(most));
    own.itemOf = blank<i32>(most);
    const units = (own.units = blank<i32>(most));
    this.holdAll(line, false);
    const scale = TOTAL_PROFIT / this.prices.totalWeight;
    const typical = this.prices.totalWeight / packing.items;
    for (let i = members.start[line]; i < members.start[line + 1]; i++) {
      const item = members.members[i];
      if (!this.occupancy.fits(packing, item)) continue;
      let elsewhere: f64 = 0;
      for (let range = packing.offset[item]; range < packing.offset[item + 1]; range++) {
        if (this.lines.lineOf[packing.from[range]] != line) {
          elsewhere += this.paidBefore[packing.to[range]] - this.paidBefore[packing.from[range]];
          continue;
        }
        own.from[own.items] = packing.from[range] - base;
        own.to[own.items] = packing.to[range] - base;
        units[own.items] = packing.unitsOf(range);
      }
      const nudge = FOR_SHARE * (this.prices.share[item] - 0.5) + NOISE * (this.random.fraction() - 0.5);
      const profit =
        packing.weight[item] - (this.start ? 0 : elsewhere) + typical * nudge * (this.start ? AFTER_DIVE : 1);
      own.weight[own.items] = floor(profit * scale);
      own.itemOf[own.items] = item;
      own.items += i32(profit * scale >= 1);
    }
    const room = blank<i32>(slots);
    const paidBefore = blank<f64>(slots + 1);
    for (let slot = 0; slot < slots; slot++) room[slot] = this.occupancy.roomAt(base + slot);
    for (let node = 0; node <= slots; node++)
      paidBefore[node] = (this.paidBefore[base + node] - this.paidBefore[base]) * scale;
    burn(40 * most);
    own.setCapacities(room);
    if (own.units) this.beam = new Beam(own, paidBefore, this.beamSteps * own.items, this.random);
    else this.flow = new Flow(own, wantsPrices(own, MOST_COLD) ? paidBefore : null);
  }

  /** Takes what the flow has found, unless that is lighter than what was held. */
  private end(line: i32, own: Packing, taken: Vec<u8>): void {
    const packing = this.packing;
    const members = this.members;
    let gain: f64 = 0;
    for (let i = 0; i < own.items; i++) {
      if (taken[i]) taken[i] = u8(this.occupancy.fits(packing, own.itemOf[i]));
      if (!taken[i]) continue;
      this.occupancy.take(packing, own.itemOf[i]);
      gain += packing.weight[own.itemOf[i]];
    }
    for (let i = members.start[line]; i < members.start[line + 1]; i++) {
      if (this.held[members.members[i]]) gain -= packing.weight[members.members[i]];
    }
    if (gain >= 0) {
      for (let i = members.start[line]; i < members.start[line + 1]; i++) this.held[members.members[i]] = 0;
      for (let i = 0; i < own.items; i++) this.held[own.itemOf[i]] = taken[i];
    } else {
      for (let i = 0; i < own.items; i++) if (taken[i]) this.occupancy.holdItem(packing, own.itemOf[i], false);
      this.holdAll(line, true);
    }
    burn(20 * members.size(line));
    this.flow = null;
    this.beam = null;
    rewind(this.scratch);
  }

  /** Gives back the slots of a line's held items, or takes them again. */
  private holdAll(line: i32, isTaken: bool): void {
    for (let i = this.members.start[line]; i < this.members.start[line + 1]; i++) {
      const item = this.members.members[i];
      if (this.held[item]) this.occupancy.holdItem(this.packing, item, isTaken);
    }
  }
}
