// The chart, and beside it those who have no place.

import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { figure } from '../../src/write/phrases';
import type { Draft } from '../chart/paint';
import { TapeChart } from '../chart/tape-chart';
import { nowOf } from '../desk/clock';
import type { Desk } from '../desk/desk';
import { drawingOf } from '../desk/drawing';
import { labelOf } from '../desk/input';
import { datesOf, roomsInWords } from '../desk/phrases';
import { placeMore } from '../desk/planning';
import { type Booking, type Step, placeWith } from '../desk/step';
import { Search } from '../ui/controls';
import { LongList } from '../ui/long-list';
import { inPageWords, problemOf } from '../ui/wording';
import { BookingCard, moveTo } from './booking-card';
import { BookingForm, type Opening } from './booking-form';
import { Changes, Proposal } from './changes';
import { useFound } from './finding';

export function Board({ desk, step, showsRefusal }: { desk: Desk; step: Step; showsRefusal: boolean }): JSX.Element {
  const { listing, places, pins, changes, bookings } = step;
  const { reading, layout, waiting, parties } = drawingOf(step);
  const { proposal, refusal, busy } = desk.state;
  const [selected, setSelected] = useState<string | undefined>(undefined);
  const [search, setSearch] = useState('');
  const [form, setForm] = useState<Opening | undefined>(undefined);
  const [draft, setDraft] = useState<Draft | undefined>(undefined);
  const booking = selected === undefined ? undefined : bookings.get(selected);

  const chart = useRef<HTMLDivElement>(null);
  const cards = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // On a narrow screen the cards lie over the page, and would hide the bar that they are about.
    if (getComputedStyle(cards.current!).position === 'fixed') chart.current!.scrollIntoView();
  }, [booking === undefined, form]);

  const found = useFound(step, search);
  const listed = found ?? waiting;
  const matches = useMemo(() => found && new Set(found.map(({ id }) => id)), [found]);
  const changed = useMemo(
    () => new Set(changes.flatMap(({ booking, event }) => (event === 'kept' ? [] : booking.id))),
    [changes],
  );

  const describe = (each: Booking): [string, string] => {
    const place = places.get(each.id);
    const dates = datesOf(each, listing.times, place?.alternative);
    return [each.label, found ? `${roomsInWords(place)} · ${dates}` : dates];
  };
  const onSelect = (id: string | undefined): void => {
    setSelected(id);
    if (refusal !== undefined) desk.refuse(undefined);
  };
  const onMove = (id: string, to: string, from: string): void =>
    moveTo(desk, bookings.get(id)!, placeWith(bookings.get(id)!, places.get(id)!, from, to));
  const openForm = (opening: Opening): void => {
    onSelect(opening.booking?.id);
    setForm(opening);
  };
  const closeForm = (id: string | undefined): void => {
    setForm(undefined);
    setSelected(id);
    document.getElementById('new-booking')?.focus({ preventScroll: true });
  };
  const card = { desk, step, onSelect };
  const title = found ? 'Found' : 'Without a room';
  const isTyping = form !== undefined && (!form.booking || bookings.has(form.booking.id));
  return (
    <div class="desk" aria-busy={busy !== undefined}>
      <div class="chart" ref={chart}>
        <TapeChart
          {...{ reading, layout, parties, selected, matches, changed, onSelect, onMove }}
          pinned={pins}
          now={nowOf(step)}
          draft={isTyping ? draft : undefined}
          onMark={(room, span) => (isTyping ? setForm({ ...form, room, span }) : openForm({ room, span }))}
        />
      </div>
      <aside aria-label="Bookings" class={isTyping || proposal ? 'engaged' : ''}>
        <div class="bar">
          <Search id="search" label="Search all bookings" onSearch={setSearch} />
          <button id="new-booking" onClick={() => openForm({})}>
            New booking
          </button>
        </div>
        <div class="place">
          <h2 id="listed">
            {title}: {figure(listed.length)}
          </h2>
          {!found && !step.proof && waiting.length > 0 && (
            <button
              class="link"
              onClick={() =>
                void desk.edit(
                  (now, job) => placeMore(job, now),
                  (next) => next.changes.length > 0,
                )
              }
            >
              Find rooms
            </button>
          )}
        </div>
        <LongList
          id="waiting"
          label={title}
          items={listed}
          selected={booking}
          describe={describe}
          onSelect={({ id }) => onSelect(id)}
        />
        {!booking && !proposal && !isTyping && !step.action && (
          <p class="card soft">Select a name to see what is in the way, or a bar to change it.</p>
        )}
        <div class="cards" ref={cards}>
          {showsRefusal && refusal !== undefined && (
            <div id="refusal" class="card asking" role="alert">
              {inPageWords(problemOf(refusal), labelOf)}
            </div>
          )}
          {proposal && <Proposal {...card} step={proposal} />}
          {isTyping && (
            <BookingForm
              key={form.booking?.id}
              desk={desk}
              step={step}
              opening={form}
              onDraft={setDraft}
              onClose={closeForm}
            />
          )}
          {!proposal && !isTyping && booking && (
            <BookingCard key={booking.id} {...card} booking={booking} onChange={() => openForm({ booking })} />
          )}
          {!proposal && !isTyping && step.action && <Changes {...card} />}
        </div>
      </aside>
    </div>
  );
}
