// What a schedule knows: its bookings, as rows of a model that only grows, and what they hold.

import { Ledger } from '../../check/ledger';
import { show } from '../../model/errors';
import { timeOf } from '../../model/faults';
import { copyRequest } from '../../model/requests/copy';
import { type Model, type Place, requestCount } from '../../model/requests/model';
import { findPlace, whereOf } from '../../model/requests/placements';
import { RequestReader } from '../../model/requests/reader';
import { readSpans, unionOf } from '../../model/requests/times';
import type { AnyRequest, RequestOptions } from '../../model/requests/types';
import type { Vertex } from '../../model/types';

/** Rows of requests that were refused or cancelled are dropped once they outnumber the others by this many. */
const SPARE_ROWS = 4096;

export interface Booking<R> {
  readonly request: R;
  /** The request as it was when it was booked. */
  copy: AnyRequest;
  /** Its number in the model, and how many rows it added there. */
  index: number;
  rows: number;
  place: Place | undefined;
  isPinned: boolean;
}

export type Closure = readonly [provider: Vertex, start: number, end: number];

export class Register<R extends AnyRequest> {
  /** Those that have a place, in the order in which they were booked. */
  readonly byId = new Map<Vertex, Booking<R>>();
  byIndex: Booking<R>[] = [];
  reader!: RequestReader;
  model!: Model;
  ledger!: Ledger;
  private snapshot: Model | undefined;
  private liveRows = 0;
  private rows = 0;

  constructor(
    readonly options: RequestOptions,
    readonly closures: Closure[] = [],
  ) {
    this.readAnew();
  }

  /** The model, but untouched by later closures. Its other columns only grow. */
  get asItIs(): Model {
    const { model } = this;
    if (this.snapshot?.providers.length !== model.providers.length)
      this.snapshot = { ...model, providers: model.providers.slice() };
    return this.snapshot;
  }

  /** Reads a request into the model. It is not booked until it is moved to a place. */
  read(request: R): Booking<R> {
    const booking = { request, copy: request, index: 0, rows: 0, place: undefined, isPinned: false };
    this.append(booking);
    return booking;
  }

  private append(booking: Booking<R>): void {
    const { model } = this;
    const countRows = (): number =>
      model.list.length + model.first.length + model.lists.length + model.providers.length;
    const before = countRows();
    this.reader.add(booking.copy, () => `Request ${show(booking.copy.id)}`);
    booking.index = requestCount(model) - 1;
    this.rows += booking.rows = 1 + countRows() - before;
    this.byIndex.push(booking);
  }

  /** Makes all the changes at once. A booking that is given no place is no longer there, unless it `waits` for one. */
  move(changes: Iterable<[Booking<R>, Place | undefined]>, waits = false): void {
    const { ledger, byId } = this;
    for (const [{ index, place }] of changes) if (place) ledger.remove(index, place);
    for (const [booking, place] of changes) {
      this.liveRows += booking.rows * (+!!place - +!!booking.place);
      if (booking.copy === booking.request) booking.copy = this.copyOf(booking.request);
      if ((booking.place = place)) ledger.add(booking.index, place);
      if (place) byId.set(booking.copy.id, booking);
      else if (!waits) byId.delete(booking.copy.id);
    }
  }

  private copyOf(request: R): AnyRequest {
    return copyRequest(request, (list) => this.reader.lists.copyOf(list), timeOf);
  }

  /** Returns how to open it again. A provider is replaced and never changed, so that earlier answers stay true. */
  close(closure: Closure): () => void {
    const { model } = this;
    const provider = this.reader.lists.providerNamed(closure[0]);
    const before = model.providers[provider];
    const spans = readSpans([closure.slice(1) as number[]], model.ends, () => `The closure of ${show(closure[0])}`);
    model.providers[provider] = { ...before, closed: unionOf(before.closed, spans) };
    this.closures.push(closure);
    this.snapshot = undefined;
    return () => {
      this.snapshot = undefined;
      model.providers[provider] = before;
      this.closures.pop();
    };
  }

  /** Call it between two changes, since it renumbers everything. */
  dropDeadRows(): void {
    if (this.rows > 2 * this.liveRows + SPARE_ROWS + this.closures.length) this.readAnew();
  }

  private readAnew(): void {
    const { model: old } = this;
    this.reader = new RequestReader(this.options, true);
    const model = (this.model = this.reader.model);
    [this.ledger, this.byIndex, this.rows, this.snapshot] = [new Ledger(model), [], 0, undefined];
    for (const closure of this.closures.splice(0)) this.close(closure);
    for (const booking of this.byId.values()) {
      const where = whereOf(old, booking.place!);
      booking.copy = this.copyOf(booking.copy as R);
      this.append(booking);
      booking.place = this.findPlace(booking, where).place;
      this.ledger.add(booking.index, booking.place!);
    }
    this.liveRows = this.rows;
  }

  findPlace({ index }: Booking<R>, where: Parameters<typeof findPlace>[2]): ReturnType<typeof findPlace> {
    return findPlace({ model: this.model, providerNumbers: this.reader.lists.numbering }, index, where);
  }
}
