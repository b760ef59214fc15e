import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { inFlagWords } from '../../src/cli/flags';
import { CLI, node, scratchFolder } from '../support/shell';

const cwd = scratchFolder();
const run = (...args) => node([CLI, ...args], { cwd });
const inCases = (name) => resolve('test/cases/plans', name);
const write = (name, text) => writeFileSync(join(cwd, name), text);
const ROOMS = ['--count', 'Single=3,Double=6,Suite=2'];

it.each(JSON.parse(readFileSync(inCases('cases.json'), 'utf8')))(
  'plans $file with $args',
  ({ file, args, ...wanted }) => {
    const flags = args.map((arg) => (arg.startsWith('@') ? inCases(arg.slice(1)) : arg));
    expect(JSON.parse(run(...flags, inCases(file), '--json').stdout)).toMatchObject({ ...wanted, optimal: true });
  },
);

it.each([',', ';'])('takes its own output back with new rows, parted by "%s", and drops nobody', (mark) => {
  let text = readFileSync('examples/hotel.csv', 'utf8').replaceAll(',', mark);
  let served = [];
  for (let day = 0; day < 3; day++) {
    write('in.csv', text);
    const { stdout } = run('assign', 'in.csv', ...ROOMS, '-o', '-', ...(day > 0 ? ['--confirmed', 'provider'] : []));
    const [header, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split(mark));
    expect(header.slice(4)).toEqual(['Price', 'provider', 'blocked_by']);
    const now = rows.filter((cells) => cells[5]).map(([guest]) => guest);
    expect(now).toEqual(expect.arrayContaining(served));
    expect(now.length).toBeGreaterThan(served.length);
    served = now;
    const short = [10, 11, 12].map((at) => `New ${day}${at},Suite,2027-07-${at},2027-07-${at + 1},1\n`).join('');
    text = stdout + `${short}Late ${day},Suite,2027-08-0${day + 1},2027-08-0${day + 2},1\n`.replaceAll(',', mark);
  }
});

it('verifies a stored plan, and refuses it with fewer rooms', () => {
  const verify = (count) =>
    run('verify', inCases('stays.csv'), resolve('test/io/released/stays.assignment.json'), '--count', count);
  expect([verify('Single=1,Double=2').status, verify('Single=1,Double=1').status]).toEqual([0, 1]);
});

it('proves a stored plan by its certificate, and refuses that once it is altered', () => {
  run('assign', resolve('examples/hotel.csv'), ...ROOMS, '--weight', 'Price', '--certificate', '-o', 'plan.json');
  const verify = () => run('verify', resolve('examples/hotel.csv'), 'plan.json', ...ROOMS, '--weight', 'Price');
  expect(verify()).toMatchObject({ status: 0, stderr: expect.stringContaining('so this one is optimal') });
  const plan = JSON.parse(readFileSync(join(cwd, 'plan.json'), 'utf8'));
  write('plan.json', JSON.stringify({ ...plan, certificate: { ...plan.certificate, prices: [] } }));
  expect(verify()).toMatchObject({ status: 1, stderr: expect.stringContaining('but its prices give') });
});

it('says how few would do, and keeps a stored plan', () => {
  write('jobs.csv', 'job,role,start,end,length,n\na,cook,0,4,2,2\nb,cook,0,4,2,1\nc,waiter,0,4,3,1\n');
  const flags = ['jobs.csv', '--fewest', '--step', '1', '--quantity', 'n'];
  expect(run('assign', ...flags, '-o', 'jobs.json').stderr).toContain('--count cook=2,waiter=1. No fewer would do.');
  expect(run('assign', ...flags, '--confirmed', 'jobs.json', '--now', '1').stderr).toContain('Nobody moved.');
});

it('repeats opening times on every day, and prefers the smallest that fits', () => {
  write('rooms.csv', 'name,seats,opens,closes\nHall,90,,\nDen,10,9:00,12:00\n');
  write(
    'talks.csv',
    'title,people,start,end\na,5,2027-03-01 09:00,2027-03-01 10:00\nb,5,2027-03-02 13:00,2027-03-02 14:00\n',
  );
  const { assignments } = JSON.parse(run('assign', 'talks.csv', '--providers', 'rooms.csv', '--json').stdout);
  expect(assignments.map(({ provider }) => provider)).toEqual(['Den', 'Hall']);
});

it.each([
  ['assign', 'stays.csv', "--count 'Double=N,Single=N,Suite=N'"],
  ['assign', '../two-weights.gexf', 'no requests'],
  ['assign', '../exports/clinic-rooms.xlsx', 'header on line 3'],
  ['assign', '../desk/open-end.csv', '--open-ended'],
  ['solve', 'stays.csv', 'timed-matching assign'],
  ['solve', 'rooms-listed-in-a-cell.csv', 'timed-matching assign'],
])('%s %s says how it is read, or what to do instead', (command, file, words) => {
  expect(run(command, inCases(file)).stderr).toContain(words);
});

it("names the command's flags where the library names its options", () => {
  const { stderr } = run('solve', resolve('examples/bookings.csv'), '--backend', 'ts', '--certificate');
  expect(stderr).toContain('either --certificate or --backend');
  expect(inFlagWords("Or solve with backend: 'ts'.")).toBe('Or solve with --backend ts.');
});
