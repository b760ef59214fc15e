// The desk's actions without a browser, in long seeded runs.

import { expect, it } from 'vitest';
import {
  book,
  cancel,
  closeRoom,
  freshId,
  letIn,
  move,
  offerFor,
  setToday,
  togglePin,
} from '../../playground/desk/actions';
import { BLANK } from '../../playground/desk/input';
import { withOwnColumns } from '../../playground/desk/own-rows';
import { readListing } from '../../playground/desk/reading';
import { carryOver, firstStep } from '../../playground/desk/rereading';
import { refitted } from '../../playground/desk/rooms';
import { rowLines } from '../../playground/desk/row-lines';
import { readSaveFile, saveFileOf } from '../../playground/desk/save-file';
import { placeWith, roomsAt, waysOf } from '../../playground/desk/step';
import { InputError, assignAsync } from '../../src';
import { seeded } from '../../bench/families';

const { signal } = new AbortController();
const job = { signal, pool: { assign: assignAsync } };
const BEDS = 3;

async function planOf(rows, settings) {
  const input = { ...BLANK, name: 'stays', source: `guest,kind,start,end\n${rows.join('\n')}`, ...settings };
  return firstStep(job, input, await readListing(input, signal));
}

/** Counts every night of every room afresh. */
function expectValid({ bookings, places, closures }) {
  const load = new Map();
  for (const [id, place] of places) {
    const { intervals, providers, quantity = 1, wants } = bookings.get(id);
    const rooms = wants === 'Dorm' ? Array(quantity).fill(place.provider) : roomsAt(place);
    if (rooms.length !== quantity || !rooms.every((room) => providers.includes(room)))
      expect.fail(`${id} is in ${rooms}`);
    for (const room of rooms) {
      for (let night = intervals[0][0]; night < intervals[0][1]; night++) {
        const key = `${room} on ${night}`;
        const isClosed = closures.some((each) => each.room === room && each.start <= night && night < each.end);
        load.set(key, (load.get(key) ?? 0) + 1);
        if (isClosed || load.get(key) > (room.startsWith('Dorm') ? BEDS : 1)) expect.fail(`${key} is overbooked`);
      }
    }
  }
}

it('keeps the plan valid, lists every change, leaves pins and arrivals alone, and saves all of it', async () => {
  for (let seed = 1; seed <= 6; seed++) {
    const below = seeded(seed);
    const pick = (list) => list[below(list.length)];
    const span = (start = below(20)) => [start, start + 1 + below(5)];
    const rows = Array.from({ length: 25 }, (_, at) => [`G${at}`, pick(['Double', 'Double', 'Dorm']), span()].join());
    let step = setToday(await planOf(rows, { counts: { Double: 4, Dorm: 2 }, beds: { Dorm: BEDS } }), 4);
    for (let turn = 0; turn < 50; turn++) {
      const booking = pick([...step.bookings.values()]);
      const [place, room] = [step.places.get(booking.id), pick(booking.providers)];
      const offer = async (wanted) => book(step, wanted, await offerFor(step, wanted, signal));
      const [start, end] = span();
      const actions = [
        () =>
          offer(
            refitted(step.listing, {
              ...booking,
              id: freshId(step),
              intervals: [span()],
              quantity: pick([undefined, 2]),
            }),
          ),
        () => offer({ ...booking, intervals: [span(booking.intervals[0][0])] }),
        () =>
          place
            ? move(step, booking, placeWith(booking, place, place.provider, room), signal)
            : letIn(step, booking, signal),
        () => (place ? togglePin(step, booking) : cancel(step, booking)),
        () => (turn % 3 ? cancel(step, booking) : closeRoom(step, { room, start, end }, signal)),
        () => carryOver(job, step, step.input, step.listing, 'Read again'),
      ];
      const next = await (async () => pick(actions)())().catch((error) => {
        expect(error).toBeInstanceOf(InputError);
        return { ...step, changes: [] };
      });
      expectValid(next);
      const roomsIn = ({ places }, id) => String(places.has(id) && roomsAt(places.get(id)).toSorted());
      for (const [id, { intervals }] of step.bookings) {
        if (roomsIn(step, id) === roomsIn(next, id)) continue;
        const change = next.changes.find((each) => each.booking.id === id);
        const wasFixed = step.places.has(id) && (step.pins.has(id) || intervals[0][0] < 4);
        expect(change, `seed ${seed}, ${next.action}: ${id}`).toBeDefined();
        if (wasFixed && id !== booking.id) expect(change.detail).toBe('no longer pinned');
      }
      step = next;
    }
    const opened = await readSaveFile('saved', await saveFileOf(step), signal);
    expect({ ...opened, input: undefined }).toEqual({ ...step, input: undefined, changes: [] });
  }
});

it('fits a booking whose moves reach to the far end of a long plan, and none that pins rule out', async () => {
  // Two chains of stays that never change over on the same night, so that one of them must change rooms whole.
  const stays = Array.from({ length: 800 }, (_, at) => `G${at},Double,${at + 10},${at + 12},Double ${1 + (at % 2)}`);
  const source = `guest,kind,start,end,given\nFirst,Double,0,9,Double 2\n${stays.join('\n')}`;
  let step = await planOf([], { source, counts: { Double: 2 }, roles: { confirmed: [4] } });
  const bookings = [...step.bookings.values()];
  step = togglePin(step, bookings[0]);
  const wanted = { ...bookings[0], id: 'new', intervals: [[8, 11]] };
  const answer = await offerFor(step, wanted, signal);
  expect([answer.fits, answer.moved.size]).toEqual([true, 800]);
  expectValid(book(step, wanted, answer));
  expect((await offerFor(togglePin(step, bookings.at(-1)), wanted, signal)).fits).toBe(false);
});

it('saves open ends', async () => {
  const step = await planOf(['Ann,Double,1,Infinity'], { counts: { Double: 1 } });
  const { bookings } = await readSaveFile('saved', await saveFileOf(step), signal);
  expect([...bookings.values()][0].intervals).toEqual([[1, Infinity]]);
});

it.each([
  ['weekly rows', 'guest,room,days,start,end\nAnn,A,MWF,09:00,10:00\nBob,B,Tue,09:00,10:00', {}],
  [
    'alternatives',
    'guest,option,room,start,end\nAnn,1,A;B,1,2\nAnn,2,A,3,4\nAnn,2,A,5,6\nBob,1,B,1,2',
    { id: [0], alternative: [1] },
  ],
  ['groups', 'guest,room,start,end,number\nAnn,A;B,1,2,2\nBob,B,3,4,', { quantity: [4] }],
])('writes %s and a typed booking so that the rows open to the same plan', async (_, source, roles) => {
  const first = await planOf([], { source, roles });
  const wish = { id: 'typed', label: 'Cy', rows: [], wants: 'A', intervals: [[6e6, 12e6]] };
  const typed = refitted(first.listing, wish);
  const step = togglePin(book(first, typed, await offerFor(first, typed, signal)), first.listing.bookings[0]);
  const rows = [...rowLines(step)].join('');
  const opened = await planOf([], withOwnColumns({ ...first.input, source: rows }, rows.split('\n')[0].split(',')));
  const summary = ({ bookings, places, pins }) =>
    [...bookings.values()].map((booking) => [
      booking.label,
      waysOf(booking).map(({ intervals, providers }) => [intervals, providers]),
      roomsAt(places.get(booking.id)),
      pins.has(booking.id),
    ]);
  expect(summary(opened)).toEqual(summary(step));
});
