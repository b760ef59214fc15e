export { fromIndependentSet } from './independent-set';
export { fromRainbowPath } from './rainbow-path';
export type { Reduction } from './reduction';
export { fromSat } from './sat';
