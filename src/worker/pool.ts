import { prepare } from '../plan/assign';
import type { Solution } from '../plan/solve-problem';
import type { AsyncAssignOptions, Plan } from '../plan/types';
import { InputError, show } from '../model/errors';
import { type GraphInput, dataOf, toGraph } from '../model/graph/graph';
import { checkOptions, wholeFrom } from '../model/options';
import type { Edge } from '../model/types';
import type { AnyRequest, PlainRequest } from '../model/requests/types';
import type { Outcome } from '../solve/outcome';
import { ASYNC_RULES, type AsyncSolveOptions, checkSolveOptions, fitToGraph } from '../solve/options';
import { Matching, type Result } from '../solve/result';
import type { Job } from './lane';
import type { Platform } from './platform';
import { BATCH_INTERVALS, BATCH_JOBS, Scheduler } from './scheduler';
import { type Settle, inOrder } from './stream';

export interface PoolOptions {
  /** The default is one for each core. */
  readonly threads?: number | undefined;
}

export interface Pool {
  /** `solveAsync` in another thread. A time limit counts from when the job starts there. */
  solve<E extends Edge>(graph: GraphInput<E>, options?: AsyncSolveOptions): Promise<Result<E>>;
  /**
   * Yields an entry for each graph, in order, shaped like those of `Promise.allSettled`. It reads only a few batches
   * ahead, so the source may be endless. After an abort it reads no more, and finishes those it has read. Once the
   * pool is closed, a source that is no array is read no further, and a HostError follows the last entry.
   */
  solveMany<E extends Edge>(
    graphs: Iterable<GraphInput<E>> | AsyncIterable<GraphInput<E>>,
    options?: AsyncSolveOptions,
  ): AsyncGenerator<PromiseSettledResult<Result<E>>, void, undefined>;
  /** `assignAsync` in another thread. The requests are read in this one. */
  assign<R extends PlainRequest>(requests: readonly R[], options?: AsyncAssignOptions): Promise<Plan<R>>;
  assign<R extends AnyRequest>(requests: readonly R[], options?: AsyncAssignOptions): Promise<Plan<R>>;
  assign<R extends PlainRequest>(requests: readonly R[], options?: AsyncAssignOptions): Promise<Plan<R>>;
  /** Ends the threads at once. Jobs that have not finished are rejected. */
  close(): Promise<void>;
}

/** For each thread: one batch at work, one on its way, and two being gathered. */
const BATCHES_AHEAD = 4;

type Settings = Pick<Job, 'options' | 'signal' | 'onProgress' | 'alone'>;

function settingsOf(given: AsyncSolveOptions): Settings {
  checkSolveOptions(given, ASYNC_RULES);
  const { signal, onProgress, ...options } = given;
  return { options, signal, onProgress, alone: onProgress !== undefined };
}

export function openPool(platform: Platform, poolOptions: PoolOptions): Pool {
  checkOptions(poolOptions, { threads: wholeFrom(1) });
  const scheduler = new Scheduler(platform, poolOptions.threads ?? platform.cores());

  /** Returns what the job counts for among those that are read ahead. */
  function submit<E extends Edge>(input: GraphInput<E>, settings: Settings, settle: Settle<Result<E>>): number {
    const reject = (reason: unknown): void => settle({ status: 'rejected', reason });
    try {
      const graph = toGraph(input);
      const data = dataOf(graph);
      const { signal, onProgress, alone } = settings;
      const resolve: Job['resolve'] = (outcome) =>
        settle({ status: 'fulfilled', value: new Matching(graph, outcome as Outcome) });
      scheduler.add({ data, options: fitToGraph(settings.options, data), signal, onProgress, alone, resolve, reject });
      // However large the graphs, enough are read to give each thread one.
      return Math.min(Math.max(1, (data.first.length * BATCH_JOBS) / BATCH_INTERVALS), 2 * BATCH_JOBS);
    } catch (error) {
      reject(error);
      return 1;
    }
  }

  async function listening<T>(signal: AbortSignal | undefined, start: () => Promise<T>): Promise<T> {
    if (signal) scheduler.listen(signal, 1);
    try {
      return await start();
    } finally {
      if (signal) scheduler.listen(signal, -1);
    }
  }

  return {
    async solve(graph, options = {}) {
      const settings = settingsOf(options);
      const alone = settings.alone || options.timeLimitMs !== undefined;
      return listening(
        settings.signal,
        () =>
          new Promise((resolve, reject) => {
            submit(graph, { ...settings, alone }, (end) =>
              end.status === 'fulfilled' ? resolve(end.value) : reject(end.reason),
            );
          }),
      );
    },

    async assign<R extends AnyRequest>(requests: readonly R[], options: AsyncAssignOptions = {}) {
      const { problem, search, finish } = prepare(requests, options);
      const job = { ...settingsOf(search), problem, alone: true };
      const start = (): Promise<unknown> =>
        new Promise((resolve, reject) => scheduler.add({ ...job, resolve, reject }));
      return finish((await listening(job.signal, start)) as Solution);
    },

    async *solveMany(graphs, options = {}) {
      if (
        typeof graphs !== 'object' ||
        graphs === null ||
        !(Symbol.iterator in graphs || Symbol.asyncIterator in graphs)
      ) {
        throw new InputError(`The graphs are ${show(graphs)}. Pass an array or an iterable of graphs.`);
      }
      // The jobs have a signal of their own, which also stops them where the caller leaves the loop early.
      const own = new AbortController();
      const stop = (): void => own.abort();
      const settings = { ...settingsOf(options), signal: own.signal };
      if (options.signal?.aborted) return;
      options.signal?.addEventListener('abort', stop);
      scheduler.listen(own.signal, 1);
      try {
        const room = scheduler.threads * BATCHES_AHEAD * BATCH_JOBS;
        yield* inOrder(
          graphs,
          (graph, settle) => {
            // An array gets an entry for each graph. Any other source may be endless, and would be refused for ever.
            if (!Array.isArray(graphs)) scheduler.checkOpen();
            return submit(graph, settings, settle);
          },
          room,
          own.signal,
        );
      } finally {
        stop();
        scheduler.listen(own.signal, -1);
        options.signal?.removeEventListener('abort', stop);
      }
    },

    close: () => scheduler.close(),
  };
}
