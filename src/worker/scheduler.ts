// Decides which jobs go to which thread, and when.

import { HostError, TimedMatchingError, show } from '../model/errors';
import { type Job, Lane } from './lane';
import type { Platform } from './platform';

/** A batch of this size takes a few milliseconds, beside which its two messages cost little. */
export const BATCH_JOBS = 256;
export const BATCH_INTERVALS = 65_536;

export class Scheduler {
  private readonly lanes = new Set<Lane>();
  /** The jobs from `head` on are waiting. */
  private queue: Job[] = [];
  private head = 0;
  private isDue = false;
  private isClosed = false;
  /** The signals that unfinished jobs listen to, and how many jobs each has. */
  private readonly listeners = new Map<AbortSignal, number>();

  constructor(
    private readonly platform: Platform,
    readonly threads: number,
  ) {}

  checkOpen(): void {
    if (this.isClosed) throw new HostError('The pool is closed. Create a new one.');
  }

  /** Jobs that are added in one go are sent together. */
  add(job: Job): void {
    this.checkOpen();
    if (job.signal?.aborted) return this.send([job]);
    this.queue.push(job);
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      this.dispatch();
    });
  }

  /** Adds or takes away one job's interest in a signal. One listener serves them all. */
  listen(signal: AbortSignal, change: 1 | -1): void {
    const jobs = (this.listeners.get(signal) ?? 0) + change;
    if (jobs > 0) this.listeners.set(signal, jobs);
    else this.listeners.delete(signal);
    if (jobs === 0) signal.removeEventListener('abort', this.onAbort);
    else if (jobs === 1 && change === 1) signal.addEventListener('abort', this.onAbort);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    const stops = [...this.lanes].map((lane) => lane.stop());
    this.lanes.clear();
    const unfinished = [...stops.flatMap(({ jobs }) => jobs), ...this.queue.splice(0).slice(this.head)];
    this.head = 0;
    for (const job of unfinished)
      job.reject(new HostError('The pool was closed first. Await the jobs before close().'));
    await Promise.all(stops.map(({ stopped }) => stopped));
  }

  private readonly onAbort = ({ target }: Event): void => {
    for (const lane of this.lanes) lane.abort(target as AbortSignal);
    this.hurryAborted();
  };

  /** An aborted job needs only its first pass, so it does not wait for a free thread. Threads interleave batches. */
  private hurryAborted(): void {
    const waiting = this.queue.slice(this.head);
    [this.queue, this.head] = [waiting.filter(({ signal }) => !signal?.aborted), 0];
    for (const job of waiting) if (job.signal?.aborted) this.send([job]);
  }

  private dispatch(): void {
    while (this.head < this.queue.length) {
      const waiting = this.queue.length - this.head;
      const load = this.lanes.size < this.threads ? 0 : this.leastLoaded()!.load;
      // A second batch keeps a thread busy while its answer travels. It is sent only where others have work too.
      if (load > 1 || (load === 1 && (waiting < this.threads * 8 || this.queue[this.head].alone))) break;
      this.send(this.takeBatch(Math.min(BATCH_JOBS, Math.ceil(waiting / this.threads / 2))));
    }
    if (2 * this.head > this.queue.length) [this.queue, this.head] = [this.queue.slice(this.head), 0];
  }

  private takeBatch(most: number): Job[] {
    const jobs = [this.queue[this.head++]];
    for (let intervals = jobs[0].data?.first.length ?? 0; !jobs[0].alone && jobs.length < most; this.head++) {
      const job = this.queue.at(this.head);
      if (!job || job.alone || job.signal !== jobs[0].signal) break;
      if ((intervals += job.data!.first.length) > BATCH_INTERVALS) break;
      jobs.push(job);
    }
    return jobs;
  }

  private leastLoaded(): Lane | undefined {
    let least: Lane | undefined;
    for (const lane of this.lanes) if (!least || lane.load < least.load) least = lane;
    return least;
  }

  private send(jobs: Job[]): void {
    try {
      const least = this.leastLoaded();
      (least && (least.load === 0 || this.lanes.size === this.threads) ? least : this.openLane()).start(jobs);
    } catch (error) {
      const cause = error instanceof Error ? error.message : show(error);
      const failure = error instanceof TimedMatchingError ? error : lost(cause);
      for (const job of jobs) job.reject(failure);
    }
  }

  private openLane(): Lane {
    const lane: Lane = new Lane(
      this.platform,
      () => this.dispatch(),
      (cause) => this.bury(lane, cause),
    );
    this.lanes.add(lane);
    return lane;
  }

  /** Where a thread held several jobs, none is known to be at fault, so each gets another try on its own. */
  private bury(lane: Lane, cause: string): void {
    if (!this.lanes.delete(lane)) return;
    const { jobs } = lane.stop();
    if (jobs.length === 1) jobs.pop()!.reject(lost(cause));
    for (const job of jobs) job.alone = true;
    [this.queue, this.head] = [[...jobs, ...this.queue.slice(this.head)], 0];
    this.dispatch();
  }
}

function lost(cause: string): HostError {
  return new HostError(`The worker for this job failed (${cause}). Try it again, or use solveAsync in this thread.`);
}
