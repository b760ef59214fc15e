// A search for problems in which nearly everyone fits. Prices say little there, and annealing stalls.
//
// Each request has a penalty, at first its length. An unserved request takes the place whose holders have the least
// penalty, if that is below its own, and they may not return there for a few steps. Otherwise its penalty rises. So
// the requests that are hard to place come to push the easy ones around. Only a request's heaviest items are tried.

import { Buckets } from '../core/buckets';
import { burn, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Random } from '../core/random';
import { Vec, blank, zeros } from '../core/vec';
import { Incumbent } from '../slots/incumbent';
import { Requests } from '../slots/requests';
import { Holders } from './holders';

const NONE = -1;

// Tuned on tight shift schedules and timetables.
/** In mean first penalties. */
const RISE: f32 = 0.1;
/** After this many rises for each request, this share of them is kept. */
const MEMORY: f32 = 30;
const KEPT: f32 = 0.5;
/** In steps. */
const LEAST_BAR = 3;
const MORE_BAR = 7;

@unmanaged
export class Eviction {
  /** The heaviest matching that the search has met. */
  best: Vec<u8>;
  bestWeight: f64 = 0;
  private weight: f64 = 0;
  private holders: Holders;
  private requestOf: Vec<i32>;
  private places: Buckets;
  private penalty: Vec<f32>;
  private length: Vec<f32>;
  private rise: f32 = 0;
  private rises: f64 = 0;
  /** Those that have an item. */
  private requests: f32 = 0;
  private numbers: i32;
  private unserved: Vec<i32>;
  private unservedCount: i32 = 0;
  /** The step until which an item may not come back. */
  private barredUntil: Vec<f64>;
  private step: f64 = 0;
  /** The items in which `best` may differ from what is held. */
  private changed: Vec<i32>;
  private changedCount: i32 = 0;
  private isChanged: Vec<u8>;

  /** The packing was cut from the incumbent's, whose items the requests sort. */
  constructor(
    public packing: Packing,
    incumbent: Incumbent,
    requests: Requests,
    private random: Random,
  ) {
    const requestOf = (this.requestOf = blank<i32>(packing.items));
    const isHeld = blank<u8>(packing.items);
    for (let item = 0; item < packing.items; item++) {
      const outer = packing.itemIn(incumbent.packing, item);
      const request = requests.requestOf[outer];
      requestOf[item] = packing.weight[item] == requests.heaviest[request] ? request : NONE;
      isHeld[item] = incumbent.chosen[outer];
    }
    this.places = new Buckets(requestOf, packing.items, requests.count);
    this.holders = new Holders(packing);
    this.best = zeros<u8>(packing.items);
    this.penalty = zeros<f32>(requests.count);
    this.length = zeros<f32>((this.numbers = requests.count));
    this.unserved = blank<i32>(requests.count);
    this.barredUntil = zeros<f64>(packing.items);
    this.changed = blank<i32>(packing.items);
    this.isChanged = zeros<u8>(packing.items);
    for (let request = 0; request < requests.count; request++) {
      if (this.places.size(request) == 0) continue;
      this.enrol(request, isHeld);
      this.rise += (this.penalty[request] - this.rise) / ++this.requests;
    }
    this.rise *= RISE;
    burn(10 * packing.items);
  }

  private enrol(request: i32, isHeld: Vec<u8>): void {
    const packing = this.packing;
    const places = this.places;
    const some = places.members[places.start[request]];
    let length = 1;
    for (let range = packing.offset[some]; range < packing.offset[some + 1]; range++) {
      length += packing.to[range] - packing.from[range];
    }
    this.penalty[request] = this.length[request] = f32(length);
    for (let i = places.start[request]; i < places.start[request + 1]; i++) {
      if (isHeld[places.members[i]]) return this.toggle(places.members[i]);
    }
    this.unserved[this.unservedCount++] = request;
  }

  /** Returns true once everyone is served. */
  advance(): bool {
    this.keepBest();
    while (this.unservedCount > 0 && hasFuel()) {
      this.step++;
      const at = this.random.below(this.unservedCount);
      const request = this.unserved[at];
      const item = this.findPlace(request);
      if (item == NONE) {
        this.penalty[request] += this.rise;
        if (++this.rises > MEMORY * this.requests) this.forget();
        continue;
      }
      this.unserved[at] = this.unserved[--this.unservedCount];
      const holders = this.holders;
      holders.findVictims(item, this.requestOf, this.penalty, Infinity);
      for (let i = 0; i < holders.victimCount; i++) {
        const victim = holders.victims[i];
        this.toggle(victim);
        this.barredUntil[victim] = this.step + LEAST_BAR + this.random.below(MORE_BAR);
        this.unserved[this.unservedCount++] = this.requestOf[victim];
      }
      this.toggle(item);
      this.keepBest();
    }
    return this.unservedCount == 0;
  }

  /** The item whose victims have the least penalty, if that is below the request's own. */
  private findPlace(request: i32): i32 {
    const places = this.places;
    const count = places.size(request);
    let least = this.penalty[request];
    let best = NONE;
    for (let i = 0, at = this.random.below(count); i < count && least > 0; i++, at = at + 1 < count ? at + 1 : 0) {
      const item = places.members[places.start[request] + at];
      if (this.barredUntil[item] > this.step) continue;
      const cost = this.holders.findVictims(item, this.requestOf, this.penalty, least);
      if (cost >= least) continue;
      least = cost;
      best = item;
    }
    burn(20);
    return best;
  }

  /** Penalties that have all risen far no longer tell the hard requests from the easy ones. */
  private forget(): void {
    for (let request = 0; request < this.numbers; request++) {
      this.penalty[request] += (1 - KEPT) * (this.length[request] - this.penalty[request]);
    }
    this.rises = 0;
    burn(2 * this.numbers);
  }

  private toggle(item: i32): void {
    const holders = this.holders;
    this.weight += holders.held[item] ? -this.packing.weight[item] : this.packing.weight[item];
    if (holders.held[item]) holders.remove(item);
    else holders.insert(item);
    if (!this.isChanged[item]) this.changed[this.changedCount++] = item;
    this.isChanged[item] = 1;
  }

  @inline
  private keepBest(): void {
    if (this.weight <= this.bestWeight) return;
    this.bestWeight = this.weight;
    while (this.changedCount > 0) {
      const item = this.changed[--this.changedCount];
      this.best[item] = this.holders.held[item];
      this.isChanged[item] = 0;
    }
  }
}
