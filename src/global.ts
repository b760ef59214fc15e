// Everything at once, as the global `TimedMatching` of the build for a plain script tag.

export * from './index';
export * from './io';
export * from './reductions';
export * from './worker/browser';
