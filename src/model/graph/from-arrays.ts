import { copyOf, newDoubles, newInts } from '../allocate';
import { InputError, show } from '../errors';
import { NO_INTERVAL, backwards, badTime, checkSize, edgeFault, readWeights, selfLoop } from '../faults';
import { normalise } from '../intervals';
import { Numbering } from '../numbering';
import type { Ends, GraphArrays, GraphData } from '../types';

/** Copies what it is given, so that a later change to the caller's arrays cannot reach a solver. */
export function dataFromArrays(arrays: GraphArrays, ends: Ends): GraphData {
  if (typeof arrays !== 'object' || arrays === null) {
    throw new InputError(`The arrays are ${show(arrays)}. Pass { u, v, start, end }.`);
  }
  const count = lengthOf(arrays, 'u');
  const intervals = lengthOf(arrays, 'start');
  checkSize(count, intervals);
  expectLength(arrays, 'v', count, 'as many as u');
  expectLength(arrays, 'end', intervals, 'as many as start');
  if (arrays.offsets) expectLength(arrays, 'offsets', count + 1, 'one more than u');
  else expectLength(arrays, 'start', count, 'as many as u, unless offsets are given');
  const { weight: weights } = arrays;
  if (weights) expectLength(arrays, 'weight', count, 'as many as u');

  const offsets = arrays.offsets ? readOffsets(arrays.offsets, intervals) : null;
  checkTimes(arrays, offsets);
  return {
    ends,
    ...readVertices(arrays),
    weight: weights ? readWeights(count, (edge) => weights[edge]) : null,
    capacity: null,
    ...normalise(offsets, copyOf(arrays.start, newDoubles), copyOf(arrays.end, newDoubles), ends),
  };
}

function lengthOf(arrays: GraphArrays, name: keyof GraphArrays): number {
  const array: unknown = arrays[name];
  if (Array.isArray(array) || (ArrayBuffer.isView(array) && 'length' in array)) return array.length as number;
  throw new InputError(`Array ${name} is ${show(array)}. Pass a typed array or an array of numbers.`);
}

function expectLength(arrays: GraphArrays, name: keyof GraphArrays, expected: number, rule: string): void {
  const length = lengthOf(arrays, name);
  if (length !== expected) throw new InputError(`Array ${name} has ${length} entries. It needs ${expected}: ${rule}.`);
}

function readOffsets(offsets: ArrayLike<number>, intervals: number): Int32Array {
  const edges = offsets.length - 1;
  if (offsets[0] !== 0 || offsets[edges] !== intervals) {
    throw new InputError(
      `The offsets run from ${show(offsets[0])} to ${show(offsets[edges])}. ` +
        `They must run from 0 to ${intervals}, the number of intervals.`,
    );
  }
  for (let edge = 0; edge < edges; edge++) {
    const next = offsets[edge + 1];
    if (next === offsets[edge]) throw edgeFault(edge, NO_INTERVAL);
    if (!(Number.isInteger(next) && next > offsets[edge])) {
      throw edgeFault(
        edge,
        `its offsets are ${offsets[edge]} and ${show(next)}. They must be whole numbers that rise.`,
      );
    }
  }
  return copyOf(offsets, newInts);
}

function checkTimes({ start, end }: GraphArrays, offsets: Int32Array | null): void {
  for (let i = 0; i < start.length; i++) {
    const from = start[i];
    const to = end[i];
    if (typeof from === 'number' && typeof to === 'number' && from <= to) continue;
    const edge = offsets ? offsets.findIndex((offset) => offset > i) - 1 : i;
    for (const [role, time] of Object.entries({ start: from, end: to })) {
      if (typeof time !== 'number') throw edgeFault(edge, `its ${role} is ${show(time)}. These arrays take numbers.`);
      if (Number.isNaN(time)) throw edgeFault(edge, badTime(role, time));
    }
    throw edgeFault(edge, backwards(from, to));
  }
}

function readVertices({ u, v }: GraphArrays): Pick<GraphData, 'vertices' | 'names' | 'u' | 'v'> {
  let highest = -1;
  for (let edge = 0; edge < u.length; edge++) {
    const a = u[edge];
    const b = v[edge];
    if (!Number.isSafeInteger(a) || a < 0) throw badVertex(edge, 'u', a);
    if (!Number.isSafeInteger(b) || b < 0) throw badVertex(edge, 'v', b);
    if (a === b) throw edgeFault(edge, selfLoop(a));
    if (a > highest) highest = a;
    if (b > highest) highest = b;
  }
  if (highest < 2 * u.length + 2) {
    return { vertices: highest + 1, names: null, u: copyOf(u, newInts), v: copyOf(v, newInts) };
  }
  // Cost must follow the number of edges, however large the numbers are.
  const numbering = new Numbering(2 * u.length);
  const renumber = (name: number): number => numbering.numberOf(name);
  const ends = { u: Int32Array.from(u, renumber), v: Int32Array.from(v, renumber) };
  return { vertices: numbering.names.length, names: numbering.names, ...ends };
}

function badVertex(edge: number, role: string, value: unknown): InputError {
  return edgeFault(edge, `its ${role} is ${show(value)}. Number vertices with whole numbers from 0, or use fromEdges.`);
}
