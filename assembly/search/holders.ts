import { burn } from '../core/fuel';
import { Marks } from '../core/marks';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';

/** A matching that knows who holds each slot, and so who has to go for an item to come in. */
@unmanaged
export class Holders {
  held: Vec<u8>;
  /** Written by `findVictims`. */
  victims: Vec<i32>;
  victimCount: i32 = 0;
  /** Slot s has the seats firstSeat[s] .. firstSeat[s + 1], of which those before nextSeat[s] are in use. */
  private firstSeat: Vec<i32>;
  private nextSeat: Vec<i32>;
  /** For each seat its item, and where that item's range ends. */
  private holder: Vec<i32>;
  private until: Vec<i32>;
  private doomed: Marks;

  /** No capacity is 0, and the caller has checked `countSeats`. */
  constructor(private packing: Packing) {
    const firstSeat = (this.firstSeat = blank<i32>(packing.slots + 1));
    const nextSeat = (this.nextSeat = blank<i32>(packing.slots));
    let seats = 0;
    for (let slot = 0; slot < packing.slots; slot++) {
      firstSeat[slot] = nextSeat[slot] = seats;
      seats += packing.capacityAt(slot);
    }
    firstSeat[packing.slots] = seats;
    this.holder = blank<i32>(seats);
    this.until = blank<i32>(seats);
    this.held = zeros<u8>(packing.items);
    this.victims = blank<i32>(packing.items);
    this.doomed = new Marks(packing.items);
  }

  /**
   * Lists held items whose going makes room for this one, and returns their cost. An item's cost is that of its
   * owner. It gives up once that passes `limit`.
   */
  @inline
  findVictims(item: i32, ownerOf: Vec<i32>, cost: Vec<f32>, limit: f32): f32 {
    const packing = this.packing;
    let total: f32 = 0;
    let steps = 10;
    this.doomed.clear();
    this.victimCount = 0;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end && total <= limit; range++) {
      for (let slot = packing.from[range], to = packing.to[range]; slot < to && total <= limit; steps += 3) {
        if (!this.isFull(slot)) {
          slot++;
          continue;
        }
        let seat = this.firstSeat[slot];
        if (this.nextSeat[slot] - seat > 1) {
          while (!this.isFull(to - 1)) to--;
          seat = this.cheapestSeat(slot, to, ownerOf, cost);
        }
        const victim = this.holder[seat];
        slot = this.until[seat];
        steps += 6;
        if (this.doomed.has(victim)) continue;
        this.doomed.add(victim);
        this.victims[this.victimCount++] = victim;
        total += cost[ownerOf[victim]];
      }
    }
    burn(steps);
    return total;
  }

  @inline
  private isFull(slot: i32): bool {
    return this.nextSeat[slot] == this.firstSeat[slot + 1];
  }

  /** The holder that goes anyway, or else costs least for each slot that it frees before `to`. */
  private cheapestSeat(slot: i32, to: i32, ownerOf: Vec<i32>, cost: Vec<f32>): i32 {
    let cheapest = this.firstSeat[slot];
    let least: f32 = Infinity;
    burn(4 * (this.nextSeat[slot] - cheapest));
    for (let seat = cheapest, end = this.nextSeat[slot]; seat < end; seat++) {
      if (this.doomed.has(this.holder[seat])) return seat;
      const each = cost[ownerOf[this.holder[seat]]] / f32(min(this.until[seat], to) - slot);
      cheapest = select(seat, cheapest, each < least);
      least = select(each, least, each < least);
    }
    return cheapest;
  }

  insert(item: i32): void {
    const packing = this.packing;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      for (let slot = packing.from[range], to = packing.to[range]; slot < to; slot++) {
        assert(!this.isFull(slot), 'invalid matching');
        const seat = this.nextSeat[slot];
        this.nextSeat[slot] = seat + 1;
        this.holder[seat] = item;
        this.until[seat] = to;
      }
      burn(8 + 2 * (packing.to[range] - packing.from[range]));
    }
    this.held[item] = 1;
  }

  remove(item: i32): void {
    const packing = this.packing;
    let steps = 8;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      for (let slot = packing.from[range], to = packing.to[range]; slot < to; slot++) {
        const last = (this.nextSeat[slot] -= 1);
        let seat = last;
        while (this.holder[seat] != item) seat--;
        this.holder[seat] = this.holder[last];
        this.until[seat] = this.until[last];
        steps += 3 + last - seat;
      }
    }
    burn(steps);
    this.held[item] = 0;
  }
}

/** The capacities of all slots together. Each takes 8 bytes in a search. */
export function countSeats(packing: Packing): f64 {
  let seats: f64 = 0;
  for (let slot = 0; slot < packing.slots; slot++) seats += packing.capacityAt(slot);
  return seats;
}
