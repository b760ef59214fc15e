/** Numbers names from 0. A Map is slower here, since the engine hashes each freshly cut string outside compiled code. */
export class NameTable {
  readonly names: string[] = [];
  /** Open addressing, two numbers to a slot: the hash, and one more than the name's number. */
  private slots = new Int32Array(64);

  has(name: string): boolean {
    return this.slots[this.slotOf(name, hashOf(name)) + 1] > 0;
  }

  numberOf(name: string): number {
    const hash = hashOf(name);
    const at = this.slotOf(name, hash);
    if (this.slots[at + 1] > 0) return this.slots[at + 1] - 1;
    const count = this.names.push(name);
    this.slots[at] = hash;
    this.slots[at + 1] = count;
    if (4 * count > this.slots.length) this.grow();
    return count - 1;
  }

  private slotOf(name: string, hash: number): number {
    const { slots, names } = this;
    const mask = slots.length - 2;
    let at = hash & mask;
    while (slots[at + 1] > 0 && (slots[at] !== hash || names[slots[at + 1] - 1] !== name)) at = (at + 2) & mask;
    return at;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] & mask;
      while (slots[at + 1] > 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}

/** So that no file can be made whose names all collide. Numbers follow the order of first sight, and do not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(name: string): number {
  let hash = SEED;
  for (let i = 0; i < name.length; i++) {
    hash = Math.imul(hash ^ name.charCodeAt(i), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
