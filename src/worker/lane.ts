import type { Problem, Solution } from '../plan/solve-problem';
import { compiledModule } from '../backend/wasm/module';
import { HostError, InputError, LimitError, OptionError, TimedMatchingError } from '../model/errors';
import type { GraphData } from '../model/types';
import type { Progress } from '../solve/options';
import type { Outcome } from '../solve/outcome';
import { type Failure, type FromThread, type PlainOptions, packGraphs, unpackOutcome } from './messages';
import type { Platform, Thread } from './platform';

const MOST_SPARE_BYTES = 2 ** 23;

export interface Job {
  /** A job has a graph, or else a problem for `assign`, and then runs alone. */
  readonly data?: GraphData;
  readonly problem?: Problem;
  readonly options: PlainOptions;
  readonly signal: AbortSignal | undefined;
  readonly onProgress: ((progress: Progress) => void) | undefined;
  /** It may take long, or it was in a thread that died. It then shares its thread with nothing. */
  alone: boolean;
  resolve(answer: Outcome | Solution): void;
  reject(error: unknown): void;
}

/** One thread, and the batches that it has not answered yet. The jobs of a batch share one signal. */
export class Lane {
  private readonly batches = new Map<number, Job[]>();
  private readonly thread: Thread;
  /** The last buffer that came back. Fresh memory would cost more than the copying. Once sent, it is empty here. */
  private spare: ArrayBuffer | undefined;
  private nextBatch = 0;
  private hasModule = false;

  constructor(platform: Platform, onAnswer: () => void, onDeath: (cause: string) => void) {
    const receive = (message: FromThread): void => {
      this.receive(message);
      if (message.kind !== 'progress') onAnswer();
    };
    this.thread = platform.spawn(receive, onDeath);
    this.thread.setBusy(false);
  }

  /** A job that runs alone fills the lane. */
  get load(): number {
    let load = 0;
    for (const [job] of this.batches.values()) load += job.alone ? 2 : 1;
    return load;
  }

  start(jobs: Job[]): void {
    if (!this.hasModule && jobs.some(({ options }) => options.backend !== 'ts')) {
      this.thread.send({ kind: 'module', module: compiledModule() }, []);
      this.hasModule = true;
    }
    const batch = this.nextBatch++;
    const [{ problem, onProgress, signal }] = jobs;
    const task = { batch, reports: onProgress !== undefined, aborted: signal?.aborted ?? false };
    const options = jobs.map((job) => job.options);
    if (problem) this.thread.send({ ...task, kind: 'assign', problem, options: options[0] }, []);
    else {
      const graphs = packGraphs(
        jobs.map(({ data }) => data!),
        this.spare,
      );
      const names = jobs.map((job) =>
        job.options.certificate || job.options.method === 'tree' ? job.data!.names : null,
      );
      this.thread.send({ ...task, kind: 'solve', graphs, options, names }, [graphs]);
    }
    this.batches.set(batch, jobs);
    this.thread.setBusy(true);
  }

  abort(signal: AbortSignal): void {
    for (const [batch, [job]] of this.batches)
      if (job.signal === signal) this.thread.send({ kind: 'abort', batch }, []);
  }

  /** Ends the thread, and hands back the jobs that it held. */
  stop(): { jobs: Job[]; stopped: Promise<unknown> | void } {
    const jobs = [...this.batches.values()].flat();
    this.batches.clear();
    this.thread.setBusy(true);
    return { jobs, stopped: this.thread.stop() };
  }

  private receive(message: FromThread): void {
    const jobs = this.batches.get(message.batch);
    if (!jobs) return;
    if (message.kind === 'progress') return this.passOn(message.batch, jobs[0], message.progress);
    this.batches.delete(message.batch);
    this.thread.setBusy(this.batches.size > 0);
    if (message.kind === 'assigned') {
      return 'places' in message.answer ? jobs[0].resolve(message.answer) : jobs[0].reject(revived(message.answer));
    }
    const matchings = new Uint32Array(message.indices);
    if (matchings.byteLength <= MOST_SPARE_BYTES) this.spare = message.indices;
    let at = 0;
    jobs.forEach((job, i) => {
      const extra = message.extras.get(i);
      if (extra && !('prices' in extra)) return job.reject(revived(extra));
      const outcome = unpackOutcome(message.figures, i, matchings, at);
      at += outcome.indices.length;
      job.resolve(extra ? { ...outcome, certificate: extra } : outcome);
    });
  }

  /** As in `solve`, a callback that throws ends its own solve with that error. */
  private passOn(batch: number, job: Job, progress: Progress): void {
    try {
      job.onProgress?.(progress);
    } catch (error) {
      job.reject(error);
      this.thread.send({ kind: 'abort', batch }, []);
    }
  }
}

function revived({ name, message, edge }: Failure): Error {
  if (name === 'InputError') return new InputError(message, edge === undefined ? {} : { edge });
  return new ({ HostError, LimitError, OptionError }[name] ?? TimedMatchingError)(message);
}
