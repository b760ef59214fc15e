// Quantities, groups, windows, closures and limits, as a spreadsheet asks for them, and plans that are fed back.

import { expect, expectTypeOf, it } from 'vitest';
import { assign, fewestProviders, verifyAssignment } from '../../src';
import { findWhatWouldHelp } from '../../src/cli/what-would-help';
import { type AnyRequestReadOptions, type ReadRequest, type RequestReadOptions } from '../../src/io';
import { planToCsv, planToJson, readRequests } from '../../src/io';
import { lines } from '../support/requests';

type Options = AnyRequestReadOptions & { providers?: string; closed?: string };

async function run(text: string, options: Options) {
  const [providers, closed] = [options.providers, options.closed].map((table) => table && lines(table));
  const reading = await readRequests(lines(text), { ...options, providers, closed, keepRows: true });
  const { requests } = reading;
  const plan = options.fewest ? fewestProviders(requests, reading.options).plan : assign(requests, reading.options);
  expect(verifyAssignment(requests, plan, reading.options).valid).toBe(true);
  return { reading, plan, csv: planToCsv(reading, plan), notes: reading.notes.join('\n') };
}

/** Monday 7 June 2027 and the days after it, from 8:00 to 16:00 in UTC. */
const shifts = (...days: number[]): string =>
  [
    'shift,start,end',
    ...days.map((day, at) => {
      const date = new Date(Date.UTC(2027, 5, 7 + day)).toISOString().slice(0, 10);
      return `s${at},${date} 08:00,${date} 16:00`;
    }),
  ].join(' / ');
const STAYS = 'guest,start,end / a,2027-06-01,2027-06-04 / b,2027-06-11,2027-06-13';
const CLOSE = 'job,start,end / a,2027-06-01 9:00,2027-06-01 10:00 / b,2027-06-01 10:20,2027-06-01 11:00';
const JOBS = 'job,from,to,minutes / a,9:00,11:00,60 / b,9:00,11:00,60 / c,9:00,11:00,60';

it.each<[string, Options, number]>([
  [shifts(0, 1, 2), { providers: 'name,max shifts / A,2' }, 2],
  [shifts(0, 1, 6, 7), { providers: 'name,Max hours per week / A,16' }, 3],
  [shifts(0, 1, 6, 7), { providers: 'name,weekly hours / A,15:30' }, 2],
  [shifts(0, 1, 6, 7), { providers: 'name,Hours/week / A,8 / B,' }, 4],
  [shifts(0, 1, 6, 7), { providers: 'name;max hours / A;16,5', per: 'week' }, 3],
  [shifts(0, 23, 24), { providers: 'name,max bookings / A,1', per: 'month' }, 2],
  [shifts(0, 1), { providers: 'name,max minutes per day / A,479' }, 0],
  [shifts(0, 1, 2), { providers: 'name,max hours per week,max shifts per day / A,16,1', per: 'week' }, 2],
  [shifts(0, 1, 2), { providers: 'role,quantity,max hours / nurse,2,12' }, 2],
  [shifts(0, 0, 0), { providers: 'Room type,Number of rooms / Double,2 / Suite,0' }, 2],
  [shifts(0, 0), { providers: 'name,available / A,1 / B,0' }, 1],
  [shifts(0, 0, 0), { providers: 'name,weekly hours / A,Mon-Fri 8:00-17:00 / B,Sat 8:00-17:00' }, 1],
  [
    'job,start,end / a,2027-06-07 0:30,2027-06-07 1:00 / b,2027-06-07 9:00,2027-06-07 10:00',
    { providers: 'name,max jobs / A,1', per: 'day', zone: 'Europe/Berlin' },
    1,
  ],
  ['job,start,end / a,Mon 9:00,Mon 10:00 / b,Tue 9:00,Tue 10:00', { providers: 'name,max jobs / A,1', per: 'day' }, 2],
  [JOBS, { providers: 'name,max jobs per month / A,1', step: '1h' }, 1],
  [CLOSE, { providers: 'name,cleanup (min) / A,30' }, 1],
  [CLOSE, { providers: 'name,turnaround / A,20m', turnaround: '1h' }, 2],
  [CLOSE, { providers: 'name,turnaround,status / A,,ok / B,5m,closed', turnaround: '1h' }, 1],
  [CLOSE, { providers: 'name,cleaning time,turnover / A,14:00,90000' }, 2],
  [CLOSE, { providers: 'name,max hours / A,1h 30m' }, 1],
  [CLOSE, { providers: 'name,min rest hours / A,11' }, 1],
  ['job,start,end,gap / a,0,0.2,0.1 / b,0.3,1,', { count: 1, turnaround: 'gap' }, 2],
  ['job,start,end,gap / a,9:00,10:00,20m / b,10:15,11:00,', { count: 1, turnaround: '#4' }, 1],
  ['guest,people,start,end / a,2,1,2 / b,5,2,3', { providers: 'table,min covers / A,4' }, 1],
  ['guest,people,start,end / a,3,1,2 / b,3,1,2 / c,2,1,2', { providers: 'name,beds,qty / A,4,2', shared: true }, 2],
  [
    'who,item,qty,start,end / a,Chair,600,1,2 / b,Chair,400,1,2 / c,Chair,,2,3',
    { providers: 'item,stock / Chair,1000', quantity: 'qty' },
    3,
  ],
  [STAYS, { count: 'Double=2', closed: 'Room type,From,To / double,2027-06-10,2027-06-15' }, 1],
  [STAYS, { count: 1, closed: 'room,date,reason / 1,2027-06-03,paint / 1,2027-06-13,paint' }, 1],
  [STAYS, { count: 1, closed: 'Room,Works begin,Works end,Type / 1,2027-06-04,,repair' }, 1],
  [STAYS, { count: 1, closed: 'room,from,to' }, 2],
  [CLOSE, { count: 1, closed: 'room,date,from,to / 1,2027-06-01,10:00,10:30 / 1,2027-06-02,9:00,10:00' }, 1],
  [CLOSE, { providers: 'name / Ann', closed: 'employee,weekday / ann,Tuesday' }, 0],
  [
    'job,room,tutor,start,end / a,A,Jo,1,2 / b,A,Al,2,3',
    { also: 'tutor', wants: 'room', closed: 'name,from,to / Jo,0,5' },
    1,
  ],
  [JOBS, { count: 1, step: '30m' }, 2],
  [JOBS, { count: 1, step: '30m', duration: '30m' }, 3],
  [JOBS, { count: 1, step: '30m', turnaround: '1m' }, 1],
  ['job,release,deadline,length / a,0,4,2 / b,0,4,2', { count: 1, step: 1 }, 2],
  [
    'job,date,time,duration / a,2027-06-01,9:00-11:00,1 / b,2027-06-01,9:00-11:00,1',
    { count: 1, step: '1h', durationUnit: 'h' },
    2,
  ],
  ['job,start,end / a,0,2 / a,5,7 / b,0,2', { count: 1, step: 1, duration: 2, id: 'job' }, 2],
  ['guest,party,start,end / a,,1,2 / b,,1,2 / c,,1,2', { count: 2, together: 'party' }, 2],
  ['guest,party,start,end / a,x,1,2 / b,x,2,3', { count: 1, together: 'party' }, 1],
])('plans %j with %j', async (text, options, size) => {
  expect((await run(text, options)).plan.size).toBe(size);
});

it('adds up the weights of a group', async () => {
  const text = 'guest,party,start,end,price / a,x,1,2,0.1 / b,x,1,2,0.2 / c,,1,2,0.25';
  expect((await run(text, { count: 2, together: 'party', weight: 'price' })).plan.weight).toBe(0.3);
});

it.each<[string, Options, RegExp]>([
  [JOBS, { step: '1h', together: 'job' }, /--step and --together cannot both/],
  [JOBS, { step: '1h', ends: 'inclusive' }, /--step cannot go with --ends/],
  [JOBS, { count: 1, step: 15 }, /Give a unit, as in 15m/],
  [JOBS, { count: 1, step: '0m' }, /a length above 0/],
  [JOBS, { count: 1, end: 'to', duration: 'minutes' }, /--step if start and end are a window/],
  [JOBS, { count: 1, step: '1h', duration: '3h' }, /Line 2: its duration is longer than its window/],
  [JOBS, { count: 1, step: '1h', pinned: 'job' }, /Line 2.*is no provider/],
  ['job,from,to,minutes,room / a,9:00,11:00,60,1', { count: 1, step: '1h', confirmed: 'room' }, /Line 2.*chosen_start/],
  [
    'BEGIN:VCALENDAR / BEGIN:VEVENT / DTSTART:20270601T090000Z / DTEND:20270601T120000Z / RRULE:FREQ=DAILY;COUNT=2 / END:VEVENT / END:VCALENDAR',
    { count: 1, step: '1h', duration: '1h' },
    /it repeats/,
  ],
  ['job,start,minutes / a,9:00,60', { count: 1, step: '1h' }, /--step needs a window/],
  [STAYS, { count: 1, step: '1d' }, /Give --duration/],
  [STAYS, { count: 1, shared: true }, /--shared needs --providers/],
  [STAYS, { providers: 'name,beds / A,2.5', shared: true }, /providers file: Line 2.*whole number/],
  [STAYS, { count: 1, now: '2027-06-02' }, /--now needs --confirmed/],
  [STAYS, { count: 1, confirmed: [], now: 'soon' }, /--now is "soon"/],
  [STAYS, { count: 1, confirmed: [], now: '12' }, /like the file's times/],
  [STAYS, { providers: 'name / A', per: 'day' }, /no column gives a limit for each day/],
  [STAYS, { providers: 'name,max hours per week,max jobs per day / A,1,1' }, /Choose it with --per/],
  [STAYS, { providers: 'name,turnaround / A,15' }, /turnaround of "A" is 15, with no unit/],
  [STAYS, { providers: 'name,quantity / A,2 / B,many' }, /Line 3: its quantity is "many"/],
  [STAYS, { count: 'Double=1', closed: 'room,from,to / Dbl 1,2027-06-01,2027-06-02' }, /"Dbl 1" is no provider/],
  [STAYS, { count: 1, closed: 'room,from,to / 1,,' }, /closures: Line 2: it does not say when/],
  ['job,n,start,end / a,1.5,1,2', { count: 2, quantity: 'n' }, /Line 2: its quantity is "1.5"/],
  ['job,n,room,start,end / a,2,1,1,2', { count: 2, quantity: 'n', pinned: 'room' }, /Line 2.*1 of the 2 providers/],
  ['job,gap,start,end / a,15,9:00,10:00', { count: 1, turnaround: 'gap' }, /Line 2: its turnaround is "15"/],
])('refuses %j with %j', async (text, options, message) => {
  await expect(run(text, options)).rejects.toThrow(message);
});

it.each<[string, RegExp, boolean]>([
  ['job,Staff needed,start,end / a,1,1,2 / b,3,1,2', /--quantity 'Staff needed'/, true],
  ['job,qty,start,end / a,1,1,2', /--quantity/, false],
  ['job,number of guests,start,end / a,3,1,2', /--quantity/, false],
  ['job,start,end,duration / a,9:00,12:00,45', /--step/, true],
  ['job,start,end,duration / a,9:00,12:00,180', /--step/, false],
  ['job,start,end,nights / a,2027-06-01 15:00,2027-06-02 11:00,1', /--step/, false],
  ['job,start,duration,deadline / a,1,2,9', /--step.*--end deadline/, true],
])('in %j, warns of %s: %s', async (text, flag, warns) => {
  expect(flag.test((await run(text, { count: 1 })).notes)).toBe(warns);
});

/** Rows that crowd three days, with a column for every flag. `at` writes the time of an hour. */
function crowd(at: (hour: number) => string, mark = ','): string {
  const rows = Array.from({ length: 24 }, (_, row) => {
    const start = (row * 7) % 40;
    const cells = [`g${row}`, row % 3 ? 'A' : 'B', at(start), at(start + 6 + (row % 5)), 2 + (row % 3), 1 + (row % 3)];
    return [...cells, row % 4 ? `p${row >> 2}` : '', row % 2 ? 'beamer' : '', 1 + (row % 4), row % 2].join(mark);
  });
  return ['guest,kind,start,end,hours,n,party,needs,people,rest (h)'.replaceAll(',', mark), ...rows].join('\n');
}
const iso = (hour: number): string => new Date(Date.UTC(2027, 9, 30, hour)).toISOString().slice(0, 16);
const ROOMS = 'name,kind,beds,quantity / "East; upper",A,4, / West,A,5,3 / Loft,B,4,2';

it.each<[string, Options]>([
  [crowd(iso), { count: 'A=4,B=2', quantity: 'n' }],
  [crowd(iso), { providers: ROOMS, quantity: 'n' }],
  [crowd(iso), { providers: ROOMS, quantity: 'n', shared: true }],
  [crowd(iso), { count: 'A=5,B=3,beamer=3', quantity: 'n', together: 'party', also: 'needs' }],
  [crowd(iso), { count: 'A=2,B=1', step: '30m', quantity: 'n', turnaround: 'rest (h)' }],
  [crowd(iso), { count: 'A=2,B=1', step: '30m', zone: 'Europe/Berlin' }],
  [crowd((hour) => `${iso(hour)}+02:00`), { count: 'A=1,B=1', step: '1h' }],
  [crowd(String, ';'), { count: 'A=1,B=1', step: 0.5, duration: '2.5' }],
  [crowd(iso), { fewest: true, quantity: 'n', together: 'party' }],
  [crowd(iso), { fewest: true, step: '1h' }],
])('takes back its own plan %#, as CSV and as JSON, and nobody moves', async (text, options) => {
  const first = await run(text, options);
  expect(first.plan.size).toBeGreaterThan(2);
  if (options.fewest) expect(first.plan.unassigned).toEqual([]);
  const { assignments } = JSON.parse(JSON.stringify(planToJson(first.plan))) as ReturnType<typeof planToJson>;
  for (const again of [
    await run(first.csv, { ...options, confirmed: 'provider' }),
    await run(first.csv, { ...options, pinned: 'provider' }),
    await run(text, { ...options, confirmed: assignments }),
  ]) {
    expect([again.plan.moved, again.csv]).toEqual([[], first.csv]);
  }
});

it('writes the chosen time by the clocks of the zone, without the turnaround', async () => {
  const text = 'job,start,end,minutes,gap / a,2027-06-01 9:00,2027-06-01 12:00,45,10m';
  const { csv } = await run(text, { count: 1, step: '15m', turnaround: 'gap', zone: 'Asia/Tokyo' });
  expect(csv).toMatch(/gap,provider,blocked_by,chosen_start,chosen_end\n.*,1,,2027-06-01 09:00,2027-06-01 09:45\n$/);
});

it('moves nobody who has begun', async () => {
  const text = 'guest,wants,start,end,room / a,,2027-06-01,2027-06-04,1 / b,1,2027-06-03,2027-06-05,';
  const sizeAt = async (now: string | Date) => (await run(text, { count: 2, confirmed: 'room', now })).plan.size;
  expect([await sizeAt('31.05.2027'), await sizeAt('2027-06-02'), await sizeAt(new Date('2027-06-02'))]).toEqual([
    2, 1, 1,
  ]);
});

it('counts kinds for --fewest, but takes lists of names as the providers', async () => {
  const usedIn = async (text: string) => {
    const { requests, options } = await readRequests(lines(text), { fewest: true });
    return fewestProviders(requests, options).used;
  };
  expect(await usedIn('job,role,start,end / a,cook,1,3 / b,cook,2,4 / c,cook,3,5')).toEqual(['cook 1', 'cook 2']);
  expect(await usedIn('job,wants,start,end / a,Ann;Bob,1,2 / b,Bob;Cy,2,3')).toEqual(['Bob']);
});

it('says what one more provider would bring, and nothing where it brings nothing', async () => {
  const helpFor = async (text: string, options: Options) => {
    const { reading, plan } = await run(text, options);
    return (await findWhatWouldHelp(reading, plan, {}, 60_000)).slice(1).join('').trim();
  };
  const text = 'guest,kind,start,end,price,n / a,Den,1,5,90,1 / b,Den,1,2,10,3 / c,Den,2,3,20,3';
  expect(await helpFor(text, { count: 'Den=1,Hall=1', weight: 'price' })).toBe(
    'One more Den would serve 2 more, worth 30.',
  );
  expect(await helpFor(text, { providers: 'name,stock / Den,3', wants: 'kind', quantity: 'n' })).toBe(
    'One more Den would serve 1 more.',
  );
  expect(await helpFor(text, { count: 'Den=1', quantity: 'n' })).toBe('');
});

it('keeps the plain types where no option asks for needs or windows', async () => {
  const options: RequestReadOptions = { count: 1 };
  const reading = await readRequests(lines(STAYS), options);
  expectTypeOf(reading.requests).toEqualTypeOf<ReadRequest[]>();
  expectTypeOf(reading.options.turnaround).toEqualTypeOf<number | undefined>();
  expectTypeOf(planToJson(assign(reading.requests)).version).toEqualTypeOf<1>();
  expectTypeOf((await readRequests(lines(STAYS), { count: 1, together: 1 })).requests).not.toEqualTypeOf<
    ReadRequest[]
  >();
});
