// From what rows say in words to requests that list their providers.

import { addDecimals } from '../../model/doubles';
import { InputError, grouped, show } from '../../model/errors';
import { folded, splitList } from '../values/lists';
import { readPicks } from '../values/picks';
import type { Draft, Drafts } from './drafts';
import { type AnyReadRequest, type ReadNeed, type ReadPlacement, type ReadWay, type Share, needsOf } from './reading';
import type { Stock } from './stock';

const MOST_SHOWN = 5;
/** Stands for a pick that a confirmed request has yet to be given. */
const NO_PICK = '(none)';

export interface Resolved {
  readonly requests: AnyReadRequest[];
  readonly pinned: ReadPlacement[];
  readonly confirmed: ReadPlacement[];
  readonly shares: Map<ReadWay, Share[]>;
  readonly warnings: string[];
}

export interface Wording {
  readonly hasAlternatives: boolean;
  /** A wish that lists several providers needs them all, as the place of a meeting does. */
  readonly needsAll: boolean;
  /** All that requests hold beside their provider. */
  readonly extras: readonly string[];
  readonly step: number | undefined;
}

export function resolve(drafts: Drafts, stock: Stock, wording: Wording): Resolved {
  const resolver = new Resolver(stock, wording);
  const isFlexible = wording.hasAlternatives || drafts.all().some(({ wish }) => resolver.heldBy(wish).length > 1);
  for (const [id, { label, alternatives }] of drafts.requests)
    resolver.add(id, label, [...alternatives.values()], isFlexible);
  return resolver.finish();
}

class Resolver {
  private readonly resolved: Resolved = { requests: [], pinned: [], confirmed: [], shares: new Map(), warnings: [] };
  private readonly unmet: string[] = [];
  private readonly misplaced: string[] = [];
  private readonly spellings: Map<string, string>;

  constructor(
    private readonly stock: Stock,
    private readonly wording: Wording,
  ) {
    this.spellings = new Map(wording.extras.toReversed().map((name) => [folded(name), name]));
  }

  heldBy(wish: string): string[] {
    const { stock, wording } = this;
    return wording.needsAll ? stock.wordsIn(wish).flatMap((word) => stock.nameOf(word) ?? []) : [];
  }

  add(id: string, label: string, alternatives: Draft[][], isFlexible: boolean): void {
    const ways = alternatives.map((parts) => this.wayOf(parts));
    this.resolved.requests.push(isFlexible ? { id, label, alternatives: ways } : { id, label, ...ways[0] });
    const shares = this.resolved.shares.get(ways[0]);
    if (shares && !isFlexible) this.resolved.shares.set(this.resolved.requests.at(-1) as ReadWay, shares);
    const lacks = ways.map((way) => needsOf(way).find(({ providers }) => providers.length === 0));
    if (lacks.every(Boolean))
      this.unmet.push(
        `${show(label)} on line ${alternatives[0][0].line}: ${this.stock.unmet.get(lacks[0]!.providers)}`,
      );

    for (const role of ['pinned', 'confirmed'] as const) {
      if (!alternatives.some((parts) => parts.some((part) => part[role]))) continue;
      const [draft, second] = alternatives.flatMap((parts) => parts.find((part) => part[role]) ?? []);
      const fault = (why: string, { line }: Draft): InputError =>
        new InputError(`Line ${line}: ${show(label)} is ${role} ${why}`, { line });
      if (second) throw fault(`in another alternative too, on line ${draft.line}. Keep one of the two.`, second);
      const alternative = alternatives.findIndex((parts) => parts.includes(draft));
      const place = this.placeOf(ways[alternative], alternatives[alternative], role, fault, (why, part) => {
        if (role === 'pinned') throw fault(`${why}. Change or remove the pin.`, part);
        this.misplaced.push(`${show(label)} on line ${part.line} ${why}.`);
      });
      this.resolved[role].push({ request: id, ...place, ...(isFlexible && { alternative }) });
    }
  }

  finish(): Resolved {
    const { warnings } = this.resolved;
    const warn = (what: string, found: string[]): void => {
      if (found.length > 0) warnings.push(`${what}: ${grouped(found.length)}, first ${found[0]}`);
    };
    const unknown = [...this.stock.unknown];
    if (unknown.length > 0) {
      const more = unknown.length > MOST_SHOWN ? ` and ${grouped(unknown.length - MOST_SHOWN)} more` : '';
      warnings.push(`Wanted, but no provider or kind: ${unknown.slice(0, MOST_SHOWN).map(show).join(', ')}${more}.`);
    }
    warn('Requests that nothing can serve', this.unmet);
    warn('Confirmed requests that need another place', this.misplaced);
    return this.resolved;
  }

  /** It has `needs` only where `providers` and `also` cannot say it. */
  private wayOf(parts: Draft[]): ReadWay {
    const [{ intervals, duration, turnaround, weight }] = parts;
    const needs = parts.map((part) => this.needsIn(part));
    const [[main, ...others]] = needs;
    const isShort =
      parts.length === 1 && !main.count && !main.units && others.every(({ providers }) => providers.length === 1);
    const times =
      duration === undefined
        ? { intervals: parts.length === 1 ? intervals : parts.flatMap((part) => part.intervals) }
        : { windows: intervals, duration: addDecimals(duration, turnaround), step: this.wording.step! };
    const picks = isShort
      ? { providers: main.providers, ...(others.length > 0 && { also: others.map(({ providers }) => providers[0]) }) }
      : {
          needs:
            parts.length === 1
              ? needs[0]
              : parts.flatMap((part, at) => needs[at].map((need) => ({ ...need, intervals: part.intervals }))),
        };
    const worth = weight !== undefined && {
      weight: parts.map((part) => part.weight!).reduce((a, b) => addDecimals(a, b)),
    };
    const way: ReadWay = { ...times, ...picks, ...worth };
    if (isShort && duration === undefined) return way;
    let next = 0;
    // What a row names as a further need is no choice, so its cell leaves that out.
    const chosen = ({ providers, count = 1 }: ReadNeed, at: number): number[] =>
      Array.from({ length: count }, () => next++).filter(() => at === 0 || providers.length > 1);
    this.resolved.shares.set(
      way,
      needs.map((own, at) => ({ picks: own.flatMap(chosen), intervals: parts[at].intervals, duration })),
    );
    return way;
  }

  /** That for its provider comes first. */
  private needsIn({ wish, size, quantity, also }: Draft): ReadNeed[] {
    const { stock, spellings } = this;
    const [first = wish, ...others] = this.heldBy(wish);
    const providers = stock.fitting(first, size);
    const units = (stock.isShared && size) || 1;
    // Many of one stock are one pick.
    const isBulk = providers.length === 1 && !stock.isShared;
    const amounts = isBulk ? { units: quantity, count: 1 } : { units, count: quantity };
    const main = {
      providers,
      ...(amounts.units > 1 && { units: amounts.units }),
      ...(amounts.count > 1 && { count: amounts.count }),
    };
    if (also === '' && others.length === 0) return [main];
    const words = splitList(also, (word) => stock.meantBy(word).length > 0 || spellings.has(folded(word)));
    const lists = [...others, ...words].map((word) => {
      const meant = stock.meantBy(word);
      return meant.length > 0 ? meant : [spellings.get(folded(word)) ?? word];
    });
    return [main, ...new Map(lists.map((list) => [list.join('\n'), { providers: list }])).values()];
  }

  /** `misfit` hears of the first provider that cannot be kept. */
  private placeOf(
    way: ReadWay,
    parts: Draft[],
    role: 'pinned' | 'confirmed',
    fault: (why: string, part: Draft) => InputError,
    misfit: (why: string, part: Draft) => void,
  ): Omit<ReadPlacement, 'request'> {
    const nameOf = (name: string): string | undefined => this.stock.nameOf(name);
    const lists = needsOf(way).flatMap(({ providers, count = 1 }) => Array<readonly string[]>(count).fill(providers));
    const providers = lists.map((list) => (list.length === 1 ? list[0] : NO_PICK));
    const misfits: [string, Draft][] = [];
    parts.forEach((part, at) => {
      const picks = this.resolved.shares.get(way)?.[at].picks ?? [0];
      const names = way.needs ? readPicks(part[role], nameOf) : [nameOf(part[role]) ?? part[role]];
      picks.forEach((pick, i) => {
        const name = (providers[pick] = names[i] ?? providers[pick]);
        if (lists[pick].includes(name)) return;
        const why = nameOf(name) ? 'does not meet its wish or its size' : 'is no provider';
        misfits.push([
          names[i]
            ? `at ${show(name)}, which ${why}`
            : `at ${names.length} of the ${picks.length} providers that the row needs`,
          part,
        ]);
      });
      if (names.slice(picks.length).some((name) => !providers.includes(name)))
        misfits.push([`at ${names.length} providers, and the row needs ${picks.length}`, part]);
    });
    if (misfits.length > 0) misfit(...misfits[0]);
    const place = { provider: providers[0], ...(way.needs && { providers }) };
    if (!way.windows) return place;
    const [[from, to], ...more] = way.windows;
    const isFixed = more.length === 0 && addDecimals(from, way.duration + way.step) > to;
    const start = parts[0].start ?? (isFixed ? from : undefined);
    if (start !== undefined) return { ...place, start };
    throw fault('at no time. Give its start in a column "chosen_start", or name the provider with --wants.', parts[0]);
  }
}
