import { expect, it } from 'vitest';
import { InputError, solve } from '../../src';
import { fromIndependentSet, fromRainbowPath, fromSat } from '../../src/reductions';
import { heaviestSet } from '../support/oracle';
import { forSeeds, randomPairs } from '../support/random';

function expectLargestSet({ graph, decode }, nodes, areAdjacent) {
  const set = decode(solve(graph));
  expect(set.filter((a) => set.some((b) => a !== b && areAdjacent(a, b)))).toEqual([]);
  expect(set).toHaveLength(heaviestSet(Array(nodes).fill(1), areAdjacent));
}

it('preserves independent sets', () => {
  forSeeds(300, (below) => {
    const nodes = below(15);
    const pairs = randomPairs(below, nodes, below(70));
    const areAdjacent = (a, b) => pairs.some((pair) => pair.includes(a) && pair.includes(b));
    expectLargestSet(fromIndependentSet(nodes, pairs), nodes, areAdjacent);
  });
});

it('preserves rainbow matchings of a path', () => {
  forSeeds(300, (below) => {
    const colours = Array.from({ length: below(15) }, () => below(6));
    expectLargestSet(
      fromRainbowPath(colours),
      colours.length,
      (a, b) => Math.abs(a - b) === 1 || colours[a] === colours[b],
    );
  });
});

it('preserves satisfiability', () => {
  const answers = new Set();
  forSeeds(400, (below) => {
    const literal = () => (1 + below(4)) * (below(2) ? 1 : -1);
    const clauses = Array.from({ length: below(12) }, () => Array.from({ length: 1 + below(3) }, literal));
    const satisfies = (valueOf) => clauses.every((clause) => clause.some((x) => valueOf(Math.abs(x) - 1) === x > 0));
    const isSatisfiable = [...Array(16).keys()].some((bits) => satisfies((variable) => ((bits >> variable) & 1) === 1));
    const { graph, decode } = fromSat(clauses);
    const assignment = decode(solve(graph));
    expect(assignment !== null && satisfies((variable) => assignment[variable])).toBe(isSatisfiable);
    answers.add(isSatisfiable);
  });
  expect(answers.size).toBe(2);
});

it('refuses bad input, and a result that is no matching', () => {
  expect(() => fromIndependentSet(2, [[0, 2]])).toThrow(/Pair 0/);
  expect(() => fromSat([[1, 0]])).toThrow(/Clause 0/);
  expect(() => fromRainbowPath([null])).toThrow(/Colour 0/);
  expect(() => fromIndependentSet(2, [[0, 1]]).decode({ indices: [0, 1] })).toThrow(InputError);
});
