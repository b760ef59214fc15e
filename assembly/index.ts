// What the wrapper may call. The build generates its view of these from their signatures.

export { expectBytes, mark, peakBytes, rewind } from './core/arena';
export { fuelLeft, grant } from './core/fuel';
export { advance } from './core/task';
export * from './exports/arrays';
export * from './exports/capacities';
export * from './exports/paper';
export * from './exports/prices';
export * from './exports/reduce';
export * from './exports/requests';
export * from './exports/search';
export * from './exports/slots';
