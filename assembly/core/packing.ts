import { Vec } from './vec';

/**
 * The problem in linear space. Slots lie on one line; each item (an edge of the temporal graph) covers some ranges
 * of them; a matching is a set of items that cover no slot twice.
 *
 *   slot     0   1   2 | 3   4        vertex a owns slots 0 to 2, vertex b slots 3 and 4
 *   item 0   [-----]   | [-]          ranges [0, 2) and [3, 4)
 *   item 1       [-----]              overlaps item 0 in slot 1
 *
 * Item i owns ranges offset[i] .. offset[i + 1]. They ascend and do not overlap; range r is [from[r], to[r]).
 */
@unmanaged
export class Packing {
  constructor(
    public items: i32,
    public slots: i32,
    public offset: Vec<i32>,
    public from: Vec<i32>,
    public to: Vec<i32>,
    /** Whole numbers whose total is below 2^51, so every sum of them is exact. */
    public weight: Vec<f64>,
  ) {}

  @inline
  get ranges(): i32 {
    return this.offset[this.items];
  }
}
