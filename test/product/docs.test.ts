import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { Schedule, verify } from '../../src';
import { graphToJson, readGraph } from '../../src/io';
import { CLI, node, scratchFolder } from '../support/shell';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const cwd = scratchFolder();

function blocks(page, language) {
  return [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter(([, tag]) => tag === language)
    .map(([, , code]) => code);
}

it.each(PAGES.flatMap((page) => blocks(page, 'js').map((code, i) => [page, i, code])))(
  '%s, snippet %i, prints what its comments say',
  (_, __, code) => {
    const promised = [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, output]) => `${output}\n`).join('');
    expect(node(['--input-type=module', '-e', code])).toMatchObject({ stdout: promised, stderr: '' });
  },
);

it("runs the command's examples", () => {
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  const script = blocks('docs/command.md', 'sh')
    .join('')
    .replaceAll('npx timed-matching', `"${process.execPath}" "${CLI}"`);
  execSync(`set -e\n${script}`, { cwd, stdio: 'pipe' });
  expect(readdirSync(cwd)).toEqual([
    'examples',
    'next.json',
    'plan.csv',
    'plan.svg',
    'result.csv',
    'result.json',
    'timeline.svg',
  ]);
});

it('shows stored forms that fit together', async () => {
  const [graph, withCapacities, result, certificate] = blocks('docs/formats.md', 'json');
  const claim = { ...JSON.parse(result), certificate: JSON.parse(certificate) };
  expect(verify((await readGraph(graph)).graph, claim)).toEqual({ valid: true, weight: 2, certifiedBound: 2 });
  expect(graphToJson((await readGraph(withCapacities)).graph)).toEqual(JSON.parse(withCapacities));
});

it('shows a stored schedule that opens, and is written back the same', () => {
  const stored = JSON.parse(blocks('docs/formats.md', 'json').find((text) => text.includes('timed-matching/schedule')));
  expect(JSON.parse(JSON.stringify(Schedule.fromJSON(stored)))).toEqual(stored);
});

it.each(PAGES)('%s links only to headings that exist', (page) => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)].filter(
    ([, path, anchor]) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

it.each(PAGES)('%s links only to files that exist', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) =>
    join(dirname(page), path),
  );
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});
