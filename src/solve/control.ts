import type { Budget, Work } from './budget';
import type { AsyncSolveOptions } from './options';
import type { StoppedBy } from './outcome';

const REPORT_EVERY_MS = 100;

/** The caller's side of a solve: the clock, the abort signal and the progress reports. */
export class Control {
  readonly startedAt: number;
  private reportedAt = -Infinity;

  constructor(readonly options: AsyncSolveOptions) {
    this.startedAt = options.timeLimitMs !== undefined || options.onProgress ? performance.now() : 0;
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

  /** Runs work until it ends or has to. Work that is stopped saves what it has in its `finally` blocks. */
  *drive(work: Work, budget: Budget, betweenSlices?: () => void): Work<StoppedBy> {
    try {
      for (;;) {
        betweenSlices?.();
        const reason = this.options.signal?.aborted ? 'abort' : budget.exhausted;
        if (reason) return reason;
        if (work.next().done) return 'done';
        yield;
      }
    } finally {
      work.return();
    }
  }
}
