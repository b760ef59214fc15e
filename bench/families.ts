// Seeded families of instances. The same name, size and seed always give the same edges.

export interface FamilyEdge {
  u: number;
  v: number;
  intervals: number[][];
  weight?: number;
}

export interface ForestArrays {
  u: Uint32Array;
  v: Uint32Array;
  start: Float64Array;
  end: Float64Array;
}

/** A seeded whole number from 0 and below n. */
export type Below = (n: number) => number;

export function seeded(seed: number): Below {
  let state = Math.imul(seed, 0x9e3779b1) ^ 0x2545f491;
  return (n) => {
    state = (state + 0x9e3779b9) | 0;
    let z = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
    return Math.floor((((z ^ (z >>> 15)) >>> 0) / 2 ** 32) * n);
  };
}

function span(below: Below, lifetime: number, longest: number): number[] {
  const start = below(lifetime);
  return [start, start + 1 + below(longest)];
}

/** Shuffles several lists of one length in the same way. */
export function shuffle(below: Below, ...lists: { [index: number]: number; length: number }[]): void {
  for (let i = lists[0].length - 1; i > 0; i--) {
    const j = below(i + 1);
    for (const list of lists) [list[i], list[j]] = [list[j], list[i]];
  }
}

export type ForestName = 'tree' | 'path' | 'star';

/** Vertex numbers and edge order are shuffled, so the input order gives nothing away. */
export function forestArrays(name: ForestName, size: number, below: Below): ForestArrays {
  const [lifetime, longest] = { tree: [1000, 400], path: [1000, 800], star: [100 * size, 2000] }[name];
  const id = new Uint32Array(size + 1).map((_, i) => i);
  shuffle(below, id);
  const [u, v, start, end] = [id.slice(1), new Uint32Array(size), new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < size; i++) {
    v[i] = id[name === 'tree' ? below(i + 1) : name === 'path' ? i : 0];
    [start[i], end[i]] = span(below, lifetime, longest);
  }
  shuffle(below, u, v, start, end);
  return { u, v, start, end };
}

function forest(name: ForestName, size: number, below: Below): FamilyEdge[] {
  const { u, v, start, end } = forestArrays(name, size, below);
  return Array.from(u, (_, i) => ({ u: u[i], v: v[i], intervals: [[start[i], end[i]]] }));
}

/** Each consumer asks for the same slots from any of five providers near its home. */
function bookings(size: number, below: Below, slotsOf: () => number[][]): FamilyEdge[] {
  const consumers = Math.ceil(size / 5);
  const providers = Math.max(20, Math.ceil(consumers / 40));
  const edges: FamilyEdge[] = [];
  for (let consumer = 0; consumer < consumers; consumer++) {
    const intervals = slotsOf();
    const home = below(providers);
    const eligible = new Set<number>();
    while (eligible.size < 5) eligible.add((home + below(20)) % providers);
    for (const provider of eligible) edges.push({ u: providers + consumer, v: provider, intervals });
  }
  return edges;
}

function distinctPairs(size: number, pick: () => number[], intervalsOf: () => number[][]): FamilyEdge[] {
  const seen = new Set<number>();
  const edges: FamilyEdge[] = [];
  while (edges.length < size) {
    const [u, v] = pick();
    const key = Math.min(u, v) * 2 ** 26 + Math.max(u, v);
    if (u === v || seen.has(key)) continue;
    seen.add(key);
    edges.push({ u, v, intervals: intervalsOf() });
  }
  return edges;
}

const FAMILIES: Record<string, (size: number, below: Below) => FamilyEdge[]> = {
  tree: (size, below) => forest('tree', size, below),
  path: (size, below) => forest('path', size, below),
  star: (size, below) => forest('star', size, below),
  /** One stay each: bipartite, one interval per edge. */
  stays: (size, below) => bookings(size, below, () => [span(below, 120, 10)]),
  /** One to three lessons a week, all or nothing. */
  booking: (size, below) =>
    bookings(size, below, () => {
      const [start, end] = span(below, 20, 4);
      const days = [0, 1, 2, 3, 4];
      shuffle(below, days);
      const chosen = days.slice(0, 1 + below(3)).sort();
      return chosen.map((day) => [24 * day + start, 24 * day + end]);
    }),
  /** Uniform random pairs, mean degree 10, one to three intervals. */
  sparse: (size, below) => {
    const vertices = Math.ceil(size / 5);
    const intervalsOf = (): number[][] => Array.from({ length: 1 + below(3) }, () => span(below, 1000, 150));
    return distinctPairs(size, () => [below(vertices), below(vertices)], intervalsOf);
  },
  /** A small group that meets all the time: mean degree 18, and about 200 short contacts for each pair. */
  meetings: (size, below) => {
    const n = Math.max(20, Math.ceil(size / 9));
    return distinctPairs(
      size,
      () => [below(n), below(n)],
      () => Array.from({ length: 200 }, () => below(60_000)).map((start) => [start, start + 5]),
    );
  },
  /** Small houses of six rooms, each asked for by twelve guests who would take any of three. */
  houses: (size, below) =>
    Array.from({ length: Math.ceil(size / 3) }, (_, u) => {
      const [start, end] = span(below, 12, 6);
      const roomOf = (choice: number): number => 6 * Math.floor(u / 12) + ((start + choice * (1 + (u % 2))) % 6);
      return [0, 1, 2].map((choice) => ({ u, v: size + roomOf(choice), intervals: [[start, end]] }));
    }).flat(),
  /** Hubs, and apart from them a sparse graph of a thousand edges. */
  mixed: (size, below) => [
    ...FAMILIES.hubs(size, below),
    ...FAMILIES.sparse(1000, below).map(({ u, v, intervals }) => ({ u: size + u, v: size + v, intervals })),
  ],
  /** Twenty vertices with thousands of long intervals each, and no hubs among them. */
  crowded: (size, below) =>
    Array.from({ length: size }, () => {
      const u = below(20);
      return { u, v: (u + 1 + below(19)) % 20, intervals: [0, 1].map(() => span(below, 100_000, 5000)) };
    }),
  /** Twenty hubs with long intervals: the overlap graph grows with the square of the size. */
  hubs: (size, below) =>
    distinctPairs(
      size,
      () => [below(20), 20 + below(Math.ceil(size / 3))],
      () => [span(below, 100_000, 20_000)],
    ),
};

/** `name` is a family, or a family with "-weighted" for weights from 1 to 100. */
export function generate(name: string, size: number, seed = 1): FamilyEdge[] {
  const below = seeded(seed);
  const edges = FAMILIES[name.replace(/-weighted$/, '')](size, below);
  if (name.endsWith('-weighted')) for (const edge of edges) edge.weight = 1 + below(100);
  return edges;
}
