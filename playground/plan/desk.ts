// The state of the planning tab, and all that changes it.

import { type RequestReading, readRequests } from '../../src/io';
import { Question } from '../../src/io/question';
import type { Preview } from '../../src/io/reading';
import { ProvidersQuestion } from '../../src/io/requests/reading';
import type { Pool } from '../../src/worker/browser';
import { pausedChunks } from '../ui/pauses';
import { BLANK, type Input, readOptionsOf } from './input';
import { type Job, stepFrom } from './replanning';
import type { Step } from './step';

/** Each step holds a whole plan. */
const MOST_UNDONE = 50;

interface State {
  /** The input as it was opened, and as it is now. */
  readonly opened: Input;
  readonly input: Input;
  /** Both outlast a failed reading, so that the controls that mend it stay. */
  readonly preview?: Preview | undefined;
  readonly kinds: readonly string[];
  readonly step?: Step | undefined;
  readonly history: readonly Step[];
  /** A step that costs somebody their place, and waits for a yes. */
  readonly proposal?: Step | undefined;
  readonly busy?: string | undefined;
  /** Why the file gives no plan. */
  readonly fault?: unknown;
  /** Why the last thing asked for was not done. The plan stands. */
  readonly refusal?: unknown;
}

export class Desk {
  state!: State;
  onChange = (): void => {};
  private running: AbortController | undefined;

  constructor(private readonly pool: Pool) {}

  open(input: Input): void {
    this.state = { opened: input, input, kinds: [], history: [] };
    this.revise(input);
  }

  readonly openFile = (name: string, source: Blob | string): void => this.open({ ...BLANK, name, source });

  /** Reads the file again. A plan that was worked on is kept as far as it can be. */
  readonly revise = (input: Input): void => {
    const { step } = this.state;
    this.set({ input });
    void this.run(
      'Planning…',
      async (job) => {
        const reading = await this.read(job, input);
        // Until the rooms are counted, the reader takes each wish for one room.
        const isCounted = input.rooms !== undefined || Object.keys(input.counts).length > 0;
        this.set({ preview: reading.preview, ...(!isCounted && { kinds: reading.providers.map(({ name }) => name) }) });
        this.show(
          await stepFrom(job, input, reading, step?.action ? { step, action: 'Changed the settings' } : undefined),
        );
      },
      (fault) => ({
        fault,
        ...(fault instanceof Question && fault.preview && { preview: fault.preview }),
        ...(fault instanceof ProvidersQuestion && { kinds: fault.kinds }),
      }),
    );
  };

  /** Plans a longer file around those who are already placed. */
  extend(input: Input): Promise<void> {
    return this.edit(async (job, step) =>
      stepFrom(job, input, await this.read(job, input), { step, action: 'Added bookings' }),
    );
  }

  edit(change: (job: Job, step: Step) => Step | Promise<Step>): Promise<void> {
    return this.run(
      'Planning again…',
      async (job) => {
        const next = await change(job, this.state.step!);
        job.signal.throwIfAborted();
        if (next.changes.some(({ to }) => to === undefined)) this.set({ proposal: next });
        else this.show(next);
      },
      (refusal) => ({ refusal }),
    );
  }

  answer(isAccepted: boolean): void {
    if (isAccepted) this.show(this.state.proposal!);
    this.set({ proposal: undefined });
  }

  undo(): void {
    const { history } = this.state;
    const step = history.at(-1);
    if (!step) return;
    this.running?.abort();
    const { input, reading } = step;
    const cleared = { busy: undefined, proposal: undefined, fault: undefined, refusal: undefined };
    this.set({
      ...cleared,
      step,
      input,
      preview: reading.preview,
      history: history.slice(0, -1),
    });
  }

  readonly refuse = (refusal: unknown): void => this.set({ refusal });

  private async read({ signal }: Job, input: Input): Promise<RequestReading> {
    const reading = await readRequests(pausedChunks(input.source, signal), readOptionsOf(input));
    signal.throwIfAborted();
    return reading;
  }

  private show(next: Step): void {
    const { step, history } = this.state;
    this.set({
      step: next,
      input: next.input,
      fault: undefined,
      history: step && next.action ? [...history, step].slice(-MOST_UNDONE) : [],
    });
  }

  /** New work overtakes what is running, whose outcome is dropped. */
  private async run(
    busy: string,
    work: (job: Job) => Promise<void>,
    onError: (error: unknown) => Partial<State>,
  ): Promise<void> {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    this.set({ busy, proposal: undefined, refusal: undefined });
    try {
      await work({ pool: this.pool, signal });
    } catch (error) {
      if (!signal.aborted) this.set(onError(error));
    }
    if (!signal.aborted) this.set({ busy: undefined });
  }

  private set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }
}
