export { init } from './backend/wasm/workspace';
export { type Claim, type Conflict, type Verdict, verify } from './check/verify';
export { HostError, InputError, LimitError, OptionError, TimedMatchingError } from './graph/errors';
export { type GraphInput, TemporalGraph } from './graph/graph';
export type { Edge, Ends, GraphArrays, GraphOptions, Interval, PlainEdge, Time, Vertex } from './graph/types';
export type { Method, StoppedBy } from './solve/outcome';
export type { Result, ResultJson } from './solve/result';
export { type SolveOptions, solve } from './solve/solve';
