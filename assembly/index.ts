// What the wrapper may call. src/backend/wasm/exports.ts describes the same functions from the other side.

export { mark, rewind } from './core/arena';
export * from './exports/arrays';
export * from './exports/paper';
