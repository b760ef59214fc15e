// Offers as the items of a packing.
//
//   slots    request 0 | request 1 | halls  0 1 2 | tutor  0 1 | tutor's budget
//   offer      [-]                         [---]          [-]        [-]
//
// A request with one offer needs no slot. A slot's capacity is what its pool has open then, less what is fixed there.

import { Buckets } from '../../core/buckets';
import { burn } from '../../core/fuel';
import { List } from '../../core/list';
import { Packing, UNLIMITED } from '../../core/packing';
import { sortByTime } from '../../core/sort';
import { Vec, blank, filled, zeros } from '../../core/vec';
import { Bookings, NONE } from '../bookings';
import { Offers } from './offers';
import { Sweep } from '../sweep';

/** More would not fit in memory, and this many fit an i32 with room to spare. */
const MOST_RANGES: f64 = 2e8;
/** Covers the rounding of lengths that are no decimals. */
const SLACK = 1e-13;

@unmanaged
export class Layout {
  packing!: Packing;
  /** A line's slots are firstSlot[l] .. firstSlot[l + 1]. After the last come those of the caps, in their order. */
  firstSlot: Vec<i32>;
  momentOf: Vec<f64>;
  /** By line and then by cap, how many whole units of its slots one real unit is. */
  scale: Vec<f64>;
  private bookings: Bookings;
  private room: Vec<f64>;
  /** The first and the end slot of each interval of each hold, from coverOf[hold] on. Holds with the same share them. */
  private coverOf: Vec<i32>;
  private covers: List<i32>;
  private from: List<i32>;
  private to: List<i32>;
  private units: List<i32>;
  /** Where the ranges of the offer at hand begin, and whether they are out of order or overlap. */
  private begun: i32 = 0;
  private isTangled: bool = false;
  private reached: i32 = NONE;
  private lastUnits: i32 = 0;
  private edges: List<f64> = new List<f64>(64);
  private changes: List<f64> = new List<f64>(64);
  private order: List<i32> = new List<i32>(64);

  constructor(
    public offers: Offers,
    private sweep: Sweep,
  ) {
    const bookings = (this.bookings = offers.bookings);
    const holds = offers.need.length;
    this.coverOf = blank<i32>(holds);
    this.covers = new List<i32>(2 * holds);
    let covers: f64 = 0;
    for (let hold = 0; hold < holds; hold++) {
      covers += 1 + bookings.to[offers.need.items[hold]] - bookings.from[offers.need.items[hold]];
      if (covers > MOST_RANGES) abort('out of memory');
    }
    const caps = bookings.firstCap[bookings.providers];
    let mostSlots = min(covers, f64(offers.lines.count) * sweep.differentStarts) + bookings.picks + caps + 1;
    const lines = offers.lines;
    for (let line = 0; line < lines.count; line++) {
      for (let nth = 0; nth < lines.sharers(line); nth++) {
        mostSlots += bookings.closedTo[lines.memberOf(line, nth)] - bookings.closedFrom[lines.memberOf(line, nth)];
      }
    }
    this.room = blank<f64>(i32(mostSlots));
    this.momentOf = blank<f64>(i32(mostSlots));
    this.firstSlot = blank<i32>(lines.count + 1);
    this.scale = blank<f64>(lines.count + caps);
    this.from = new List<i32>(i32(covers));
    this.to = new List<i32>(i32(covers));
    this.units = new List<i32>(0);
    const slotOf = filled<i32>(bookings.requests + 1, NONE);
    this.layLines(this.layRequests(slotOf));
    this.writeRanges(slotOf, this.layCaps());
    burn(i32(min(40 * covers, 1e9)));
  }

  /** Request r gets the slots slotOf[r] .. slotOf[r + 1]: one for each pick if those are loose. Returns their number. */
  private layRequests(slotOf: Vec<i32>): i32 {
    const offers = this.offers;
    let slots = 0;
    for (let request = 0, offer = 0; request <= this.bookings.requests; request++) {
      slotOf[request] = slots;
      let own = 0;
      for (const first = offer; offer < offers.free && offers.request.items[offer] == request; offer++) {
        own = max(own, max(i32(offer > first), offers.loosePick.items[offer] + 1));
      }
      while (own-- > 0) this.room[slots++] = 1;
    }
    return slots;
  }

  private layLines(slot: i32): void {
    const bookings = this.bookings;
    const offers = this.offers;
    const sweep = this.sweep;
    const holdsAt = new Buckets(offers.line.items, offers.line.length, offers.lines.count);
    // How far the intervals of a block's last start lie behind those of its first.
    const lag = blank<i32>(offers.need.length);
    for (let offer = 0; offer < offers.request.length; offer++) {
      for (let hold = offers.firstHold.items[offer]; hold < offers.firstHold.items[offer + 1]; hold++) {
        lag[hold] = offers.last.items[offer] - offers.alternative.items[offer];
      }
    }
    // By a need's first interval, where its latest covers begin.
    const coverAt = filled<i32>(bookings.intervals, NONE);
    const coverOf = this.coverOf;
    for (let line = 0; line < offers.lines.count; line++) {
      this.firstSlot[line] = slot;
      if (holdsAt.size(line) == 0) continue;
      sweep.begin(offers.pools.turnaround[offers.lines.leaderOf(line)]);
      for (let nth = 0; nth < this.offers.lines.sharers(line); nth++) sweep.addClosures(offers.lines.memberOf(line, nth));
      const begun = this.covers.length;
      for (let i = holdsAt.start[line], next = begun; i < holdsAt.start[line + 1]; i++) {
        const hold = holdsAt.members[i];
        const need = offers.need.items[hold];
        if (lag[hold] == 0 && coverAt[bookings.from[need]] >= begun) coverOf[hold] = coverAt[bookings.from[need]];
        else {
          coverOf[hold] = next;
          if (lag[hold] == 0) coverAt[bookings.from[need]] = next;
          for (let at = bookings.from[need]; at < bookings.to[need]; at++, next += 2) sweep.add(at + lag[hold], at);
        }
      }
      slot = sweep.finish(slot, this.momentOf);
      for (let i = holdsAt.start[line]; i < holdsAt.start[line + 1]; i++) {
        const hold = holdsAt.members[i];
        if (coverOf[hold] == this.covers.length) this.cover(offers.need.items[hold], lag[hold]);
      }
      this.openLine(line, slot);
    }
    this.firstSlot[this.offers.lines.count] = slot;
  }

  @inline
  private cover(need: i32, lag: i32): void {
    for (let at = this.bookings.from[need], end = this.bookings.to[need]; at < end; at++) {
      this.covers.push(this.sweep.firstSlot(at + lag));
      this.covers.push(this.sweep.endSlot(at));
    }
  }

  private openLine(line: i32, end: i32): void {
    const bookings = this.bookings;
    const lines = this.offers.lines;
    const turnaround = this.offers.pools.turnaround[lines.leaderOf(line)];
    const room = this.room;
    let capacity: f64 = 0;
    for (let nth = 0; nth < lines.sizeOf(line); nth++) capacity += bookings.capacity[lines.memberOf(line, nth)];
    let scale: f64 = capacity == Infinity ? 0 : 1;
    while (capacity * scale > UNLIMITED) scale /= 2;
    this.scale[line] = scale;
    for (let slot = this.firstSlot[line]; slot <= end; slot++) room[slot] = 0;
    for (let nth = 0; nth < this.offers.lines.sharers(line); nth++) {
      const member = lines.memberOf(line, nth);
      const isPlain = (bookings.capacity[member] == 1 || !this.offers.hasHomes) && bookings.turnaround[member] == turnaround;
      const isAlwaysOpen = bookings.closedFrom[member] == bookings.closedTo[member];
      if (!isPlain || !isAlwaysOpen || bookings.hasBudget(member)) this.offers.isExact = false;
      for (let closure = bookings.closedFrom[member]; scale > 0 && closure < bookings.closedTo[member]; closure++) {
        if (!this.sweep.isShut(closure)) continue;
        room[this.sweep.firstSlot(bookings.intervals + closure)] += bookings.capacity[member];
        room[this.sweep.endSlot(bookings.intervals + closure)] -= bookings.capacity[member];
      }
    }
    for (let slot = this.firstSlot[line], shut: f64 = 0; slot < end; slot++) {
      shut += room[slot];
      room[slot] = scale == 0 ? UNLIMITED : floor((capacity - shut) * scale);
    }
  }

  /** Returns the number of all slots. */
  private layCaps(): i32 {
    const bookings = this.bookings;
    const base = this.firstSlot[this.offers.lines.count];
    for (let cap = 0; cap < bookings.firstCap[bookings.providers]; cap++) {
      const limit = bookings.capLimit[cap];
      let scale: f64 = 1;
      while (bookings.capIsTime[cap] && scale < 1e15 && 10 * limit * scale <= UNLIMITED) scale *= 10;
      while (limit * scale > UNLIMITED) scale /= 10;
      this.scale[this.offers.lines.count + cap] = scale;
      this.room[base + cap] = floor(limit * scale * (1 + 20 * SLACK));
    }
    return base + bookings.firstCap[bookings.providers];
  }

  private writeRanges(slotOf: Vec<i32>, slots: i32): void {
    const offers = this.offers;
    const offset = zeros<i32>(offers.request.length + 1);
    for (let offer = 0; offer < offers.request.length; offer++) {
      const request = offers.request.items[offer];
      const own = slotOf[request] + offers.loosePick.items[offer];
      this.begun = this.from.length;
      this.reached = NONE;
      this.isTangled = false;
      if (own < slotOf[request]) this.addRange(slotOf[request], slotOf[request + 1], 1);
      else this.addRange(own, own + 1, 1);
      const end = offers.firstHold.items[offer + 1];
      for (let hold = offers.firstHold.items[offer]; hold < end; hold++) this.addTime(hold);
      for (let hold = offers.firstHold.items[offer]; hold < end; hold++) this.addCosts(hold, offer);
      if (this.isTangled) this.untangle();
      offset[offer + 1] = this.from.length;
    }
    const packing = new Packing(offers.free, slots, offset, this.from.items, this.to.items, offers.weight.items);
    while (this.units.length > 0 && this.units.length < this.from.length) this.units.push(1);
    if (this.units.length > 0) packing.units = this.units.items;
    const capacity = zeros<i32>(slots + 1);
    for (let offer = offers.free; offer < offers.request.length; offer++) packing.addLoad(offer, capacity);
    for (let slot = 0, load = 0; slot < slots; slot++) {
      load += capacity[slot];
      capacity[slot] = max(i32(this.room[slot]) - load, 0);
    }
    packing.setCapacities(capacity);
    this.packing = packing.tally();
  }

  @inline
  private addTime(hold: i32): void {
    const offers = this.offers;
    const need = offers.need.items[hold];
    const units = this.bookings.units[need] * offers.picks.items[hold] * this.scale[offers.line.items[hold]];
    const whole = this.roundDown(units);
    const covers = this.covers.items;
    const end = this.coverOf[hold] + 2 * (this.bookings.to[need] - this.bookings.from[need]);
    let cover = this.coverOf[hold];
    this.addRange(covers[cover], covers[cover + 1], whole);
    if (whole == 0 || cover + 2 == end) return;
    // The further intervals come in order. With a turnaround they may overlap, and still take the provider once.
    const from = this.from.roomFor((end - cover) >> 1);
    const to = this.to.roomFor((end - cover) >> 1);
    let ranges = this.to.length;
    for (cover += 2; cover < end; cover += 2) {
      from[ranges] = covers[cover];
      ranges += i32(covers[cover] > covers[cover - 1]);
      to[ranges - 1] = covers[cover + 1];
    }
    this.from.length = this.to.length = ranges;
    this.reached = to[ranges - 1];
    while (whole > 1 && this.units.length < ranges) this.units.push(whole);
  }

  @inline
  private addCosts(hold: i32, offer: i32): void {
    const bookings = this.bookings;
    const offers = this.offers;
    const provider = offers.line.items[hold];
    if (provider >= bookings.providers || !bookings.hasBudget(provider) || offers.pools.isShared(provider)) return;
    const lag = offers.last.items[offer] - offers.alternative.items[offer];
    for (let at = bookings.from[offers.need.items[hold]]; at < bookings.to[offers.need.items[hold]]; at++) {
      for (let cap = NONE; (cap = bookings.nextCap(provider, bookings.first[at], cap)) != NONE; ) {
        if (bookings.first[at + lag] > bookings.capLast[cap]) continue;
        const slot = this.firstSlot[this.offers.lines.count] + cap;
        const cost = bookings.costOf(at, cap) * offers.picks.items[hold];
        // A cost beyond the limit must stay so, however it is rounded.
        const units = cost > bookings.capLimit[cap] * (1 + 20 * SLACK) ? this.room[slot] + 1 : cost * this.scale[this.offers.lines.count + cap];
        this.addRange(slot, slot + 1, this.roundDown(units));
      }
    }
  }

  /** That keeps the packing a relaxation. */
  private roundDown(exactly: f64): i32 {
    const units = i32(min(exactly * (1 + SLACK), UNLIMITED));
    if (units < exactly * (1 - SLACK)) this.offers.isExact = false;
    return units;
  }

  @inline
  private addRange(from: i32, to: i32, units: i32): void {
    if (from >= to || units == 0) return;
    if (from == this.reached && units == this.lastUnits) this.to.items[this.to.length - 1] = to;
    else {
      if (from < this.reached) this.isTangled = true;
      // Most problems have no units, and then no memory is touched for them.
      while (units > 1 && this.units.length < this.from.length) this.units.push(1);
      if (units > 1) this.units.push(units);
      this.from.push(from);
      this.to.push(to);
    }
    this.reached = to;
    this.lastUnits = units;
  }

  /** Writes the offer's ranges again in order, with their units added up where they overlap. */
  private untangle(): void {
    const edges = this.edges;
    const changes = this.changes;
    const order = this.order;
    edges.length = changes.length = order.length = 0;
    for (let range = this.begun; range < this.from.length; range++) {
      const units = range < this.units.length ? this.units.items[range] : 1;
      for (let side = 0; side < 2; side++) {
        order.push(edges.length);
        edges.push((side ? this.to : this.from).items[range]);
        changes.push(side ? -units : units);
      }
    }
    sortByTime(order.items, order.length, edges.items);
    this.from.length = this.to.length = this.begun;
    this.units.length = min(this.units.length, this.begun);
    this.reached = NONE;
    for (let i = 1, load: f64 = 0; i < order.length; i++) {
      load += changes.items[order.items[i - 1]];
      this.addRange(i32(edges.items[order.items[i - 1]]), i32(edges.items[order.items[i]]), this.roundDown(load));
    }
  }
}
