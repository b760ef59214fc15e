import { burn } from '../core/fuel';
import { Marks } from '../core/marks';
import { Packing } from '../core/packing';
import { Vec, blank, copyOf, zeros } from '../core/vec';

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
  /** With units: how many each seat takes, and how many each slot has left. */
  private taken: Vec<i32> = changetype<Vec<i32>>(0);
  private room: Vec<i32> | null = null;

  /** Each item fits by itself, and the caller has checked `countSeats`. */
  constructor(private packing: Packing) {
    const firstSeat = (this.firstSeat = blank<i32>(packing.slots + 1));
    const nextSeat = (this.nextSeat = blank<i32>(packing.slots));
    let seats = 0;
    for (let slot = 0; slot < packing.slots; slot++) {
      firstSeat[slot] = nextSeat[slot] = seats;
      seats += seatsAt(packing, slot);
    }
    firstSeat[packing.slots] = seats;
    this.holder = blank<i32>(seats);
    this.until = blank<i32>(seats);
    if (packing.units) {
      this.taken = blank<i32>(seats);
      this.room = copyOf<i32>(changetype<Vec<i32>>(packing.capacity), packing.slots);
    }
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
    if (packing.units) return this.findVictimsByUnits(item, ownerOf, cost, limit);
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

  /** A slot may need several to go. Each is the one that costs least for what it frees of what is lacking. */
  private findVictimsByUnits(item: i32, ownerOf: Vec<i32>, cost: Vec<f32>, limit: f32): f32 {
    const packing = this.packing;
    const room = changetype<Vec<i32>>(this.room);
    let total: f32 = 0;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end && total <= limit; range++) {
      const units = packing.unitsOf(range);
      const to = packing.to[range];
      for (let slot = packing.from[range]; slot < to && total <= limit; slot++) {
        while (room[slot] < units && total <= limit) {
          let victim = 0;
          let least: f32 = Infinity;
          for (let seat = this.firstSeat[slot]; seat < this.nextSeat[slot]; seat++) {
            const freed = f32(min(this.taken[seat], units - room[slot])) * f32(min(this.until[seat], to) - slot);
            const each = cost[ownerOf[this.holder[seat]]] / freed;
            if (each > least || this.doomed.has(this.holder[seat])) continue;
            victim = this.holder[seat];
            least = each;
          }
          burn(5 * (this.nextSeat[slot] - this.firstSeat[slot]));
          this.doomed.add(victim);
          this.victims[this.victimCount++] = victim;
          total += cost[ownerOf[victim]];
          this.addRoom(victim, 1);
        }
      }
      burn(10 + to - packing.from[range]);
    }
    for (let i = 0; i < this.victimCount; i++) this.addRoom(this.victims[i], -1);
    return total;
  }

  private addRoom(item: i32, sign: i32): void {
    const packing = this.packing;
    const room = changetype<Vec<i32>>(this.room);
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      const units = sign * packing.unitsOf(range);
      for (let slot = packing.from[range], to = packing.to[range]; slot < to; slot++) room[slot] += units;
      burn(5 + packing.to[range] - packing.from[range]);
    }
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
    const units = packing.units;
    if (units) this.addRoom(item, -1);
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      for (let slot = packing.from[range], to = packing.to[range]; slot < to; slot++) {
        assert(!this.isFull(slot), 'invalid matching');
        const seat = this.nextSeat[slot];
        this.nextSeat[slot] = seat + 1;
        this.holder[seat] = item;
        this.until[seat] = to;
        if (units) this.taken[seat] = units[range];
      }
      burn(8 + 2 * (packing.to[range] - packing.from[range]));
    }
    this.held[item] = 1;
  }

  remove(item: i32): void {
    const packing = this.packing;
    const units = packing.units;
    if (units) this.addRoom(item, 1);
    let steps = 8;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      for (let slot = packing.from[range], to = packing.to[range]; slot < to; slot++) {
        const last = (this.nextSeat[slot] -= 1);
        let seat = last;
        while (this.holder[seat] != item) seat--;
        this.holder[seat] = this.holder[last];
        this.until[seat] = this.until[last];
        if (units) this.taken[seat] = this.taken[last];
        steps += 3 + last - seat;
      }
    }
    burn(steps);
    this.held[item] = 0;
  }
}

/** No more items than this can hold a slot at once. */
function seatsAt(packing: Packing, slot: i32): i32 {
  const capacity = packing.capacityAt(slot);
  return packing.units ? min(capacity, packing.begunBefore[slot + 1] - packing.endedBefore[slot]) : capacity;
}

/** Each takes 8 bytes in a search, or 12 with units. */
export function countSeats(packing: Packing): f64 {
  let seats: f64 = 0;
  for (let slot = 0; slot < packing.slots; slot++) seats += seatsAt(packing, slot);
  return seats;
}
