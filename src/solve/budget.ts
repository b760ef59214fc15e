import type { StoppedBy } from './outcome';

/** Work that pauses between slices, so that whoever runs it can read the clock, report, yield or stop it. */
export type Work<T = void> = Generator<void, T, void>;

/** A few seconds. */
const ENDLESS_STAGE = 4e9;

/** How much some work may do. Without a time limit, the clock plays no part in it. */
export abstract class Budget {
  steps = 0;
  /** Whether nothing but a proof or an abort would end the work. */
  abstract readonly isEndless: boolean;

  /** From 0 at the start to 1 when it is spent. */
  abstract get used(): number;

  abstract get exhausted(): StoppedBy | undefined;

  /** Estimated from the pace so far. */
  get stepsLeft(): number {
    return this.steps / this.used - this.steps;
  }

  /** The same, but it heeds a deadline even where the work still goes by steps alone. */
  get stepsInTime(): number {
    return this.stepsLeft;
  }

  spend(steps: number): void {
    this.steps += steps;
  }

  /** Returns a gauge that rises from 0 to 1 over a share of what is left, or over `steps` if those end first. */
  portion(share: number, steps = Infinity): () => number {
    const [usedBefore, stepsBefore] = [this.used, this.steps];
    const size = Math.max(share * (1 - usedBefore), Number.MIN_VALUE);
    return () => Math.max((this.used - usedBefore) / size, (this.steps - stepsBefore) / steps);
  }

  /** Such a portion as a budget of its own. What it spends is spent here too. */
  part(share: number, steps = Infinity): Budget {
    return new Part(this, this.portion(share, steps), this.isEndless && steps === Infinity);
  }

  /** A part for work that need not end of itself, and must leave room for more even where there is no limit. */
  stage(share: number): Budget {
    return this.part(share, this.isEndless ? ENDLESS_STAGE : Infinity);
  }
}

class Part extends Budget {
  constructor(
    private readonly whole: Budget,
    private readonly gauge: () => number,
    readonly isEndless: boolean,
  ) {
    super();
  }

  get used(): number {
    return this.gauge();
  }

  get exhausted(): StoppedBy | undefined {
    return this.whole.exhausted ?? (this.used >= 1 ? 'effort' : undefined);
  }

  override spend(steps: number): void {
    super.spend(steps);
    this.whole.spend(steps);
  }
}

/** Stands in for the pace until there is one to measure. */
const USUAL = { steps: 2e6, ms: 2 };

/** How many more steps the pace since `begunAt` allows. */
function stepsUntil(deadline: number, steps: number, begunAt: number): number {
  if (deadline === Infinity) return Infinity;
  const now = performance.now();
  return ((steps + USUAL.steps) * (deadline - now)) / (now - begunAt + USUAL.ms);
}

/** Some steps, some time, or whichever of the two runs out first. */
export class Limits extends Budget {
  readonly isEndless: boolean;
  private readonly begunAt: number;

  constructor(
    private readonly mostSteps: number,
    private readonly mostMs = Infinity,
    private readonly startedAt = 0,
  ) {
    super();
    this.isEndless = mostSteps === Infinity && mostMs === Infinity;
    this.begunAt = mostMs < Infinity ? performance.now() : 0;
  }

  override get stepsLeft(): number {
    return Math.min(this.mostSteps - this.steps, stepsUntil(this.startedAt + this.mostMs, this.steps, this.begunAt));
  }

  get used(): number {
    return Math.max(this.mostSteps > 0 ? this.steps / this.mostSteps : 1, this.timeUsed);
  }

  get exhausted(): StoppedBy | undefined {
    return this.timeUsed >= 1 ? 'time' : this.steps >= this.mostSteps ? 'effort' : undefined;
  }

  private get timeUsed(): number {
    if (this.mostMs === Infinity) return 0;
    return this.mostMs > 0 ? (performance.now() - this.startedAt) / this.mostMs : 1;
  }
}

/** Early steps can be this many times as slow as the rest, what with fresh memory and code that is not compiled yet. */
const EARLY_SLOWNESS = 4;

/**
 * Counts steps alone, just as a solve without a time limit does, for as long as that looks like ending before the
 * deadline. Once it does not, the rest of the work goes by the clock.
 */
export class Paced extends Budget {
  readonly isEndless = false;
  private readonly begunAt = performance.now();
  private handover: { used: number; at: number } | undefined;

  constructor(
    private readonly mostSteps: number,
    private readonly deadline: number,
  ) {
    super();
  }

  get used(): number {
    const now = performance.now();
    if (now >= this.deadline) return 1;
    if (!this.handover) {
      const used = this.steps / this.mostSteps;
      const doubt = 1 + (EARLY_SLOWNESS - 1) * (1 - Math.min(used, 1)) ** 4;
      const timeUsed = (now - this.begunAt) / (this.deadline - this.begunAt);
      if (timeUsed <= Math.max(doubt * used, 1 / EARLY_SLOWNESS)) return used;
      this.handover = { used, at: now };
    }
    const { used, at } = this.handover;
    return used + ((1 - used) * (now - at)) / (this.deadline - at);
  }

  override get stepsLeft(): number {
    return this.handover ? this.stepsInTime : this.mostSteps - this.steps;
  }

  override get stepsInTime(): number {
    return Math.min(this.mostSteps - this.steps, stepsUntil(this.deadline, this.steps, this.begunAt));
  }

  get exhausted(): StoppedBy | undefined {
    if (this.used < 1) return undefined;
    return this.handover || this.steps < this.mostSteps ? 'time' : 'effort';
  }
}
