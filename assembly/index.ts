// What the wrapper may call. src/backend/wasm/exports.ts describes the same functions from the other side.

export { mark, rewind } from './core/arena';
export { fuelLeft, grant } from './core/fuel';
export * from './exports/arrays';
export * from './exports/paper';
export * from './exports/prices';
export * from './exports/reduce';
export * from './exports/search';
export * from './exports/slots';
