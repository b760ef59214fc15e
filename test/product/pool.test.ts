import { afterAll, describe, expect, it } from 'vitest';
import { generate } from '../../bench/families';
import { HostError, InputError, TemporalGraph, solve, verifyAssignment } from '../../src';
import { dataOf } from '../../src/model/graph/graph';
import { packGraphs, unpackGraphs } from '../../src/worker/messages';
import { createPool } from '../../src/worker/node';
import { openPool } from '../../src/worker/pool';
import { serve } from '../../src/worker/thread';
import { node } from '../support/shell';

const pool = createPool({ threads: 2 });
afterAll(() => pool.close());
const hard = TemporalGraph.fromEdges(generate('booking', 4000));
const small = (seed) =>
  generate(['tree', 'sparse', 'sparse-weighted', 'tree-weighted'][seed % 4], 70 + (seed % 7), seed);

async function collect(entries) {
  const all = [];
  for await (const entry of entries) all.push(entry);
  return all;
}

it.each([{}, { certificate: true }, { backend: 'ts' }])(
  'gives what solve gives, in order, with %o',
  async (options) => {
    const instances = [[], ...Array.from({ length: 700 }, (_, seed) => small(seed))];
    const entries = await collect(pool.solveMany(instances, options));
    expect(entries.map(({ value }) => ({ ...value }))).toEqual(
      instances.map((edges) => ({ ...solve(edges, options) })),
    );
    expect(instances[1]).toContain(entries[1].value.edges[0]);
  },
);

it('gives the certificate of a plan', async () => {
  const requests = [1, 2].map((id) => ({ id, intervals: [[0, id]], providers: ['hall'] }));
  const plan = await pool.assign(requests, { certificate: true });
  expect(verifyAssignment(requests, plan)).toEqual({ valid: true, weight: 1, certifiedBound: 1 });
});

it("leaves the caller's arrays and graph whole", async () => {
  const arrays = { u: Int32Array.of(0), v: Int32Array.of(1), start: Float64Array.of(0), end: Float64Array.of(1) };
  const graph = TemporalGraph.fromArrays(arrays);
  expect([(await pool.solve(graph)).size, (await pool.solve(graph)).size, arrays.u.length]).toEqual([1, 1, 1]);
});

it('packs capacities with the graphs that have them', () => {
  const graphs = Array.from({ length: 12 }, (_, seed) => {
    const edges = small(seed);
    const capacities = seed % 3 ? { [edges[0].u]: Infinity, [edges[0].v]: seed - 1 } : undefined;
    return dataOf(TemporalGraph.fromEdges(edges, { capacities }));
  });
  const names = graphs.map((graph) => graph.names);
  expect(unpackGraphs(packGraphs(graphs, undefined), names)).toEqual(
    graphs.map((graph) => ({ ...graph, halfOpen: new Uint8Array(0) })),
  );
});

it('fails a bad instance alone, with its own kind of error', async () => {
  const entries = await collect(pool.solveMany([small(0), [{ u: 1 }], small(1), small(4)], { method: 'tree' }));
  expect(entries.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected', 'fulfilled']);
  expect(entries[2].reason).toBeInstanceOf(InputError);
  expect(entries[2].reason.edge).toBeTypeOf('number');
});

it('reads an endless source only a little ahead, and closes it', async () => {
  let [made, isClosed, taken] = [0, false, 0];
  function* endless() {
    try {
      for (;;) yield small(made++);
    } finally {
      isClosed = true;
    }
  }
  for await (const entry of pool.solveMany(endless())) {
    expect([entry.status, made - taken < 4200]).toEqual(['fulfilled', true]);
    if (++taken % 1000 === 0) await new Promise((resolve) => setTimeout(resolve, 50));
    if (taken === 9000) break;
  }
  await expect.poll(() => isClosed).toBe(true);
});

it('yields an answer while its source is still waiting, and passes on a fault of the source', async () => {
  let goOn;
  async function* slow() {
    yield small(1);
    await new Promise((resolve) => (goOn = resolve));
    throw new Error('source broke');
  }
  const entries = pool.solveMany(slow());
  expect((await entries.next()).value.status).toBe('fulfilled');
  goOn();
  await expect(entries.next()).rejects.toThrow('source broke');
});

it('passes progress and abort through, also for a job that is still waiting', async () => {
  const [running, waiting] = [new AbortController(), new AbortController()];
  let reports = 0;
  const options = { timeLimitMs: Infinity, signal: running.signal, onProgress: () => reports++ };
  const busy = [pool.solve(hard, options), pool.solve(hard, options)];
  const third = pool.solve(hard, { timeLimitMs: Infinity, signal: waiting.signal });
  await expect.poll(() => reports, { timeout: 60_000 }).toBeGreaterThan(3);
  waiting.abort();
  expect((await third).stoppedBy).toBe('abort');
  running.abort();
  expect((await Promise.all(busy)).map(({ stoppedBy }) => stoppedBy)).toEqual(['abort', 'abort']);
});

it('rejects what is unfinished when it is closed, and what comes after', async () => {
  const own = createPool({ threads: 1 });
  const jobs = Promise.allSettled([1, 2].map(() => own.solve(hard, { timeLimitMs: Infinity })));
  await new Promise((resolve) => setTimeout(resolve, 20));
  await own.close();
  expect((await jobs).map(({ reason }) => reason instanceof HostError)).toEqual([true, true]);
  await expect(own.solve(hard)).rejects.toThrow(/closed/);
});

it('stops reading an endless source once it is closed', async () => {
  const own = createPool({ threads: 1 });
  function* endless() {
    for (;;) yield small(1);
  }
  const drain = async (source) => {
    const statuses = [];
    for await (const { status } of own.solveMany(source)) if (statuses.push(status) === 1) await own.close();
    return statuses;
  };
  await expect(drain(endless())).rejects.toThrow(/pool is closed/);
  await expect(drain(endless())).rejects.toThrow(HostError);
  expect(await drain([small(1), small(2)])).toEqual(['rejected', 'rejected']);
});

it('lets Node exit while it is idle, and not before', () => {
  const script = `import { createPool } from 'timed-matching/worker';
    createPool().solve([{ u: 0, v: 1, intervals: [[0, 1]] }]).then(({ size }) => console.log(size));`;
  expect(node(['--input-type=module', '-e', script])).toMatchObject({ status: 0, stdout: '1\n' });
});

describe('with threads that die on one job', () => {
  const FATAL_SEED = 13;
  const mock = {
    cores: () => 2,
    spawn(onMessage, onDeath) {
      const port = { postMessage: onMessage };
      serve(port);
      const deliver = (data) =>
        data.options?.some(({ seed }) => seed === FATAL_SEED) ? onDeath('out of memory') : port.onmessage({ data });
      return { send: (data) => setTimeout(deliver, 0, data), setBusy: () => {}, stop: () => {} };
    },
  };

  it('fails that job alone', async () => {
    const fragile = openPool(mock, {});
    const entries = await Promise.allSettled(
      Array.from({ length: 60 }, (_, seed) => fragile.solve(small(seed), { seed })),
    );
    expect(entries.flatMap(({ status }, seed) => (status === 'rejected' ? [seed] : []))).toEqual([FATAL_SEED]);
    expect(entries[FATAL_SEED].reason.message).toContain('out of memory');
  });
});
