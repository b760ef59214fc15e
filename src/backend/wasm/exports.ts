// The module's functions as JavaScript sees them. assembly/exports holds their definitions.

/** An address in the module's memory. The name keeps one kind from being passed as another; 0 is null. */
export type Pointer<Kind extends string> = number & { readonly kind?: Kind };

export type Bytes = Pointer<'u8[]'>;
export type Ints = Pointer<'i32[]'>;
export type Doubles = Pointer<'f64[]'>;
export type Packing = Pointer<'Packing'>;
export type Crowding = Pointer<'Crowding'>;
export type Graph = Pointer<'Graph'>;
type Forest = Pointer<'Forest'>;
export type Timetable = Pointer<'Timetable'>;

export interface Exports {
  readonly memory: WebAssembly.Memory;
  mark(): number;
  rewind(to: number): void;

  reserve(length: number, bytesEach: number): number;
  newFlags(length: number, value: number): Bytes;
  newOnes(length: number): Doubles;
  newSequence(length: number): Ints;
  listFlagged(flags: Bytes, length: number, positions: Ints): number;

  sortIntervals(count: number, last: Doubles): Ints;
  scheduleIntervals(count: number, first: Doubles, last: Doubles, chosen: Bytes): void;
  newForest(vertices: number, order: Ints): Forest;
  hangEdges(forest: Forest, base: number, count: number, u: Ints, v: Ints, first: Doubles, last: Doubles): void;
  scheduleForest(forest: Forest): void;
  scheduleWeightedForest(forest: Forest, whole: Doubles, remainder: Doubles): void;
  collectForest(forest: Forest, chosen: Bytes): void;

  newTimetable(n: number, m: number, u: Ints, v: Ints, offset: Ints, first: Doubles, last: Doubles): Timetable;
  findSlots(graph: Timetable, weight: Doubles, slotVertex: Ints, slotTime: Doubles): Packing;
  countSlots(packing: Packing): number;
  newCrowding(packing: Packing): Crowding;
  countOverlaps(crowding: Crowding): number;
  stabbingBound(crowding: Crowding, paidBefore: Doubles): number;
  newOverlapBuilder(crowding: Crowding): Pointer<'OverlapBuilder'>;
  advanceOverlaps(builder: Pointer<'OverlapBuilder'>, steps: number): Graph;
  halfIntegralOptimum(graph: Graph, state: Bytes): void;
  greedyIndependentSet(graph: Graph, state: Bytes, figures: Doubles): void;
}
