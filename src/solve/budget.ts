import type { StoppedBy } from './outcome';

/** Work that pauses between slices, so that whoever runs it can read the clock, report, yield or stop it. */
export type Work<T = void> = Generator<void, T, void>;

/** A few seconds. */
const ENDLESS_STAGE = 4e9;

/** How much a solve may do: some steps, some time, or whichever of the two runs out first. */
export class Budget {
  steps = 0;

  constructor(
    private readonly mostSteps: number,
    private readonly mostMs: number,
    private readonly startedAt: number,
    private readonly outer?: Budget,
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    this.outer?.spend(steps);
  }

  /** A budget of its own for a share of what is left, and `steps` at most. What it spends is spent here too. */
  part(share: number, steps = Infinity): Budget {
    const now = this.mostMs === Infinity ? 0 : performance.now();
    const msLeft = this.mostMs - (now - this.startedAt);
    return new Budget(Math.min(steps, Math.max(1, share * (this.mostSteps - this.steps))), share * msLeft, now, this);
  }

  /** A part for work that need not end of itself, and must leave room for more even where there is no limit. */
  stage(share: number): Budget {
    return this.part(share, this.mostSteps === Infinity && this.mostMs === Infinity ? ENDLESS_STAGE : Infinity);
  }

  /** From 0 at the start to 1 when it is spent. Without a time limit, the clock plays no part in it. */
  get used(): number {
    return Math.max(this.steps / this.mostSteps, this.timeUsed);
  }

  get exhausted(): StoppedBy | undefined {
    return this.timeUsed >= 1 ? 'time' : this.steps >= this.mostSteps ? 'effort' : undefined;
  }

  /** Estimated from the pace so far. */
  get stepsLeft(): number {
    return this.steps / this.used - this.steps;
  }

  /** Returns a gauge that rises from 0 to 1 over a share of what is left, or over `steps` if those end first. */
  portion(share: number, steps = Infinity): () => number {
    const [usedBefore, stepsBefore] = [this.used, this.steps];
    const size = Math.max(share * (1 - usedBefore), Number.MIN_VALUE);
    return () => Math.max((this.used - usedBefore) / size, (this.steps - stepsBefore) / steps);
  }

  private get timeUsed(): number {
    if (this.mostMs === Infinity) return 0;
    return this.mostMs > 0 ? (performance.now() - this.startedAt) / this.mostMs : 1;
  }
}
