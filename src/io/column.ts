const BLOCK_BITS = 13;
const BLOCK = 2 ** BLOCK_BITS;

/** A list of numbers that grows by blocks, so that growing copies nothing. */
export class Column<Block extends Int32Array | Float64Array> {
  length = 0;
  private readonly blocks: Block[] = [];
  private last!: Block;

  constructor(private readonly Kind: new (length: number) => Block) {}

  push(value: number): void {
    const at = this.length++ & (BLOCK - 1);
    if (at === 0) this.blocks.push((this.last = new this.Kind(BLOCK)));
    this.last[at] = value;
  }

  at(index: number): number {
    return this.blocks[index >> BLOCK_BITS][index & (BLOCK - 1)];
  }

  joined(): Block {
    const all = new this.Kind(this.length);
    this.blocks.forEach((block, i) => all.set(block.subarray(0, this.length - i * BLOCK), i * BLOCK));
    return all;
  }
}
