import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, node, scratchFolder } from '../support/shell';

const cwd = scratchFolder();
const contents = (name) => readFileSync(join(cwd, name), 'utf8');
const drafts = () => readdirSync(cwd).filter((name) => name.endsWith('.tmp'));
const start = (line) => spawn(process.execPath, [CLI, ...line.split(' ')], { cwd });
const run = (line, flags = [], input = '') => node([...flags, CLI, ...line.split(' ')], { cwd, input });
const table = (length, row) => `u,v,start,end\n${Array.from({ length }, (_, i) => row(i)).join('\n')}\n`;

writeFileSync(join(cwd, 'small.csv'), 'u,v,start,end\na,hall,1,3\nb,hall,2,4\n');
writeFileSync(join(cwd, 'wrong.json'), '{"indices":[0,1]}');
writeFileSync(
  join(cwd, 'large.csv'),
  table(200_000, (i) => `guest ${i % 997},room ${i % 1009},${i},${i + 2000}`),
);

async function statusUnheard(line) {
  const child = start(line);
  child.stdout.destroy();
  child.stderr.destroy();
  return (await once(child, 'exit'))[0];
}

it('writes its files and keeps its verdict when nobody reads its pipes', async () => {
  expect(await statusUnheard('solve small.csv -o rows.csv --json')).toBe(0);
  expect(contents('rows.csv')).toMatch(/b,hall,2,4,1,/);
  expect(await statusUnheard('solve small.csv -o - --plot plot.svg')).toBe(0);
  expect(contents('plot.svg')).toMatch(/<\/svg>/);
  expect(await statusUnheard('verify small.csv wrong.json --json')).toBe(1);
  expect(await statusUnheard('solve small.csv --fast')).toBe(2);
  expect(drafts()).toEqual([]);
});

it.each(['SIGTERM', 'SIGINT'])('leaves the old file and no draft when %s comes while it writes', async (signal) => {
  writeFileSync(join(cwd, 'old.csv'), 'old');
  const watcher = watch(cwd, (_, name) => name.endsWith('.tmp') && (watcher.close(), child.kill(signal)));
  const child = start('solve large.csv --method greedy -o old.csv');
  expect([await once(child, 'exit'), contents('old.csv'), drafts()]).toEqual([[null, signal], 'old', []]);
});

it('keeps rows outside the heap, and names the remedy where the heap is too small after all', () => {
  const small = ['--max-old-space-size=40'];
  expect(run('solve large.csv --method greedy -o all.csv', small).status).toBe(0);
  expect(contents('all.csv').split('\n')).toHaveLength(200_002);
  const names = table(400_000, (i) => `${'guest '.repeat(8)}${i},${'room '.repeat(8)}${i},1,2`);
  expect(run('solve - -o never.csv', small, names)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/heap.*too small.*max-old-space-size/),
  });
});

it('lets no name forge a line of the summary', () => {
  const { stderr } = run('solve -', [], 'u,v,start,end\n"a\nChose 9\u2028\u202e\x1b[2K",hall,1,3\n');
  expect(stderr.match(/^Chose/gm)).toHaveLength(1);
  expect(stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

it('blames no security policy for a lack of memory', () => {
  const script = `WebAssembly.Instance = function () { throw new RangeError('Out of memory: wasm memory'); };
    const { solve } = await import('timed-matching');
    try { solve([{ u: 0, v: 1, intervals: [[0, 1]] }]); } catch ({ message }) { console.log(message); }`;
  const { stdout } = node(['--input-type=module', '-e', script]);
  expect(stdout).toMatch(/has no memory/);
  expect(stdout).not.toMatch(/security/);
});
