// The providers that there are, and which of them meet a wish.

import { show } from '../../model/errors';
import { UNDECIDED } from '../graph/names';
import { folded, splitList } from '../values/lists';
import type { Provider } from './reading';

const ANY = /^(any|all|\*|n\/a|no preference)$/i;

/** Whether a cell that names no provider leaves the choice open. */
export function meansAny(cell: string): boolean {
  return ANY.test(cell) || (UNDECIDED.test(cell) && !/^(online|none)$/i.test(cell));
}

export class Stock {
  /** Those of a kind stand together. */
  readonly providers: Provider[];
  readonly hasKinds: boolean;
  readonly hasSizes: boolean;
  /** Why each empty list that `fitting` gave is so. */
  readonly unmet = new Map<readonly string[], string>();
  /** What was wanted, and is no provider and no kind. */
  readonly unknown = new Set<string>();
  /** Those that a blank wish means. */
  private unnamed: readonly Provider[];
  private readonly exact = new Map<string, Provider>();
  private readonly byName = new Map<string, Provider>();
  private readonly byKind = new Map<string, Provider[]>();
  private readonly byWish = new Map<string, readonly string[]>();
  private readonly byMembers = new Map<string, readonly string[]>();

  /** Where sizes are `shared`, they are places for several requests. */
  constructor(
    providers: readonly Provider[],
    readonly isShared = false,
  ) {
    const groups = new Map<string, Provider[]>();
    const add = (lists: Map<string, Provider[]>, kind: string, provider: Provider): void => {
      if (!lists.get(kind)?.push(provider)) lists.set(kind, [provider]);
    };
    for (const provider of providers) {
      this.exact.set(provider.name, provider);
      this.byName.set(folded(provider.name), provider);
      const kinds = new Set((provider.kinds ?? [provider.kind ?? '']).map(folded));
      for (const kind of kinds) add(this.byKind, kind, provider);
      add(groups, folded(provider.kind ?? ''), provider);
    }
    this.providers = [...groups.values()].flat();
    this.hasKinds = providers.some(({ kind }) => kind !== undefined);
    this.hasSizes = providers.some(({ size, leastSize }) => (size ?? leastSize) !== undefined);
    this.unnamed = this.providers;
  }

  /** How many it serves at once. */
  placesOf({ size = 1, quantity = 1 }: Provider): number {
    return quantity * (this.isShared ? size : 1);
  }

  /** The provider of that name, or else those of that kind. */
  meantBy(word: string): readonly string[] {
    const name = this.nameOf(word);
    if (name !== undefined) return [name];
    return this.byKind.has(folded(word)) ? this.fitting(word, undefined) : [];
  }

  /** Keeps equipment from serving as a room: these are no longer among "any", unless nothing else is. Says if they were. */
  setAside(kinds: readonly string[]): boolean {
    const aside = new Set(kinds.flatMap((kind) => this.byKind.get(folded(kind)) ?? []));
    const others = this.providers.filter((provider) => !aside.has(provider));
    if (others.length > 0) this.unnamed = others;
    return this.unnamed.length < this.providers.length;
  }

  /** The provider's own spelling. The apostrophe is one that kept a written name from being a formula. */
  nameOf(cell: string): string | undefined {
    return (this.exact.get(cell) ?? this.byName.get(folded(cell)) ?? this.exact.get(cell.replace(/^'/, '')))?.name;
  }

  listsKind(cell: string): boolean {
    return this.wordsIn(cell).some((word) => this.byKind.has(folded(word)));
  }

  listsName(cell: string): boolean {
    return this.wordsIn(cell).some((word) => this.nameOf(word) !== undefined);
  }

  /** In order of preference. The same providers are always the same array. */
  fitting(wish: string, size: number | undefined): readonly string[] {
    const key = `${size} ${wish}`;
    let names = this.byWish.get(key);
    if (!names) this.byWish.set(key, (names = this.find(wish, size)));
    return names;
  }

  private find(wish: string, size: number | undefined): readonly string[] {
    const words = this.wordsIn(wish);
    const wanted = words.length === 0 ? this.unnamed : [...new Set(words.flatMap((word) => this.called(word)))];
    const seats = (provider: Provider): number => provider.size ?? (this.isShared ? 1 : Number.MAX_VALUE);
    // A size of 0 is one that is not known.
    const fits = (each: Provider): boolean => !size || (seats(each) >= size && size >= (each.leastSize ?? 0));
    const fit = size === undefined ? wanted : wanted.filter(fits).sort((a, b) => seats(a) - seats(b));
    const names = fit.map(({ name }) => name);
    if (names.length === 0) {
      const largest = wanted.reduce((most, each) => Math.max(most, seats(each)), 0);
      const among = wish ? `of ${show(wish)} ` : '';
      const misfit =
        largest < size!
          ? `the largest ${among}holds ${largest}`
          : `all ${among}that hold it have a least size above that`;
      this.unmet.set(names, wanted.length > 0 ? `Its size is ${size}, and ${misfit}.` : `There is no ${show(wish)}.`);
      return names;
    }
    const members = JSON.stringify(names);
    if (!this.byMembers.has(members)) this.byMembers.set(members, names);
    return this.byMembers.get(members)!;
  }

  private called(word: string): readonly Provider[] {
    const name = this.nameOf(word);
    const found = this.byKind.get(folded(word)) ?? (name === undefined ? undefined : [this.exact.get(name)!]);
    if (!found && meansAny(word)) return this.unnamed;
    if (!found) this.unknown.add(word);
    return found ?? [];
  }

  /** "Smith, Jo" is one name if a provider has it. */
  wordsIn(cell: string): string[] {
    return splitList(
      cell,
      (word) => this.nameOf(word) !== undefined || this.byKind.has(folded(word)) || meansAny(word),
    );
  }
}
