import { Packing } from '../core/packing';
import { Vec } from '../core/vec';

/** Some of the items as a packing of their own. */
@unmanaged
export class Part {
  constructor(
    public packing: Packing,
    /** Each item's and each slot's number in the whole that it was cut from. */
    public itemOf: Vec<i32>,
    public slotOf: Vec<i32>,
  ) {}
}
