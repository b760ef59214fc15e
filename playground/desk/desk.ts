// The state of the planning tab, and all that changes it.

import hotel from '../../examples/hotel.csv';
import type { PlanJson } from '../../src/io';
import { ProvidersQuestion } from '../../src/io/requests/reading';
import type { Pool } from '../../src/worker/browser';
import { download, inMemory } from '../ui/files';
import { pause } from '../ui/pauses';
import { Store } from '../ui/store';
import { problemOf } from '../ui/wording';
import { CountsQuestion, askAboutCancelled, askAboutCounts } from './doubts';
import { drawingOf } from './drawing';
import { checkPlaces, withStoredPlan } from './exports';
import { BLANK, type Input, type NamedSource, type Roles, isCounted } from './input';
import { Keeper } from './keeper';
import { ownColumnsIn, planColumnsIn, withOwnColumns } from './own-rows';
import type { Job } from './planning';
import { columnsOf, previewIn, readListing } from './reading';
import { carryOver, firstStep } from './rereading';
import { FORMAT, readSaveFile, saveFileOf } from './save-file';
import { type Booking, type Cells, type Listing, type Step, isSamePlace } from './step';

const HOTEL: Input = { ...BLANK, name: 'the example hotel', source: hotel, counts: { Single: 3, Double: 6, Suite: 2 } };
/** Each step holds a whole plan. */
const MOST_UNDONE = 50;
const SAMPLED_ROWS = 4;

/** The top of a file, and how it was understood. */
export interface Sample {
  readonly columns: Cells;
  readonly rows: readonly Cells[];
  readonly roles: Roles;
}

/** Something that would discard work, and waits for a yes. */
export interface Discard {
  readonly question: string;
  readonly verb: string;
  go(): void;
}

export interface State {
  /** It differs from the step's while a change of settings gives no plan. */
  readonly input: Input;
  /** The input is another file than the step's, and has had no plan yet. */
  readonly isNew: boolean;
  /** Counts the files whose reading should be shown. */
  readonly openings: number;
  /** Counts the plans that were begun afresh, each with a chart of its own. */
  readonly plans: number;
  /** Both outlast a failed reading, so that the controls that mend it stay. */
  readonly sample?: Sample | undefined;
  readonly kinds: readonly string[];
  readonly step?: Step | undefined;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** A step that touches others than the one it was asked for, and waits for a yes. */
  readonly proposal?: Step | undefined;
  readonly discard?: Discard | undefined;
  readonly busy?: string | undefined;
  /** Why the file gives no plan. */
  readonly fault?: unknown;
  /** Why the last thing asked for was not done. The plan stands. */
  readonly refusal?: unknown;
  /** The latest steps that went to a file and to the browser's storage, and why the storage took no later one. */
  readonly saved?: Step | undefined;
  readonly kept?: Step | undefined;
  readonly keepingFault?: string | undefined;
}

export type Action = (step: Step, job: Job) => Step | Promise<Step>;

const CLEARED = { proposal: undefined, discard: undefined, refusal: undefined };

export class Desk extends Store<State> {
  private readonly keeper = new Keeper();
  private finished = Promise.resolve();

  constructor(private readonly pool: Pool) {
    super({ input: HOTEL, isNew: true, openings: 0, plans: 0, kinds: [], past: [], future: [] });
  }

  /** Goes on with the work that the browser has kept, or else shows the example. */
  start(): Promise<void> {
    const restore = async (job: Job): Promise<void> => {
      const step = await this.keeper.load(job.signal);
      if (!step) return this.plan(job, HOTEL);
      await this.prepare(job, step);
      this.show(step, [], []);
    };
    return this.work('Opening…', restore, (fault) => ({ fault }));
  }

  /** Whether closing the page now would lose work. */
  get isAtRisk(): boolean {
    const { step, saved, kept } = this.state;
    return step?.action !== undefined && step !== saved && step !== kept;
  }

  /** Takes bookings, a save file, or a plan for the open bookings. */
  readonly openFile = (name: string, source: Blob | string): void => {
    const sort = async (): Promise<void> => {
      const file = await inMemory(source);
      const format = /^\s*\{\s*"format":\s*"(.*?)"/.exec(await file.slice(0, 200).text())?.[1];
      if (format === 'timed-matching/assignment' && this.state.step) {
        const stored = JSON.parse(await file.text()) as PlanJson;
        return void this.edit(
          (step, { signal }) => withStoredPlan(step, name, stored, signal),
          () => true,
        );
      }
      const go = (): void =>
        void (format === FORMAT ? this.openSaved(name, file) : this.openBookings({ name, source: file }));
      const { step, saved } = this.state;
      if (!step?.action || step === saved) return go();
      this.set({
        discard: { question: `Open ${name}? Your changes to this plan are not in a save file.`, verb: 'Open', go },
      });
    };
    sort().catch(this.refuse);
  };

  /** Reads the file again. A plan that was worked on is kept as far as it can be. */
  readonly revise = (input: Input): void => {
    this.set({ input });
    void this.work('Planning…', (job) => this.plan(job, input), this.faulty);
  };

  /** It waits for work that is running, so as not to drop that. Resolves with whether there was no refusal. */
  async edit(action: Action, needsYes: (next: Step) => boolean = () => false): Promise<boolean> {
    const act = async (job: Job): Promise<void> => {
      const next = await action(this.state.step!, job);
      await this.prepare(job, next);
      if (needsYes(next)) this.set({ proposal: next });
      else this.advance(next);
    };
    while (this.state.busy) await this.finished;
    if (this.state.fault) return false;
    await this.work('Planning again…', act, (refusal) => ({ refusal }));
    return this.state.refusal === undefined;
  }

  /** An action on a booking as the user saw it. */
  editBooking(booking: Booking, action: Action, needsYes?: (next: Step) => boolean): Promise<boolean> {
    const seen = this.state.step!.places.get(booking.id);
    const unlessChanged: Action = (step, job) => {
      if (step.bookings.get(booking.id) === booking && isSamePlace(step.places.get(booking.id), seen))
        return action(step, job);
      throw new Error(`${booking.label} has just changed. Look at the booking again.`);
    };
    return this.edit(unlessChanged, needsYes);
  }

  answer(isAccepted: boolean): void {
    const { proposal, discard } = this.state;
    this.set(CLEARED);
    if (isAccepted && discard) discard.go();
    else if (isAccepted && proposal) this.advance(proposal);
  }

  /** From a file or a setting that gives no plan, this goes back to the last plan. */
  readonly undo = (): void => {
    const { step, past, future, fault } = this.state;
    if (step && fault) this.goTo(step, past, future);
    else if (past.length > 0) this.goTo(past.at(-1)!, past.slice(0, -1), [step!, ...future]);
  };

  readonly redo = (): void => {
    const { step, past, future } = this.state;
    if (future.length > 0) this.goTo(future[0], [...past, step!], future.slice(1));
  };

  readonly save = async (): Promise<void> => {
    const step = this.state.step!;
    download('room-plan.jsonl', await saveFileOf(step));
    this.set({ saved: step });
  };

  readonly clear = (): void => {
    const forget = async (job: Job): Promise<void> => {
      await this.keeper.clear().catch((error) => {
        if (this.state.kept) throw error;
      });
      this.set({ input: HOTEL, isNew: true, kinds: [], kept: undefined, keepingFault: undefined });
      await this.plan(job, HOTEL);
    };
    const go = (): void => void this.work('Clearing…', forget, (refusal) => ({ refusal }));
    this.set({ discard: { question: 'Remove this plan from the browser, and start again?', verb: 'Clear', go } });
  };

  readonly refuse = (refusal: unknown): void => this.set({ refusal });

  private openSaved(name: string, file: Blob): Promise<void> {
    const open = async (job: Job): Promise<void> => {
      const step = await readSaveFile(name, file, job.signal);
      await checkPlaces(step, name, job.signal);
      await this.prepare(job, step);
      this.set({ saved: step, kinds: [], plans: this.state.plans + 1 });
      this.show(step, [], []);
    };
    return this.work('Opening…', open, (refusal) => ({ refusal }));
  }

  private openBookings(file: NamedSource): Promise<void> {
    const open = async (job: Job): Promise<void> => {
      let input: Input = { ...BLANK, ...file };
      const columns = await columnsOf(input, job.signal);
      if (planColumnsIn(columns)) input = withOwnColumns({ ...(this.settingsFor(columns) ?? BLANK), ...file }, columns);
      this.set({ input, isNew: true, openings: this.state.openings + 1, sample: undefined, kinds: [] });
      await this.plan(job, input);
    };
    return this.work('Planning…', open, this.faulty);
  }

  /** Rows that were downloaded from the open file have its rooms and its settings. */
  private settingsFor(columns: Cells): Input | undefined {
    const { step } = this.state;
    const filesOwn = (all: Cells): string => String(all.slice(0, Math.min(all.length, ...ownColumnsIn(all))));
    if (!step || filesOwn(columns) !== filesOwn(step.listing.table.columns)) return undefined;
    const own = ownColumnsIn(step.listing.table.columns);
    const roles = Object.entries(step.input.roles).filter(
      ([role, parts]) => role !== 'confirmed' && role !== 'pinned' && !parts.some((at) => own.includes(at)),
    );
    return { ...step.input, roles: Object.fromEntries(roles) };
  }

  private async plan(job: Job, input: Input): Promise<void> {
    const listing = await readListing(input, job.signal);
    await pause(job.signal);
    // Until the rooms are counted, the reader takes each wish for one room.
    this.set({ sample: sampleOf(listing), ...(!isCounted(input) && { kinds: listing.rooms.map(({ name }) => name) }) });
    askAboutCancelled(input, listing);
    askAboutCounts(input, listing);
    const { step, isNew } = this.state;
    const isWorkedOn = step?.action !== undefined && !isNew;
    const next = await (isWorkedOn
      ? carryOver(job, step, input, listing, 'Change the settings')
      : firstStep(job, input, listing));
    await this.prepare(job, next);
    if (isWorkedOn) return this.advance(next);
    this.set({ plans: this.state.plans + 1 });
    this.show(next, [], []);
  }

  private readonly faulty = (fault: unknown): Partial<State> => ({
    fault,
    ...(previewIn(fault) && { sample: previewIn(fault) }),
    ...(fault instanceof ProvidersQuestion && { kinds: fault.kinds }),
    ...(fault instanceof CountsQuestion && { kinds: [...new Set([...this.state.kinds, ...fault.kinds])] }),
  });

  /** Lays the chart out in a task of its own, ahead of the one that shows it. */
  private async prepare({ signal }: Job, step: Step): Promise<void> {
    await pause(signal);
    drawingOf(step);
    await pause(signal);
  }

  private advance(next: Step): void {
    this.show(next, [...this.state.past, this.state.step!].slice(-MOST_UNDONE), []);
  }

  private goTo(step: Step, past: readonly Step[], future: readonly Step[]): void {
    this.halt();
    this.set({ ...CLEARED, ...(this.state.isNew && { kinds: [] }) });
    this.show(step, past, future);
  }

  private show(step: Step, past: readonly Step[], future: readonly Step[]): void {
    this.set({ step, past, future, input: step.input, isNew: false, sample: sampleOf(step.listing), fault: undefined });
    // Merely looking at the example stores nothing.
    if (step.input === HOTEL && !step.action && this.keeper.isEmpty) return;
    this.keeper.keep(step).then(
      (isWritten) => isWritten && this.set({ kept: step, keepingFault: undefined }),
      (error) => this.set({ keepingFault: problemOf(error) }),
    );
  }

  private work(
    busy: string,
    work: (job: Job) => Promise<void>,
    onError: (error: unknown) => Partial<State>,
  ): Promise<void> {
    this.set(CLEARED);
    return (this.finished = this.run(busy, (signal) => work({ pool: this.pool, signal }), onError));
  }
}

function sampleOf({ table, roles }: Listing): Sample {
  return { columns: table.columns, roles, rows: table.rows.slice(0, SAMPLED_ROWS).map(({ cells }) => cells) };
}
