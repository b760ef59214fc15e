// The module's functions as JavaScript sees them. assembly/exports holds their definitions.
// Each `advance` works until the granted steps run out, and returns 0 while there is more to do.

/** An address in the module's memory. The name keeps one kind from being passed as another; 0 is null. */
type Pointer<Kind extends string> = number & { readonly kind?: Kind };

export type Bytes = Pointer<'u8[]'>;
export type Ints = Pointer<'i32[]'>;
export type Doubles = Pointer<'f64[]'>;
export type Packing = Pointer<'Packing'>;
export type Crowding = Pointer<'Crowding'>;
export type Graph = Pointer<'Graph'>;
type Forest = Pointer<'Forest'>;
export type Timetable = Pointer<'Timetable'>;
export type Incumbent = Pointer<'Incumbent'>;
export type Restriction = Pointer<'Restriction'>;
export type Part = Pointer<'Part'>;
export type Reducer = Pointer<'Reducer'>;
export type Remainder = Pointer<'Remainder'>;
export type Prover = Pointer<'Prover'>;
export type Prices = Pointer<'Prices'>;
export type Core = Pointer<'Core'>;
export type Lure = Pointer<'Lure'>;

/** A boolean, as WebAssembly returns one. */
type Done = 0 | 1;

export interface Exports {
  readonly memory: WebAssembly.Memory;
  mark(): number;
  rewind(to: number): void;
  grant(steps: number): void;
  fuelLeft(): number;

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
  stabbingBound(crowding: Crowding, paidBefore: Doubles, order: Ints): number;
  newOverlapBuilder(crowding: Crowding, spareArcs: number): Pointer<'OverlapBuilder'>;
  advanceOverlaps(builder: Pointer<'OverlapBuilder'>): Graph;
  halfIntegralOptimum(graph: Graph, state: Bytes): void;
  greedyIndependentSet(graph: Graph, state: Bytes, figures: Doubles): void;

  newIncumbent(crowding: Crowding): Incumbent;
  incumbentWeight(incumbent: Incumbent): number;
  incumbentBound(incumbent: Incumbent): number;
  incumbentPrices(incumbent: Incumbent): Doubles;
  incumbentChosen(incumbent: Incumbent): Bytes;
  offerMatching(incumbent: Incumbent, part: Part, chosen: Bytes): void;
  wholePart(packing: Packing): Part;
  packingOf(part: Part): Packing;
  countItems(part: Part): number;
  newRestriction(part: Part, list: Ints, count: number): Restriction;
  newCompaction(part: Part): Restriction;
  newTrimming(part: Part): Restriction;
  newRemainderRestriction(part: Part, remainder: Remainder): Restriction;
  advanceRestriction(restriction: Restriction): Part;

  newReducer(graph: Graph, rules: number): Reducer;
  advanceReducer(reducer: Reducer): Done;
  bankedWeight(reducer: Reducer): number;
  shareRemoved(reducer: Reducer): number;
  liftChosen(reducer: Reducer, remainder: Remainder): Bytes;
  newSplitter(reducer: Reducer): Pointer<'Splitter'>;
  advanceSplitter(splitter: Pointer<'Splitter'>): Remainder;
  remainderNodes(remainder: Remainder): number;
  remainderArcs(remainder: Remainder): number;
  remainderWeight(remainder: Remainder): number;
  remainderBound(remainder: Remainder): number;
  closedWeight(remainder: Remainder): number;
  smallestOpen(remainder: Remainder, mostNodes: number): number;
  componentWeight(remainder: Remainder, component: number): number;
  closeComponent(remainder: Remainder, component: number): void;
  suitsProver(remainder: Remainder, component: number): Done;
  newProver(remainder: Remainder): Prover;
  advanceProver(prover: Prover, patience: number): Done;

  pricePart(part: Part): Prices;
  startFromStabbing(prices: Prices): void;
  priceRemainder(part: Part, remainder: Remainder): Prices;
  priceBranch(parent: Prices, core: Core, remainder: Remainder): Prices;
  choosePivot(remainder: Remainder, prices: Prices): number;
  advancePrices(prices: Prices, until: number): Done;
  settlePrices(prices: Prices): number;
  boundComponents(remainder: Remainder, prices: Prices): void;
  copyPrices(part: Part, prices: Prices, slots: number, into: Doubles): void;
  newCliqueFinder(remainder: Remainder, prices: Prices): Pointer<'CliqueFinder'>;
  advanceCliqueFinder(finder: Pointer<'CliqueFinder'>): Prices;
  shortlist(part: Part, prices: Prices, incumbent: Incumbent, mostExcess: number, seed: number, list: Ints): number;
  typicalWeight(prices: Prices): number;

  newCore(remainder: Remainder, prices: Prices, mostExcess: number): Core;
  newBranch(remainder: Remainder, prices: Prices, mostExcess: number, pivot: number, isTaken: number): Core;
  advanceCore(core: Core): Graph;
  newComponentCore(remainder: Remainder, component: number): Core;
  mergeCore(core: Core, chosen: Bytes): void;
  newLure(remainder: Remainder, core: Core, prices: Prices): Lure;
  newAnnealer(remainder: Remainder, lure: Lure, stages: number, seed: number): Pointer<'Annealer'>;
  advanceAnnealer(annealer: Pointer<'Annealer'>, progress: number): void;
  keepAnnealed(annealer: Pointer<'Annealer'>): void;
  suitsWeighting(remainder: Remainder): Done;
  newWeighting(remainder: Remainder, seed: number): Pointer<'ConflictWeighting'>;
  advanceWeighting(search: Pointer<'ConflictWeighting'>): void;
}
