import { Budget, type Work } from './budget';
import type { AsyncSolveOptions } from './options';
import type { StoppedBy } from './outcome';

const REPORT_EVERY_MS = 100;

/** About 1 s for a small input that cannot be proven and 2 s at 100,000 items, and then in step with the size. */
function defaultSteps(items: number): number {
  return Math.max(1e9 + 3000 * items, 9000 * items);
}

/** Reading the clock shows in the time of a small solve, so it is read only where it matters. */
export function startClock({ timeLimitMs, onProgress }: AsyncSolveOptions): number {
  return timeLimitMs !== undefined || onProgress ? performance.now() : 0;
}

/** The caller's side of a solve: the clock, the abort signal and the progress reports. */
export class Control {
  private reportedAt = -Infinity;

  constructor(
    readonly options: AsyncSolveOptions,
    readonly startedAt = startClock(options),
  ) {}

  newBudget(items: number, timeShare: number): Budget {
    const { timeLimitMs, effort = timeLimitMs === undefined ? 1 : Infinity } = this.options;
    return new Budget(effort * defaultSteps(items), timeShare * (timeLimitMs ?? Infinity), this.startedAt);
  }

  get wantsReport(): boolean {
    return this.options.onProgress !== undefined && performance.now() - this.reportedAt >= REPORT_EVERY_MS;
  }

  report(weight: number, upperBound: number): void {
    const { onProgress } = this.options;
    if (!onProgress) return;
    this.reportedAt = performance.now();
    onProgress({ weight, upperBound, elapsedMs: this.reportedAt - this.startedAt });
  }

  stopReason(budget: Budget): StoppedBy | undefined {
    return this.options.signal?.aborted ? 'abort' : budget.exhausted;
  }

  /** What ends a search whose last stage has used up its own share of the budget. */
  get limit(): StoppedBy {
    return this.options.timeLimitMs !== undefined && this.options.effort === undefined ? 'time' : 'effort';
  }

  /** Runs work until it ends or has to. Work that is stopped saves what it has in its `finally` blocks. */
  *drive(work: Work, budget: Budget, betweenSlices?: () => void): Work<StoppedBy> {
    try {
      for (;;) {
        betweenSlices?.();
        const reason = this.stopReason(budget);
        if (reason) return reason;
        if (work.next().done) return budget.exhausted ?? 'done';
        yield;
      }
    } finally {
      work.return();
    }
  }
}
