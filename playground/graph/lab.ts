// The state of the graph tab, and all that changes it.

import type { Progress, Result } from '../../src';
import { type ReadOptions, type Reading, readGraph } from '../../src/io';
import { ColumnsError } from '../../src/io/table/table';
import type { Pool } from '../../src/worker/browser';
import { pausedChunks } from '../ui/pauses';
import { Store } from '../ui/store';
import { EXAMPLES } from './examples';

interface State {
  readonly name: string;
  readonly source: Blob | string;
  /** Its position among the examples, or -1. */
  readonly example: number;
  /** Counts the files opened, so that the form starts afresh with each. */
  readonly openings: number;
  readonly options: ReadOptions;
  readonly columns: readonly string[];
  readonly timeLimitMs: number;
  readonly reading?: Reading | undefined;
  readonly history: readonly Progress[];
  readonly result?: Result | undefined;
  readonly busy?: string | undefined;
  readonly readFault?: unknown;
  readonly solveFault?: unknown;
}

const UNSOLVED = { history: [], result: undefined, solveFault: undefined };

export class Lab extends Store<State> {
  /** Ends the search with its best so far, where new work would drop it. */
  private stopping = new AbortController();

  constructor(private readonly pool: Pool) {
    super({
      name: '',
      source: '',
      example: -1,
      openings: 0,
      options: {},
      columns: [],
      timeLimitMs: 10_000,
      history: [],
    });
  }

  openExample(example: number): void {
    const { text, options } = EXAMPLES[example];
    this.openFile('the example', text(), options);
    this.set({ example });
  }

  readonly openFile = (name: string, source: Blob | string, options: ReadOptions = {}): void => {
    this.set({ name, source, example: -1, openings: this.state.openings + 1, options: {}, columns: [] });
    this.revise(options);
  };

  readonly revise = (changes: ReadOptions): void => {
    const { name, source } = this.state;
    const options = { ...this.state.options, ...changes };
    this.set({ ...UNSOLVED, options, reading: undefined, readFault: undefined });
    const read = async (signal: AbortSignal): Promise<void> => {
      const reading = await readGraph(pausedChunks(source, signal), { ...options, keepRows: true });
      signal.throwIfAborted();
      this.set({ reading, columns: reading.columns ?? [] });
      this.solve();
    };
    void this.run(`Reading ${name}…`, read, (readFault) => ({
      readFault,
      ...(readFault instanceof ColumnsError && { columns: readFault.columns }),
    }));
  };

  readonly solve = (): void => {
    const { reading, timeLimitMs } = this.state;
    const stopping = (this.stopping = new AbortController());
    this.set(UNSOLVED);
    const search = async (overtaken: AbortSignal): Promise<void> => {
      overtaken.onabort = () => stopping.abort();
      const onProgress = (progress: Progress): void => {
        if (!overtaken.aborted) this.set({ history: [...this.state.history, progress] });
      };
      const result = await this.pool.solve(reading!.graph, { timeLimitMs, signal: stopping.signal, onProgress });
      if (!overtaken.aborted) this.set({ result });
    };
    void this.run('Solving…', search, this.failed);
  };

  readonly stop = (): void => this.stopping.abort();
  readonly limitTo = (timeLimitMs: number): void => this.set({ timeLimitMs });
  readonly refuse = (fault: unknown): void => this.set(this.failed(fault));
  private readonly failed = (solveFault: unknown): Partial<State> => ({ solveFault });
}
