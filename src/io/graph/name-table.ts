/** Numbers to a slot: three of the key, and one more than the name's number. */
const SLOT = 4;
/** So many Latin-1 characters fit in a key. */
const SHORT = 12;
/** The last number of a long name's key. Its second is 0, so that no short name has the same. */
const LONG = -1;
/** So that no file can be made whose names all collide. Numbers follow the order of first sight, and do not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

/**
 * Numbers names from 0, by open addressing. A short name is its own key, so that finding it costs one cache miss where
 * a Map has three. A long name's key is its hash, and the name itself is then compared.
 */
export class NameTable {
  readonly names: string[] = [];
  private slots = new Int32Array(16 * SLOT);
  /** Of the name looked up last. */
  private readonly key = new Int32Array(SLOT - 1);

  has(name: string): boolean {
    return this.slots[this.slotOf(name) + 3] > 0;
  }

  numberOf(name: string): number {
    const { slots, key } = this;
    const at = this.slotOf(name);
    if (slots[at + 3] > 0) return slots[at + 3] - 1;
    for (let i = 0; i < 3; i++) slots[at + i] = key[i];
    const count = (slots[at + 3] = this.names.push(name));
    if (1.25 * SLOT * count > slots.length) this.grow();
    return count - 1;
  }

  private slotOf(name: string): number {
    const { slots, names, key } = this;
    fillKey(key, name);
    const a = key[0];
    const b = key[1];
    const c = key[2];
    const mask = slots.length - SLOT;
    let at = hashOf(a, b, c) & mask;
    for (; slots[at + 3] > 0; at = (at + SLOT) & mask) {
      if (slots[at] !== a || slots[at + 1] !== b || slots[at + 2] !== c) continue;
      if (b !== 0 || c !== LONG || names[slots[at + 3] - 1] === name) break;
    }
    return at;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 3] === 0) continue;
      let at = hashOf(old[from], old[from + 1], old[from + 2]) & mask;
      while (slots[at + 3] > 0) at = (at + SLOT) & mask;
      for (let i = 0; i < SLOT; i++) slots[at + i] = old[from + i];
    }
  }
}

function fillKey(key: Int32Array, name: string): void {
  key[0] = key[1] = key[2] = 0;
  let isShort = name.length <= SHORT;
  for (let i = 0; isShort && i < name.length; i++) {
    const code = name.charCodeAt(i);
    isShort = code > 0 && code < 256;
    key[i >> 2] = (key[i >> 2] << 8) | code;
  }
  if (isShort) return;
  let hash = SEED;
  for (let i = 0; i < name.length; i++) hash = mix(hash ^ name.charCodeAt(i));
  key[0] = hash;
  key[1] = 0;
  key[2] = LONG;
}

function hashOf(a: number, b: number, c: number): number {
  return mix(mix(mix(mix(SEED ^ a) ^ b) ^ c));
}

export function mix(value: number): number {
  const scrambled = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  return scrambled ^ (scrambled >>> 15);
}
