// The package as a user gets it: packed, installed outside the checkout, and bundled.

import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { beforeAll, expect, it } from 'vitest';
import webpack from 'webpack';
import { inBrowser, serving } from '../support/browser';
import { calendar, workbook } from '../support/files';
import { node, scratchFolder } from '../support/shell';

const cwd = scratchFolder();
const installed = join(cwd, 'node_modules/timed-matching');
const write = (name, text) => writeFileSync(join(cwd, name), text);
const tool = (name, ...args) => execFileSync(resolve('node_modules/.bin', name), args, { cwd, encoding: 'utf8' });
let tarball;

const EDGES = `[0, 1, 2, 3, 4].map((u) => ({ u, v: (u + 1) % 5, intervals: [[0, 1]] }))`;
const WORKBOOK = workbook({
  one: {
    rows: [
      ['u', 'v', 'time'],
      ['a', 'b', 1],
    ],
  },
});
const CALENDAR = calendar(['SUMMARY:a|LOCATION:b|DTSTART:20260101']);
const JOB = `async function job() {
  const pool = createPool({ threads: 2 });
  const { graph } = await readGraph('u,v,start,end\\na,b,0,1');
  const sizes = [solve(${EDGES}).size, (await pool.solve(${EDGES})).size, solve(graph).size, solve(fromSat([[1]]).graph).size];
  await readGraph(new Uint8Array([${WORKBOOK.join()}]));
  await readGraph(${JSON.stringify(CALENDAR)}, { u: 'summary' });
  const isShared = await readGraph('BEGIN:VCALENDAR\\n').catch((error) => error instanceof InputError);
  await pool.close();
  return sizes.join() + ' ' + isShared;
}`;
const DONE = '2,2,1,2 true';
const NAMES = { '': 'solve, InputError', '/io': 'readGraph', '/worker': 'createPool', '/reductions': 'fromSat' };
const loading = (line) =>
  Object.entries(NAMES)
    .map(([path, names]) => line(names, `'timed-matching${path}'`))
    .join('\n');
const IMPORTS = loading((names, path) => `import { ${names} } from ${path};`);
const SHOW = 'job().catch(String).then((text) => (document.body.textContent = text));';

beforeAll(() => {
  // Packing a copy without its scripts keeps npm from building again under the other tests.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const source = join(cwd, 'source');
  for (const name of [...manifest.files, 'README.md', 'LICENSE']) cpSync(name, join(source, name), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const npm = (...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const pack = (folder) => join(cwd, npm('pack', '--ignore-scripts', folder).trim().split('\n').at(-1));
  tarball = pack(source);
  write('package.json', '{ "private": true }');
  // The dependencies come from the checkout, so that the test needs no network.
  const dependencies = ['@assemblyscript/loader', 'fflate', 'saxes', 'xmlchars'].map((name) =>
    pack(resolve('node_modules', name)),
  );
  npm('install', '--offline', '--no-audit', '--no-fund', tarball, ...dependencies);
  write('app.mjs', `${IMPORTS}\n${JOB}\n${SHOW}`);
  write('index.html', '<!doctype html><meta charset="utf-8"><body><script type="module" src="./app.mjs"></script>');
});

it.each([
  ['job.mjs', IMPORTS],
  ['job.cjs', loading((names, path) => `const { ${names} } = require(${path});`)],
])('runs the main job from %s', (name, head) => {
  write(name, `${head}\n${JOB}\njob().then(console.log);`);
  expect(node([name], { cwd })).toMatchObject({ stdout: `${DONE}\n`, stderr: '' });
});

it('loads no other format for a table', () => {
  const loaded = 'Object.keys(require.cache).slice(1).map((path) => require("fs").readFileSync(path, "utf8")).join()';
  const show = `console.log(/fflate["']|saxes["']|RRULE|sharedStrings/.test(${loaded}))`;
  write('table.cjs', `require('timed-matching/io').readGraph('u,v,time\\na,b,1').then(() => ${show});`);
  expect(node(['table.cjs'], { cwd }).stdout).toBe('false\n');
});

it('installs the command', () => {
  const command = join(cwd, 'node_modules/.bin/timed-matching');
  expect(JSON.parse(execFileSync(command, ['solve', 'examples/bookings.csv', '--json'], { stdio: 'pipe' })).size).toBe(
    7,
  );
});

it("has types that keep the caller's own fields, for import and for require", () => {
  const use = `${IMPORTS}
    import { type GraphJson, graphToJson } from 'timed-matching/io';
    const note: string = solve([{ u: 0, v: 1, intervals: [[0, 1]], note: '' }]).edges[0].note;
    // @ts-expect-error
    solve([], { method: 'best' });
    export const stored: GraphJson = graphToJson([]);
    export const version: 1 = stored.version;
    export const hasCapacities = stored.version === 2;
    export const used = [note, InputError, readGraph, createPool, fromSat];`;
  for (const name of ['use.mts', 'use.cts']) write(name, use);
  expect(tool('tsc', '--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', 'use.mts', 'use.cts')).toBe(
    '',
  );
});

it('has types for assign that help, and that fit code written before there were alternatives', () => {
  const use = `import { assign, assignAsync, verifyAssignment } from 'timed-matching';
    import type { AssignOptions, AssignRequest, AssignResult, Obstacle, Plan, Vertex } from 'timed-matching';
    import { createPool } from 'timed-matching/worker';
    const stays = [{ id: 1, intervals: [[0, 1]], providers: ['a'], guest: 'ann' }];
    const lessons = [{ id: 2, pupil: 'bob', alternatives: [{ intervals: [[0, 1]], providers: ['a'], also: ['x'] }] }];
    const plan = assign(stays);
    const names: string[] = [plan.assignments[0].provider, plan.moved[0].to, plan.moved[0].request.guest, ...plan.notes];
    const [lesson] = assign(lessons, { confirmed: plan.assignments, turnaround: { a: 1 } }).assignments;
    names.push(lesson.provider, lesson.request.pupil, assign([...stays, ...lessons]).assignments[0].provider);
    names.push(assign([{ id: 1, intervals: [[0, 1]], providers: ['a'] }]).assignments[0].provider);
    // @ts-expect-error
    names.push(assign([{ id: 1, intervals: [[0, 1]], providers: ['a', 2] }]).assignments[0].provider);
    // @ts-expect-error
    names.push(lesson.request.guest);
    // @ts-expect-error
    assign([{ id: 1, providers: ['a'] }]);
    // @ts-expect-error
    assign(stays, { signal: AbortSignal.abort() });
    export const later: Promise<Plan<(typeof lessons)[0]>>[] = [assignAsync(lessons), createPool().assign(lessons)];
    export const valid: boolean = verifyAssignment(stays, plan).valid;

    const result: AssignResult = assign(stays);
    const inferred: ReturnType<typeof assign> = assign(stays);
    const given: Parameters<typeof assign>[0] = stays;
    const count = (request: AssignRequest): number => request.intervals.length + request.providers.length;
    export const counts = [result.assignments[0].request, inferred.unassigned[0].request, given[0]].map(count);
    export function wrapped<R extends AssignRequest>(requests: R[], options?: AssignOptions): AssignResult<R> {
      return assign(requests, options);
    }
    export const providersOf = <R extends AssignRequest>(requests: R[]): Vertex[] =>
      assign(requests).assignments.map(({ provider }) => provider);
    export const obstacles: Obstacle<AssignRequest>[] = result.unassigned[0].blockedBy;
    interface Own extends AssignRequest { alternatives: string; pinned: boolean }
    const own: Own[] = [{ ...stays[0], alternatives: 'none', pinned: true }];
    names.push(assign(own).assignments[0].request.alternatives);
    export const pinned: boolean = assign([{ ...stays[0], alternatives: 3, pinned: true }]).assignments[0].request.pinned;
    export const built: AssignResult = {
      assignments: [{ request: stays[0], provider: 5 }],
      unassigned: [{ request: stays[0], blockedBy: [] }],
      size: 1, weight: 1, upperBound: 1, optimal: true, stoppedBy: 'done',
    };`;
  const files = ['plans.mts', 'plans.cts'];
  for (const name of files) write(name, use);
  expect(tool('tsc', '--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', ...files)).toBe('');
});

it('has types for needs, windows and Schedule, that fit code written before there were any', () => {
  const programs = {
    'released.mts': `import { assign, assignAsync, verifyAssignment } from 'timed-matching';
      import type { AssignRequest, FlexibleRequest, Plan } from 'timed-matching';
      import { type PlanJson, planToJson, readRequests } from 'timed-matching/io';
      import type { Pool } from 'timed-matching/worker';
      type Released = AssignRequest | FlexibleRequest;
      const timesOf = (request: Released) => request.intervals ?? request.alternatives[0].intervals;
      type Taken = Parameters<typeof assignAsync | typeof verifyAssignment | Pool['assign']>[0];
      type Made = Awaited<ReturnType<typeof assignAsync | Pool['assign']>> | Parameters<typeof planToJson>[0];
      declare const taken: Taken, made: Made, version: PlanJson['version'] | ReturnType<typeof planToJson>['version'];
      export const times = [taken[0], made.assignments[0].request].map(timesOf);
      export const versions: 1[] = [version, planToJson(made).version];
      export const store = <R extends Released>(plan: Plan<R>): PlanJson => planToJson(plan);
      export const later: Promise<PlanJson> = assignAsync(taken).then(planToJson);
      const untyped = assign(JSON.parse('[]'), { confirmed: [{ request: 1, provider: 'a', start: 'noon' }].slice() });
      export const fromJson: [PlanJson, unknown] = [planToJson(untyped), timesOf(untyped.assignments[0].request)];
      const { requests, options } = await readRequests('');
      export const read: [PlanJson, unknown] = [planToJson(assign(requests, options)), requests.map(timesOf)];`,
    'shapes.mts': `import { Schedule, assign, assignAsync, fewestProviders, verifyAssignment } from 'timed-matching';
      import type { AnyRequest, Budget, Interval, Need, Plan } from 'timed-matching';
      import { type PlanJson, planToJson } from 'timed-matching/io';
      import { createPool } from 'timed-matching/worker';
      const [intervals, providers, guest] = [[[0, 4]], ['a'], 'ann'];
      const slot = { windows: intervals, duration: 1, step: 1 };
      const needs: Omit<Need, 'intervals'>[] = [{ providers, units: 2, count: 2 }];
      export const typed: (AnyRequest & { guest: string })[] = [{ id: 0, guest, ...slot, needs }];
      const requests = [
        { id: 1, guest, intervals, needs: [{ providers, units: 2 }, { providers, count: 2, intervals }] },
        { id: 2, guest, ...slot, providers, also: ['car'] },
        { id: 3, guest, alternatives: [{ ...slot, needs: [{ providers }] }, { intervals, providers, weight: 2 }] },
      ];
      const budget: Budget = { time: 4, count: 2, periods: intervals };
      const options = { budgets: new Map([['a', budget]]), closed: { a: intervals }, now: new Date() };
      const plan = assign(requests, options);
      const [first] = plan.assignments;
      const names: string[] = [first.provider, ...first.providers!, first.request.guest, ...plan.moved[0].fromProviders!];
      export const starts: number[] = [first.start!, plan.moved[0].fromStart!];
      const stored: PlanJson<1 | 2> = planToJson(plan);
      export const plans: Plan<AnyRequest>[] = [
        await assignAsync(requests, { confirmed: stored.assignments }),
        await createPool().assign(requests),
        fewestProviders(requests).plan,
      ];
      verifyAssignment(requests, stored, options);
      Schedule.from().book({ id: 1, ...slot, providers });
      interface Stay { id: number; guest: string; intervals: Interval[]; providers: string[] }
      const schedule = Schedule.fromJSON<Stay>(Schedule.from<Stay>([]).toJSON());
      const answer = schedule.book({ id: 1, guest, intervals, providers }, { maxMoves: 1, now: 0 });
      if (answer.fits) names.push(answer.assignment.provider, answer.moved[0].request.guest);
      else if (answer.blockedBy[0].reason === 'busy') names.push(answer.blockedBy[0].servedRequest.guest);
      names.push(schedule.close('a', [0, 1]).dropped[0].guest);`,
    'refused.mts': `import { Schedule, assign } from 'timed-matching';
      import { planToJson } from 'timed-matching/io';
      const [id, intervals, providers] = [1, [[0, 4]], ['a']];
      const slot = { id, windows: intervals, duration: 1, step: 1 };
      ${[
        'assign([{ id, windows: intervals, duration: 1, providers }]);',
        'assign([slot]);',
        'assign([{ ...slot, needs: [{ providers, intervals }] }]);',
        'assign([{ id, intervals, needs: [{ units: 2 }] }]);',
        'assign([], { budgets: { a: { hours: 40 } } });',
        'export const version: 1 = planToJson(assign([{ ...slot, providers }])).version;',
        'Schedule.from().book({ id, intervals, providers }).assignment;',
        'Schedule.from([{ id, intervals, providers }]).book({ ...slot, providers });',
      ]
        .map((line) => `// @ts-expect-error\n${line}`)
        .join('\n')}`,
  };
  for (const [name, text] of Object.entries(programs)) write(name, text);
  const files = Object.keys(programs);
  expect(tool('tsc', '--noEmit', '--strict', '--module', 'node16', '--target', 'es2022', ...files)).toBe('');
});

it('has types for a strict Node project without the DOM library', () => {
  write('node-only.mts', `${IMPORTS} export const used = [solve, InputError, readGraph, createPool, fromSat];`);
  const types = ['--lib', 'es2022', '--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
  expect(tool('tsc', '--noEmit', '--strict', '--module', 'node16', ...types, 'node-only.mts')).toBe('');
});

it('holds every file that its README links to', () => {
  const links = [...readFileSync(join(installed, 'README.md'), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g)];
  expect(links.length).toBeGreaterThan(5);
  expect(links.map(([, path]) => path).filter((path) => !existsSync(join(installed, path)))).toEqual([]);
});

it('keeps the main entry within 115 kB, minified and gzipped', () => {
  const { outputFiles } = esbuild.buildSync({
    entryPoints: ['dist/index.js'],
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(115_000);
});

it('is clean under publint and arethetypeswrong', () => {
  expect(tool('publint', 'run', tarball, '--strict')).toContain('All good');
  expect(tool('attw', tarball, '--no-definitely-typed', '--exclude-entrypoints', 'kernels.wasm')).toContain(
    'No problems found',
  );
});

it('takes the exported .wasm file in a host that cannot compile', () => {
  write(
    'host.cjs',
    `const { init, solve } = require('timed-matching');
    const compiled = new WebAssembly.Module(require('fs').readFileSync(require.resolve('timed-matching/kernels.wasm')));
    const refuse = () => { throw new Error('forbidden'); };
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: refuse });
    WebAssembly.compile = refuse;
    try { solve([]); } catch (error) { console.log(error.name); }
    init(compiled).then(() => console.log(solve(${EDGES}).size));`,
  );
  expect(node(['host.cjs'], { cwd })).toMatchObject({ stderr: '', stdout: 'HostError\n2\n' });
});

inBrowser('in Chromium', (open) => {
  async function textAt(url) {
    const { page, faults } = await open(url);
    expect(faults).toEqual([]);
    return (await page.waitForFunction(() => document.body.innerText.trim())).jsonValue();
  }
  function textOf(name, scripts, headers = {}) {
    mkdirSync(join(cwd, name), { recursive: true });
    write(
      `${name}/index.html`,
      `<!doctype html><meta charset="utf-8"><body>${scripts.map((src) => `<script src="${src}"></script>`).join('')}`,
    );
    return serving(join(cwd, name), headers, (origin) => textAt(`${origin}/index.html`));
  }
  function withScriptTag(name, script, headers) {
    mkdirSync(join(cwd, name));
    copyFileSync(join(installed, 'dist/timed-matching.global.js'), join(cwd, name, 'library.js'));
    write(`${name}/main.js`, `const { ${Object.values(NAMES)} } = TimedMatching;\n${script}\n${SHOW}`);
    return textOf(name, ['library.js', 'main.js'], headers);
  }

  it('works bundled by esbuild', async () => {
    await esbuild.build({ absWorkingDir: cwd, entryPoints: ['app.mjs'], bundle: true, outfile: 'esbuild/main.js' });
    expect(await textOf('esbuild', ['main.js'])).toBe(DONE);
  });

  it('works bundled by webpack', async () => {
    const stats = await promisify(webpack)({
      mode: 'production',
      context: cwd,
      entry: './app.mjs',
      output: { path: join(cwd, 'webpack') },
    });
    expect(stats.toJson().errors).toEqual([]);
    expect(await textOf('webpack', ['main.js'])).toBe(DONE);
  });

  it('works under Vite, built and in development', async () => {
    const config = { root: cwd, configFile: false, logLevel: 'error' };
    await vite.build({ ...config, build: { outDir: 'vite' } });
    expect(await serving(join(cwd, 'vite'), {}, (origin) => textAt(`${origin}/index.html`))).toBe(DONE);
    const server = await vite.createServer({
      ...config,
      optimizeDeps: { entries: 'index.html' },
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    try {
      expect(await textAt((await server.listen()).resolvedUrls.local[0])).toBe(DONE);
    } finally {
      await server.close();
    }
  });

  it('works from a script tag', async () => expect(await withScriptTag('tag', JOB)).toBe(DONE));

  it("names the directive where a policy blocks WASM, and backend 'ts' works there, also in a pool", async () => {
    const script = `async function job() {
      const sizes = [solve(${EDGES}, { backend: 'ts' }).size, (await createPool().solve(${EDGES}, { backend: 'ts' })).size];
      try { solve(${EDGES}); } catch (error) { return sizes + ' ' + error; }
    }`;
    const text = await withScriptTag('policy', script, {
      'content-security-policy': "script-src 'self'; worker-src blob:",
    });
    expect(text).toMatch(/^2,2 HostError.*add 'wasm-unsafe-eval' to script-src.*backend: 'ts'/s);
  });
});
