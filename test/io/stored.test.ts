import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { InputError, TemporalGraph, assign, solve, verify, verifyAssignment } from '../../src';
import { graphToJson, planToJson, readGraph } from '../../src/io';

it.each(['plain', 'weighted'])('opens, verifies and rewrites the %s files of release 1.0.0', async (name) => {
  const [text, stored] = ['graph', 'result'].map((kind) =>
    readFileSync(`test/io/released/${name}.${kind}.json`, 'utf8'),
  );
  const { graph } = await readGraph(text);
  const result = JSON.parse(stored);
  const verdict = verify(graph, result);
  expect(verdict).toMatchObject({ valid: true, weight: result.weight });
  expect(verdict.certifiedBound).toBeGreaterThanOrEqual(result.upperBound);
  expect(verdict.certifiedBound).toBeLessThan(result.certificate.bound + 1e-9);
  expect(JSON.stringify(graphToJson(graph))).toBe(text);
});

it('verifies a stored plan of version 2 with its certificate, and replans from it without a move', () => {
  const [{ requests, options }, stored] = ['requests', 'assignment'].map((kind) =>
    JSON.parse(readFileSync(`test/io/released/shapes.${kind}.json`, 'utf8')),
  );
  expect(verifyAssignment(requests, stored, options)).toEqual({ valid: true, weight: 14, certifiedBound: 14 });
  const { certificate, ...rest } = stored;
  expect([rest.version, certificate.version]).toEqual([2, 1]);
  expect(planToJson(assign(requests, { ...options, confirmed: stored.assignments }))).toEqual(rest);
});

describe('a stored graph with capacities', () => {
  const edges = [
    { u: 5, v: '5', intervals: [[0, 1]] },
    { u: '__proto__', v: 'hall', intervals: [[0, 1]] },
  ];
  const capacities = [
    { vertex: 5, capacity: 'Infinity' },
    { vertex: '5', capacity: 0 },
    { vertex: '__proto__', capacity: 40 },
  ];
  const json = { format: 'timed-matching/graph', version: 2, ends: 'exclusive', edges, capacities };
  const read = (changes, options) => readGraph(JSON.stringify({ ...json, ...changes }), options);

  it('is version 2 only where a vertex has another capacity than 1', () => {
    const write = (table) => graphToJson(TemporalGraph.fromEdges(edges, { capacities: table }));
    expect(write(new Map(capacities.map(({ vertex, capacity }) => [vertex, Number(capacity)])))).toEqual(json);
    expect(JSON.stringify(write({ hall: 1, loft: 3 }))).toBe(JSON.stringify(graphToJson(edges)));
  });

  it.each([0, 2])('is read back with its fields in any order, indented by %i', async (indent) => {
    for (const fields of [json, { capacities, ...json }, { extra: { capacities: [{ vertex: 'hall' }] }, ...json }]) {
      expect(graphToJson((await readGraph(JSON.stringify(fields, null, indent))).graph)).toEqual(json);
    }
  });

  it('tells of capacities that have no effect', async () => {
    const { graph, notes } = await read({ capacities: [{ vertex: 'loft', capacity: 2 }] });
    expect([graph.unusedCapacities, notes.join()]).toEqual([['loft'], expect.stringMatching(/"loft".* not used/)]);
    const old = await read({ version: 1 });
    expect([graphToJson(old.graph).version, old.notes.join()]).toEqual([1, expect.stringMatching(/not read/)]);
  });

  it.each([
    [{ version: 3 }, /version 3.*version 1 or 2/],
    [{ capacities: undefined }, /list of \{ vertex, capacity \}/],
    [{ capacities: { hall: 2 } }, /list of \{ vertex, capacity \}/],
    [{ capacities: [['hall', 2]] }, /list of \{ vertex, capacity \}/],
    [{ capacities: [{ capacity: 2 }] }, /Line 1: .*vertex is undefined/],
    [{ capacities: [{ vertex: 'hall', capacity: '2' }] }, /Line 1: .*"hall" is "2"/],
    [{ capacities: [{ vertex: 'hall', capacity: null }] }, /Line 1: .*"hall" is null/],
    [{ capacities: [capacities[0], capacities[0]] }, /5 has a capacity already/],
  ])('refuses %j, even when told to skip what is invalid', async (changes, message) => {
    const reading = read(changes, { skipInvalid: true });
    await expect(reading).rejects.toThrow(InputError);
    await expect(reading).rejects.toThrow(message);
  });
});

it('opens a graph with capacities as the release that brought them wrote it', async () => {
  const text = readFileSync('test/io/released/capacities.graph.json', 'utf8');
  const { graph } = await readGraph(text);
  expect([graphToJson(graph), solve(graph).weight]).toEqual([JSON.parse(text), 5]);
});
