import { isVertex } from '../graph/from-edges';
import { Numbering } from '../numbering';
import type { Vertex } from '../types';

export const EMPTY_LIST = 0;

/** Numbers providers, and lists of them. A hotel's requests share a few long lists, so each is read once. */
export class Lists {
  readonly providers = new Numbering(4096);
  /** Each without repeats. */
  readonly members: number[][] = [[]];
  private readonly byIdentity = new Map<unknown, number>();
  /** The last list with each first name, which catches the copies of a list. */
  private readonly byFirst = new Map<unknown, readonly Vertex[]>();
  /** For each provider, the last list that it was met in. */
  private readonly metIn: number[] = [];

  /** Undefined where the value is no list of names. */
  numberOf(names: unknown): number | undefined {
    if (!Array.isArray(names)) return undefined;
    if (names.length === 0) return EMPTY_LIST;
    const known = this.byIdentity.get(names);
    if (known !== undefined) return known;
    const similar = this.byFirst.get(names[0]);
    if (similar && areAlike(similar, names)) return this.byIdentity.get(similar);
    const list = this.members.length;
    const members: number[] = [];
    for (let i = 0; i < names.length; i++) {
      const name: unknown = names[i];
      if (!isVertex(name)) return undefined;
      const provider = this.providers.numberOf(name);
      if (this.metIn[provider] !== list) members.push(provider);
      this.metIn[provider] = list;
    }
    this.byIdentity.set(names, list);
    this.byFirst.set(names[0], names);
    return this.members.push(members) - 1;
  }
}

function areAlike(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
