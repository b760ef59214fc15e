// Simulated annealing with capacities, which no overlap graph can express: insert an item, and evict from each full
// slot the holder that is worth least for what it frees. Worths include a bonus from the prices, which fades.

import { burn, hasFuel } from '../core/fuel';
import { Random } from '../core/random';
import { Vec, blank, sequence } from '../core/vec';
import { Prices } from '../prices/prices';
import { roughLog } from './anneal';
import { Holders } from './holders';

const STAGES = 32;

// Tuned on booking problems and sparse graphs with capacities of 2 to 5. These are in typical weights.
const HOT = 0.12;
const COLD = 0.05;
const FROZEN = 0.01;
const FOR_SHARE = 0.2;
/** Varies who is evicted among holders that are alike. */
const NOISE = 0.03;
/** The mean threshold, in temperatures. */
const RELUCTANCE: f32 = 1.7;
/** From here on there is no bonus. */
const QUENCH = 0.95;

@unmanaged
export class SlotAnnealer {
  holders: Holders;
  private worth: Vec<f32>;
  private itself: Vec<i32>;
  /** The items that are tried: those with little excess. */
  private core: Vec<i32>;
  private coreSize: i32 = 0;
  private cursor: i32 = 0;
  private typical: f64;
  private stage: f64 = -1;
  private temperature: f32 = 0;

  constructor(
    private prices: Prices,
    start: Vec<u8>,
    mostExcess: f64,
    /** A multiple of the usual temperatures. */
    private heat: f64,
    private random: Random,
  ) {
    const packing = prices.packing;
    this.holders = new Holders(packing);
    this.worth = blank<f32>(packing.items);
    this.itself = sequence(packing.items);
    this.core = blank<i32>(packing.items);
    this.typical = prices.typicalWeight();
    for (let item = 0; item < packing.items; item++) {
      if (start[item]) this.holders.insert(item);
      if (start[item] || prices.excess[item] <= mostExcess) this.core[this.coreSize++] = item;
    }
  }

  /** `progress` rises from 0 to 1 over the calls of one run. */
  advance(progress: f64): void {
    const stage = (floor(progress * STAGES) + 1) / STAGES;
    if (stage != this.stage) this.enter(stage);
    const holders = this.holders;
    for (; hasFuel(); this.cursor = this.cursor + 1 < this.coreSize ? this.cursor + 1 : 0) {
      const item = this.core[this.cursor];
      burn(6);
      if (holders.held[item]) continue;
      const chance = f32(this.random.fraction());
      const affordable = this.worth[item] - this.temperature * (roughLog(chance / (1 - chance)) + RELUCTANCE);
      if (holders.findVictims(item, this.itself, this.worth, max(affordable, 0)) > max(affordable, 0)) continue;
      for (let i = 0; i < holders.victimCount; i++) holders.remove(holders.victims[i]);
      holders.insert(item);
    }
  }

  private enter(stage: f64): void {
    const prices = this.prices;
    const strength = stage > QUENCH ? 0 : 1 - 0.9 * stage;
    this.stage = stage;
    this.temperature = f32(this.heat * (stage > QUENCH ? FROZEN : HOT + (COLD - HOT) * stage));
    for (let i = 0; i < this.coreSize; i++) {
      const item = this.core[i];
      const bonus = FOR_SHARE * abs(prices.share[item]) - max(prices.excess[item], 0) / this.typical;
      const worth = prices.packing.weight[item] / this.typical + strength * bonus + NOISE * this.random.fraction();
      this.worth[item] = f32(max(worth, 0.001));
    }
    burn(10 * this.coreSize);
  }
}
