// Sorts the components of a packing with capacities into pieces, each of which one method solves.
//
// The first piece has all components whose items take one unit of one range, for the flow. The second has all whose
// capacities are 1, for the methods on overlaps. Every other component is a piece of its own, the smallest first.

import { mark, rewind } from '../core/arena';
import { Buckets } from '../core/buckets';
import { Packing } from '../core/packing';
import { sortByTime } from '../core/sort';
import { Unions } from '../core/unions';
import { Vec, blank, zeros } from '../core/vec';
import { Lines } from './lines';

const FOR_FLOW = 0;
const FOR_OVERLAPS = 1;

@unmanaged
export class Pieces {
  count: i32;
  items: Buckets;
  private slots: Buckets;
  /** Each slot's number within its piece. */
  private numberOf: Vec<i32>;

  constructor(private whole: Packing) {
    const lines = new Lines(whole);
    const pieceOfLine = blank<i32>(lines.count);
    const count = (this.count = classify(whole, lines, pieceOfLine));
    const ofItem = blank<i32>(whole.items);
    for (let item = 0; item < whole.items; item++) {
      ofItem[item] = whole.rangesOf(item) > 0 ? pieceOfLine[lines.lineOf[whole.from[whole.offset[item]]]] : FOR_FLOW;
    }
    const numberOf = (this.numberOf = lines.lineOf);
    for (let slot = 0; slot < whole.slots; slot++) numberOf[slot] = pieceOfLine[numberOf[slot]];
    this.items = new Buckets(ofItem, whole.items, count);
    const slots = (this.slots = new Buckets(numberOf, whole.slots, count));
    for (let i = 0; i < whole.slots; i++) numberOf[slots.members[i]] = i - slots.start[numberOf[slots.members[i]]];
  }

  /** In time linear in the piece. */
  cut(piece: i32): Packing {
    const whole = this.whole;
    const items = this.items.size(piece);
    const itemOf = blank<i32>(items);
    for (let item = 0; item < items; item++) itemOf[item] = this.items.members[this.items.start[piece] + item];
    const part = whole.newPart(itemOf, items);
    const units = part.units;
    for (let item = 0, at = 0; item < items; item++) {
      for (let range = whole.offset[itemOf[item]]; range < whole.offset[itemOf[item] + 1]; range++, at++) {
        part.from[at] = this.numberOf[whole.from[range]];
        part.to[at] = this.numberOf[whole.to[range] - 1] + 1;
        if (units) units[at] = whole.unitsOf(range);
      }
      part.offset[item + 1] = at;
      part.weight[item] = whole.weight[itemOf[item]];
    }
    part.slots = this.slots.size(piece);
    const capacity = blank<i32>(part.slots);
    for (let slot = 0; slot < part.slots; slot++) {
      capacity[slot] = whole.capacityAt(this.slots.members[this.slots.start[piece] + slot]);
    }
    part.setCapacities(capacity);
    return part.tally();
  }
}

/** Unites the lines that items tie together. `size` receives at each leader how many items are not plain. */
function findComponents(whole: Packing, lines: Lines, size: Vec<f64>): Unions {
  const components = new Unions(lines.count);
  for (let item = 0; item < whole.items; item++) {
    if (whole.rangesOf(item) == 0 || whole.isPlain(item)) continue;
    const line = lines.lineOf[whole.from[whole.offset[item]]];
    size[line] += 1;
    for (let range = whole.offset[item] + 1; range < whole.offset[item + 1]; range++) {
      components.unite(line, lines.lineOf[whole.from[range]]);
    }
  }
  for (let line = 0; line < lines.count; line++) {
    if (components.leader(line) != line) size[components.leader(line)] += size[line];
  }
  return components;
}

/** In items that are not plain. */
export function largestComponent(whole: Packing): f64 {
  const scratch = mark();
  const lines = new Lines(whole);
  const size = zeros<f64>(lines.count);
  findComponents(whole, lines, size);
  let largest: f64 = 0;
  for (let line = 0; line < lines.count; line++) if (size[line] > largest) largest = size[line];
  rewind(scratch);
  return largest;
}

/** Writes each line's piece, and returns how many there are. */
function classify(whole: Packing, lines: Lines, pieceOf: Vec<i32>): i32 {
  const size = zeros<f64>(lines.count);
  const components = findComponents(whole, lines, size);
  const hasCapacities = zeros<u8>(lines.count);
  for (let slot = 0; slot < whole.slots; slot++) {
    if (whole.capacityAt(slot) > 1) hasCapacities[components.leader(lines.lineOf[slot])] = 1;
  }
  const others = blank<i32>(lines.count);
  let count = 0;
  for (let line = 0; line < lines.count; line++) {
    pieceOf[line] = size[line] > 0 ? FOR_OVERLAPS : FOR_FLOW;
    if (components.leader(line) == line && size[line] > 0 && hasCapacities[line]) others[count++] = line;
  }
  sortByTime(others, count, size);
  for (let i = 0; i < count; i++) pieceOf[others[i]] = FOR_OVERLAPS + 1 + i;
  for (let line = 0; line < lines.count; line++) pieceOf[line] = pieceOf[components.leader(line)];
  return FOR_OVERLAPS + 1 + count;
}
