export type { Column, ReadOptions } from './io/options';
export { readGraph } from './io/read';
export type { Reading, SkippedRow, TimeKind } from './io/reading';
export type { Source } from './io/source/chunks';
export { resultToCsv } from './write/csv';
export { type GraphJson, graphToJson } from './write/graph-json';
export { type TimelineOptions, timelineSvg } from './write/timeline';
