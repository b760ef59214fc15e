import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { generate } from '../../bench/families';
import { CLI, node, scratchFolder } from '../support/shell';

const cwd = scratchFolder();
const run = (line, options) => node([CLI, ...line.split(' ').filter(Boolean)], { cwd, ...options });
const contents = (name) => readFileSync(join(cwd, name), 'utf8');
copyFileSync('examples/bookings.csv', join(cwd, 'in.csv'));
symlinkSync('in.csv', join(cwd, 'link.csv'));
writeFileSync(join(cwd, 'bad.csv'), 'u,v,start,end\na,b,0,1\nc,d,5,2\n');

it('tells a person what it read and chose, and keeps standard output for data', () => {
  const { status, stdout, stderr } = run('solve in.csv');
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/Read in.csv: 10 edges.*"consumer".*Chose 7 of 10 edges.*proven optimal/s);
});

it('reads gzip from standard input, and prints the same JSON in any zone and locale', () => {
  const input = gzipSync(contents('in.csv'));
  const [here, there] = ['UTC', 'Asia/Kolkata'].map(
    (TZ) => run('solve - --json', { input, env: { TZ, LC_ALL: TZ === 'UTC' ? 'C' : 'de_DE.UTF-8' } }).stdout,
  );
  expect(there).toBe(here);
  expect(JSON.parse(here)).toMatchObject({
    size: 7,
    optimal: true,
    stoppedBy: 'done',
    graph: { vertices: 11, edges: 10, intervals: 12 },
    skipped: [],
  });
});

it('writes results and a plot, verifies them, and fails a changed one', () => {
  expect(run('solve in.csv -o out.csv --plot out.svg').status).toBe(0);
  expect(contents('out.csv').split('\n')[1]).toMatch(/^Choir,Hall,2026-03-02 09:00,2026-03-02 13:00,0,no,/);
  expect(contents('out.svg')).toContain('7 of 10 edges chosen');
  run('solve in.csv --certificate -o out.json');
  expect(run('verify in.csv out.json')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('so this one is optimal'),
  });
  expect(run('verify in.csv out.json --group row').status).toBe(1);
  writeFileSync(join(cwd, 'changed.json'), contents('out.json').replace('"indices":[', '"indices":[0,'));
  expect(run('verify in.csv changed.json')).toMatchObject({ status: 1, stderr: expect.stringContaining('Not valid') });
});

it('verifies against the capacities of a stored graph', () => {
  const edges = ['ann', 'bob', 'cy'].map((u) => ({ u, v: 'double', intervals: [[1, 4]] }));
  const capacities = [{ vertex: 'double', capacity: 2 }];
  writeFileSync(
    join(cwd, 'hotel.json'),
    JSON.stringify({ format: 'timed-matching/graph', version: 2, edges, capacities }),
  );
  expect(run('verify hotel.json -', { input: '{"indices":[0,2]}' }).status).toBe(0);
  expect(run('verify hotel.json -', { input: '{"indices":[0,1,2]}' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/3 edges.*capacity is 2/),
  });
});

it.each([
  ['', 2, /No command/],
  ['solve', 2, /one FILE/],
  ['solve in.csv --fast', 2, /no flag --fast/],
  ['solve in.csv --date-order ymd', 2, /--date-order is "ymd"/],
  ['solve in.csv --time-limit soon', 2, /Write it as 500ms/],
  ['solve in.csv --effort lots', 2, /--effort is "lots"/],
  ['solve in.csv -o ./in.csv', 2, /is the input file/],
  ['solve in.csv -o link.csv', 2, /is the input file/],
  ['solve in.csv -o out.xlsx', 2, /must end in/],
  ['solve in.csv -o nowhere/out.csv', 1, /Cannot write/],
  ['solve missing.csv', 1, /no such file/],
  ['solve .', 1, /is a folder/],
  ['solve bad.csv -o never.csv', 1, /Line 3: it ends at "2".*--skip-invalid/],
  ['verify in.csv in.csv', 1, /no valid JSON/],
])('"%s" exits with %i and changes no file', (line, status, message) => {
  const before = [readdirSync(cwd), contents('in.csv')];
  const outcome = run(line);
  expect([outcome.status, outcome.stdout, readdirSync(cwd), contents('in.csv')]).toEqual([status, '', ...before]);
  expect(outcome.stderr).toMatch(message);
  expect(outcome.stderr).not.toMatch(/\n +at /);
});

it('prints the best so far on Ctrl-C', async () => {
  const rows = generate('stays', 30_000).map(({ u, v, intervals }) => [u, v, intervals].join());
  writeFileSync(join(cwd, 'hard.csv'), `u,v,start,end\n${rows.join('\n')}`);
  const child = spawn(process.execPath, [CLI, 'solve', 'hard.csv', '--time-limit', '10m', '--json'], { cwd });
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect((await once(child, 'close'))[0]).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ stoppedBy: 'abort', optimal: false });
});

it.each([
  ['replan', /1 moved\ncy moves from 101 to 103\ndi: no room\n$/],
  ['lessons', /violin: at 10 in the hall with Kim\nvoice: at 11 in the studio with Lee/],
  ['hostel', /1140, and no plan takes more\nschool: barn, room 1, room 2\n.*family: turned away/s],
  ['visits', /^4 of 4 visits\n8:00 to 8:30: insulin.*bath, by Kim and Lee.*14:00 to 16:30: assessment, by Kim/s],
  ['rota', /Sat early: \w+ and \w+\n.*24 of 24 shifts are covered\nKim: \d+ and \d+ hours, of 40/s],
  ['upgrades', /770 earned, bob upgraded, di turned away\n.*680 earned, nobody upgraded, bob turned away/],
  ['rooms', /4 of 6 served, and no plan serves more.*film: no room, as the library is closed/s],
  ['contacts', /SocioPatterns.*valid: true.* lose to /s],
  ['gamma-matching', /γ = 3: \d+ meetings, proven optimal/],
  ['delta-matching', /Δ = 60 s: \d+ of \d+ contacts, proven optimal/],
])('runs the example %s', (name, output) => {
  expect(node([`examples/${name}.mjs`]).stdout).toMatch(output);
});
