import { type Budget, Limits, Paced, type Work } from './budget';
import type { AsyncSolveOptions } from './options';
import type { StoppedBy } from './outcome';

const REPORT_EVERY_MS = 100;
/** With less of the time left, a second run would not get past its preparation. */
const LEAST_SECOND_RUN = 0.05;
/** Twice what the machine of docs/performance.md does. */
const MOST_STEPS_PER_MS = 2e6;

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

  /** The whole of what is allowed, within a share of the time limit. */
  newBudget(items: number, timeShare: number): Budget {
    const { timeLimitMs, effort = timeLimitMs === undefined ? 1 : Infinity } = this.options;
    return new Limits(effort * defaultSteps(items), timeShare * (timeLimitMs ?? Infinity), this.startedAt);
  }

  /**
   * The same, as budgets to use one after the other. A time limit that may outlast the default effort begins with
   * just that, step for step, so that it never ends with less.
   */
  *budgets(items: number, timeShare: number): Generator<Budget> {
    const { timeLimitMs = 0, effort } = this.options;
    const steps = defaultSteps(items);
    if (effort !== undefined || timeShare * timeLimitMs <= steps / MOST_STEPS_PER_MS) {
      return yield this.newBudget(items, timeShare);
    }
    const deadline = this.startedAt + timeShare * timeLimitMs;
    yield deadline < Infinity ? new Paced(steps, deadline) : new Limits(steps);
    const now = performance.now();
    if (deadline - now >= LEAST_SECOND_RUN * timeLimitMs) yield new Limits(Infinity, deadline - now, now);
  }

  /** Whether it is the default effort, which the caller has not asked for. */
  isDefault(budget: Budget): boolean {
    const { timeLimitMs, effort } = this.options;
    return effort === undefined && (timeLimitMs === undefined || budget instanceof Paced);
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

  /** What the caller is told. With only a time limit, the steps that end a run or a stage are no effort of theirs. */
  told(reason: StoppedBy): StoppedBy {
    const { timeLimitMs, effort } = this.options;
    return reason === 'effort' && timeLimitMs !== undefined && effort === undefined ? 'time' : reason;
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
