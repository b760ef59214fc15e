// The module as TypeScript sees it. The build generates the signatures from assembly/index.ts.

import type { Pointer } from '../../../build/kernels';

export type * from '../../../build/kernels';
export type Packing = Pointer<'Packing'>;
export type Graph = Pointer<'Graph'>;
export type Prices = Pointer<'Prices'>;
