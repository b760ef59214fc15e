// A new or changed booking. It says whether that fits while it is being typed.

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../../src/write/phrases';
import type { Span } from '../../src/write/plan-lanes';
import type { Draft } from '../chart/paint';
import { book, freshId, offerFor, whyFixed } from '../desk/actions';
import { timeFieldOf } from '../desk/clock';
import type { Desk } from '../desk/desk';
import { othersFor } from '../desk/offers';
import { datesOf, roomsInWords } from '../desk/phrases';
import { reasonFor } from '../desk/reasons';
import { MOST_QUANTITY } from '../desk/reading';
import { refitted, wishFor, wishesIn } from '../desk/rooms';
import type { Answer } from '../desk/schedule';
import { type Booking, type Step, roomsAt, spanAt, takesBeds, wayAt } from '../desk/step';
import { problemOf } from '../ui/wording';
import { ChangeList } from './changes';
import { TimeInput, spanIn } from './time-input';

/** The booking that is to be changed, and the room and time that were marked in the chart. */
export interface Opening {
  readonly booking?: Booking;
  readonly room?: string;
  readonly span?: Span;
}

interface Props {
  readonly desk: Desk;
  readonly step: Step;
  readonly opening: Opening;
  onDraft(draft: Draft | undefined): void;
  onClose(selected: string | undefined): void;
}

type Entries = Record<'label' | 'wants' | 'from' | 'to' | 'quantity' | 'size' | 'weight', string>;

interface Verdict {
  /** What it is the verdict on. */
  readonly booking: Booking;
  readonly answer?: Answer;
  /** Why it does not fit, or cannot be asked for. */
  readonly reason?: string | undefined;
  readonly others: readonly Booking[];
}

function entriesOf({ listing }: Step, booking: Booking | undefined): Entries {
  const { write } = timeFieldOf(listing);
  const { start, end } = booking ? spanAt(booking, undefined) : { start: NaN, end: NaN };
  const { label = '', wants = wishesIn(listing)[0], quantity = 1, size = '', weight = '' } = booking ?? {};
  return {
    label,
    wants,
    from: write(start),
    to: write(end),
    quantity: `${quantity}`,
    size: `${size}`,
    weight: `${weight}`,
  };
}

/** The booking, or else what is wrong with the entries. */
function bookingOf(step: Step, entries: Entries, earlier: Booking | undefined): Booking | string {
  const before = earlier && entriesOf(step, earlier);
  // Times that were not touched keep the seconds, or the open end, that the fields cannot show.
  const isKept = before?.from === entries.from && before.to === entries.to;
  const span = isKept ? spanAt(earlier!, undefined) : spanIn(timeFieldOf(step.listing), entries.from, entries.to);
  if (typeof span === 'string') return span;
  const [quantity, size, weight] = [entries.quantity, entries.size, entries.weight].map((text) =>
    text ? Number(text) : undefined,
  );
  if (!Number.isInteger(quantity) || quantity! < 1 || quantity! > MOST_QUANTITY)
    return `The number of rooms or beds is “${entries.quantity}”. Give a whole number from 1 to ${MOST_QUANTITY}.`;
  if (size !== undefined && size < 0) return `The number of people is ${size}. Give a number from 0.`;
  if (step.listing.roles.weight && !(weight! > 0)) return 'Give its worth, as a number above 0.';
  const { id = freshId(step), label = id, rows = [] } = earlier ?? {};
  const intervals = [[span.start, span.end] as const];
  const wish = { wants: entries.wants, size, quantity: quantity! > 1 ? quantity : undefined };
  return refitted(step.listing, { id, label, rows, intervals, providers: [], weight, ...wish });
}

function useVerdict(step: Step, booking: Booking | string, room: string | undefined): Verdict | undefined {
  const [verdict, setVerdict] = useState<Verdict | undefined>(undefined);
  useEffect(() => {
    if (typeof booking === 'string') return;
    const asking = new AbortController();
    const { signal } = asking;
    const ask = async (): Promise<void> => {
      const answer = await offerFor(step, booking, signal, room);
      if (answer.fits) return setVerdict({ booking, answer, others: [] });
      const earlier = step.places.has(booking.id) ? step.bookings.get(booking.id) : undefined;
      const reason = (earlier && whyFixed(step, earlier)) ?? reasonFor(step, booking);
      let others: Booking[] = [];
      setVerdict({ booking, answer, reason, others });
      for await (const other of othersFor(step, booking, signal))
        setVerdict({ booking, answer, reason, others: (others = [...others, other]) });
    };
    ask().catch((error) => signal.aborted || setVerdict({ booking, reason: problemOf(error), others: [] }));
    return () => asking.abort();
  }, [booking]);
  return verdict?.booking === booking ? verdict : undefined;
}

export function BookingForm({ desk, step, opening, onDraft, onClose }: Props): JSX.Element {
  const { listing } = step;
  const { room, span } = opening;
  const earlier = opening.booking && step.bookings.get(opening.booking.id);
  const field = timeFieldOf(listing);
  const [entries, setEntries] = useState(() => entriesOf(step, earlier));
  const enter = (changes: Partial<Entries>): void => setEntries((before) => ({ ...before, ...changes }));
  const name = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const last = listing.rules.ends === 'inclusive' && field.type === 'date' ? 1 : 0;
    if (room !== undefined && span)
      enter({ wants: wishFor(listing, room), from: field.write(span.start), to: field.write(span.end - last) });
    name.current!.focus({ preventScroll: true });
  }, [opening]);

  const { label, ...asked } = entries;
  const booking = useMemo(() => bookingOf(step, entries, earlier), [step, room, ...Object.values(asked)]);
  const verdict = useVerdict(step, booking, room);
  const answer = verdict?.answer;
  useEffect(() => {
    const rooms = answer?.fits ? roomsAt(answer.place) : [];
    if (verdict || typeof booking === 'string')
      onDraft(typeof booking === 'string' ? undefined : { ...spanAt(booking, undefined), rooms });
  }, [booking, answer]);
  useEffect(() => () => onDraft(undefined), []);

  const onSubmit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    if (!verdict || !answer) return;
    const named = { ...verdict.booking, label: label.trim() };
    const bookAsShown = (now: Step): Step => {
      if (now !== step) throw new Error('The plan has just changed. See whether it still fits.');
      return book(step, named, answer);
    };
    if (await desk.edit(bookAsShown)) onClose(named.id);
  };
  const number = (key: keyof Entries, text: string): JSX.Element => (
    <label>
      {text}
      <input
        type="number"
        step="any"
        value={entries[key]}
        onInput={({ currentTarget }) => enter({ [key]: currentTarget.value })}
      />
    </label>
  );
  const isShared = takesBeds(
    listing,
    wayAt(
      refitted(listing, { id: '', label, rows: [], intervals: [], providers: [], wants: entries.wants }),
      undefined,
    ),
  );
  const verb = earlier ? 'Change it' : 'Add it';
  return (
    <form
      id="booking-form"
      class="card"
      aria-label={earlier ? 'Change the booking' : 'A new booking'}
      onSubmit={onSubmit}
      onKeyDown={({ key }) => key === 'Escape' && onClose(earlier?.id)}
    >
      <div class="bar">
        <h2>{earlier ? `Change ${earlier.label}` : 'New booking'}</h2>
        <button type="button" class="link" onClick={() => onClose(earlier?.id)}>
          Close
        </button>
      </div>
      <div class="fields">
        <label>
          Name
          <input
            ref={name}
            required
            pattern=".*\S.*"
            value={label}
            onInput={({ currentTarget }) => enter({ label: currentTarget.value })}
          />
        </label>
        <label>
          Kind
          <select
            aria-label="Kind"
            value={entries.wants}
            onChange={({ currentTarget }) => enter({ wants: currentTarget.value })}
          >
            {[...new Set([...wishesIn(listing), earlier?.wants ?? '', ''])].map((wish) => (
              <option value={wish}>{wish || 'Any'}</option>
            ))}
          </select>
        </label>
        <TimeInput label="From" field={field} value={entries.from} onInput={(from) => enter({ from })} />
        <TimeInput label="To" field={field} value={entries.to} onInput={(to) => enter({ to })} />
        {number('quantity', isShared ? 'Beds' : 'Rooms')}
        {listing.rooms.some(({ size }) => size !== undefined) && number('size', 'People')}
        {listing.roles.weight && number('weight', 'Worth')}
      </div>
      <div id="verdict" role="status">
        {typeof booking === 'string' ? (
          <p class="soft">{booking}</p>
        ) : verdict ? (
          <Outcome step={step} verdict={verdict} onPick={(other) => enter({ ...entriesOf(step, other), label })} />
        ) : (
          <p class="soft">Checking…</p>
        )}
      </div>
      <div class="bar">
        {/* Enter presses only a button that submits, so it never costs a booking its room. */}
        <button class="primary" disabled={!answer?.fits}>
          {verb}
        </button>
        {answer?.fits === false && (
          <button>
            {earlier && step.places.has(earlier.id) ? `${verb}, and give up its room` : `${verb} without a room`}
          </button>
        )}
      </div>
    </form>
  );
}

function Outcome({
  step,
  verdict,
  onPick,
}: {
  step: Step;
  verdict: Verdict;
  onPick(other: Booking): void;
}): JSX.Element {
  const { answer, reason, others } = verdict;
  if (!answer) return <p class="no">{reason}</p>;
  if (answer.fits) {
    const changes = Array.from(answer.moved, ([id, to]) => ({
      booking: step.bookings.get(id)!,
      from: step.places.get(id),
      to,
    }));
    return (
      <>
        <p class="yes">
          It fits in {roomsInWords(answer.place)}
          {changes.length > 0 ? `, with ${counted(changes.length, 'other booking')} moved:` : '. Nobody moves.'}
        </p>
        <ChangeList changes={changes} />
      </>
    );
  }
  return (
    <>
      <p class="no">
        {answer.proven ? 'It does not fit.' : 'No way to fit it was found.'} {reason}
      </p>
      {others.length > 0 && <h3>These would fit</h3>}
      <ul>
        {others.map((other) => (
          <li>
            <button type="button" class="link" onClick={() => onPick(other)}>
              {other.wants || 'Any room'}, {datesOf(other, step.listing.times)}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
