import { isVertex } from '../faults';
import { Numbering } from '../numbering';
import type { Vertex } from '../types';
import type { Model, Provider } from './model';

export const EMPTY_LIST = 0;

/** Numbers providers, and lists of them. A hotel's requests share a few long lists, so each is read once. */
export class Lists {
  readonly numbering = new Numbering(4096);
  private readonly byIdentity = new Map<unknown, number>();
  /** Copies of the lists as they were given, by a hash of their names. */
  private readonly byHash = new Map<number, { names: readonly unknown[]; list: number }[]>();
  /** The last list with each first name. Comparing with it is far quicker than hashing. */
  private readonly byFirst = new Map<unknown, { names: readonly unknown[]; list: number }>();

  /** Unless the lists `mayChange` between calls, an array is known by its identity. */
  constructor(
    private readonly model: Pick<Model, 'lists' | 'providers'>,
    private readonly describe: (name: Vertex) => Provider,
    private readonly mayChange: boolean,
  ) {}

  /** Undefined where the value is no list of names. */
  numberOf(names: unknown): number | undefined {
    if (!Array.isArray(names)) return undefined;
    if (names.length === 0) return EMPTY_LIST;
    const known = this.byIdentity.get(names);
    if (known !== undefined) return known;
    const similar = this.byFirst.get(names[0]);
    if (similar && areAlike(similar.names, names)) return similar.list;
    const members: number[] = [];
    let hash = 0;
    for (let i = 0; i < names.length; i++) {
      if (!isVertex(names[i])) return undefined;
      members.push(this.providerNamed(names[i] as Vertex));
      hash = Math.imul(hash + members[i] + 1, 0x9e3779b1) >> 2;
    }
    let entry = this.byHash.get(hash)?.find((other) => areAlike(other.names, names));
    if (!entry) {
      entry = { names: this.mayChange ? names.slice() : names, list: this.model.lists.push(distinct(members)) - 1 };
      this.byHash.set(hash, [entry, ...(this.byHash.get(hash) ?? [])]);
      if (!this.mayChange) this.byIdentity.set(names, entry.list);
    }
    this.byFirst.set(names[0], entry);
    return entry.list;
  }

  /** Where lists may change: the one copy of a list that has been checked. */
  copyOf(names: unknown): readonly unknown[] {
    return this.numberOf(names) === EMPTY_LIST ? [] : this.byFirst.get((names as unknown[])[0])!.names;
  }

  providerNamed(name: Vertex): number {
    const provider = this.numbering.numberOf(name);
    this.model.providers[provider] ??= this.describe(name);
    return provider;
  }

  namesOf(list: number): Vertex[] {
    return this.model.lists[list].map((provider) => this.numbering.names[provider]);
  }
}

function distinct(members: number[]): number[] {
  return members.every((member, i) => i === 0 || members[i - 1] < member) ? members : [...new Set(members)];
}

function areAlike(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
