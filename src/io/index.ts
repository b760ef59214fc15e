export type { Column, ReadOptions } from './options';
export { readGraph } from './read';
export type { Reading, SkippedRow, TimeKind } from './reading';
export type { Source } from './source/chunks';
export { resultToCsv } from './write/csv';
export { type GraphJson, graphToJson } from './write/graph-json';
export { type TimelineOptions, timelineSvg } from './write/timeline';
