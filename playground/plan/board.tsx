// The chart, and beside it those who have no place.

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { grouped } from '../../src/model/errors';
import { TapeChart } from '../chart/tape-chart';
import { LongList } from '../ui/long-list';
import { inPageWords, problemOf } from '../ui/wording';
import { BookingCard } from './booking-card';
import { Changes, Proposal } from './changes';
import type { Desk } from './desk';
import { labelOf } from './input';
import { datesOf } from './phrases';
import { move } from './replanning';
import { type Booking, type Step, choicesOf } from './step';

export function Board({ desk, step }: { desk: Desk; step: Step }): JSX.Element {
  const { reading, plan, places, pins, changes, bookings } = step;
  const { proposal, refusal, busy } = desk.state;
  const [selected, onSelect] = useState<string | undefined>(undefined);
  const [search, setSearch] = useState('');
  const booking = selected === undefined ? undefined : bookings.get(selected);

  const wanted = search.trim().toLowerCase();
  const listed = useMemo(() => {
    const waiting = plan.unassigned.map(({ request }) => request);
    if (!wanted) return waiting;
    return [...waiting, ...plan.assignments.map(({ request }) => request)].filter(({ label }) =>
      label.toLowerCase().includes(wanted),
    );
  }, [plan, wanted]);
  const matches = useMemo(() => (wanted ? new Set(listed.map(({ id }) => id)) : undefined), [listed]);
  const pinned = useMemo(() => new Set(pins.keys()), [pins]);
  const changed = useMemo(() => new Set(changes.map((change) => change.booking.id)), [changes]);

  const describe = (each: Booking): [string, string] => {
    const place = places.get(each.id);
    const dates = datesOf(each, reading.times, place?.alternative);
    return [each.label, wanted ? `${place?.provider ?? 'No room'} · ${dates}` : dates];
  };
  const onMove = (id: string, provider: string): void => {
    const moved = bookings.get(id)!;
    const there = choicesOf(moved).filter((choice) => choice.provider === provider);
    const place = there.find(({ alternative }) => alternative === places.get(id)?.alternative) ?? there[0];
    onSelect(id);
    if (place) void desk.edit((job, now) => move(job, now, moved, place));
    else desk.refuse(`${provider} is not of the kind or size that ${moved.label} asks for.`);
  };
  const card = { desk, step, onSelect };
  return (
    <div class="desk" aria-busy={busy !== undefined}>
      <div class="chart">
        <TapeChart {...{ reading, plan, selected, matches, pinned, changed, onSelect, onMove }} />
      </div>
      <aside aria-label="Bookings">
        <input
          id="search"
          type="search"
          aria-label="Search all bookings by name"
          placeholder="Search all bookings by name"
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <h2 id="listed">
          {wanted ? 'Found' : 'Without a room'}: {grouped(listed.length)}
        </h2>
        <LongList
          id="waiting"
          label={wanted ? 'Found' : 'Without a room'}
          items={listed}
          selected={booking}
          describe={describe}
          onSelect={({ id }) => onSelect(id)}
        />
        {!booking && !proposal && (
          <p class="card soft">Select a name to see what is in the way, or a bar to pin or move it.</p>
        )}
        {refusal !== undefined && (
          <div id="refusal" class="card asking" role="alert">
            {inPageWords(problemOf(refusal), labelOf)}
          </div>
        )}
        {proposal && <Proposal {...card} step={proposal} />}
        {!proposal && booking && <BookingCard key={booking.id} {...card} booking={booking} />}
        {!proposal && step.action && <Changes {...card} />}
      </aside>
    </div>
  );
}
