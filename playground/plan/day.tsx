// Who arrives and who leaves on one day.

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { figure } from '../../src/write/phrases';
import { extentOf } from '../../src/write/plan-lanes';
import { formatTime } from '../../src/write/times';
import { setToday } from '../desk/actions';
import { DAY, dayOf, isNightly, nowOf } from '../desk/clock';
import { drawingOf } from '../desk/drawing';
import { roomsInWords, spanInWords } from '../desk/phrases';
import { type Step, quantityOf, wayAt } from '../desk/step';
import { printOut } from '../ui/print';
import type { SheetProps } from './text-sheets';

const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone: 'UTC' });
const byRoom = new Intl.Collator('en', { numeric: true }).compare;

type Line = [room: string, name: string, dates: string];

/** Those who are due and have no room are among the arrivals, since they will stand at the desk too. */
function linesOf({ bookings, places, listing }: Step, day: number): Record<'Arrivals' | 'Departures', Line[]> {
  const lines = { Arrivals: [] as Line[], Departures: [] as Line[] };
  // Where a booking of some hours ends at midnight, that is the end of its own day.
  const early = isNightly(listing) ? 0 : 1;
  bookings.forEach((booking, id) => {
    const place = places.get(id);
    for (const [start, end] of wayAt(booking, place).intervals) {
      const [arrives, leaves] = [dayOf(start) === day, place && dayOf(Math.max(start, end - early)) === day];
      if (!arrives && !leaves) continue;
      const name = [booking.label, quantityOf(listing, booking)].filter(Boolean).join(', ');
      const line: Line = [roomsInWords(place), name, spanInWords({ start, end }, listing.times)];
      if (arrives) lines.Arrivals.push(line);
      if (leaves) lines.Departures.push(line);
    }
  });
  for (const list of Object.values(lines)) list.sort(([a], [b]) => byRoom(a, b));
  return lines;
}

function DayLists({ step, day }: { step: Step; day: number }): JSX.Element {
  const lines = useMemo(() => linesOf(step, day), [step, day]);
  return (
    <div class="halves day">
      {Object.entries(lines).map(([title, list]) => (
        <table>
          <caption>
            {title} on {LONG_DATE.format(day)}: {figure(list.length)}
          </caption>
          <tbody>
            {list.map((line) => (
              <tr>
                {line.map((cell) => (
                  <td>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

export function DaySheet({ desk, step }: Omit<SheetProps, 'onDone'>): JSX.Element {
  const now = nowOf(step);
  const [day, setDay] = useState(() => dayOf(Math.max(now ?? -Infinity, extentOf(drawingOf(step).reading).start)));
  const fixToday = (today: number | undefined): void => void desk.edit((present) => setToday(present, today));
  return (
    <section id="day" class="sheet" aria-label="Arrivals and departures">
      <div class="bar">
        <button aria-label="The day before" onClick={() => setDay(day - DAY)}>
          ‹
        </button>
        <input
          type="date"
          aria-label="Day"
          value={formatTime(day, 'date')}
          onChange={({ currentTarget: { valueAsNumber } }) => Number.isNaN(valueAsNumber) || setDay(valueAsNumber)}
        />
        <button aria-label="The day after" onClick={() => setDay(day + DAY)}>
          ›
        </button>
        <button onClick={() => printOut(<DayLists step={step} day={day} />)}>Print the list</button>
        <span class="gap" />
        <small>
          {now === undefined
            ? 'These bookings are all past, so anyone may be moved.'
            : `Guests who came before ${formatTime(now, 'date').slice(0, 16)} stay in their rooms.`}
        </small>
        {(now === undefined || dayOf(now) !== day) && (
          <button class="link" onClick={() => fixToday(day)}>
            Take this day as today
          </button>
        )}
        {step.today !== undefined && (
          <button class="link" onClick={() => fixToday(undefined)}>
            Follow the clock
          </button>
        )}
      </div>
      <DayLists step={step} day={day} />
    </section>
  );
}
