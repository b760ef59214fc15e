// Cuts the bookings around one request out of a schedule, as a problem of their own.

import type { Ledger } from '../../check/ledger';
import { firstWhere } from '../../model/graph/data';
import { type Model, type Provider, type Spans, emptyModel } from '../../model/requests/model';

/** The first and the last moment of any of a request's alternatives. */
export function hullOf(model: Model, request: number): [first: number, last: number] {
  const { firstAlternative, firstNeed, from, to } = model;
  let [first, last] = [Infinity, -Infinity];
  for (let need = firstNeed[firstAlternative[request]]; need < firstNeed[firstAlternative[request + 1]]; need++) {
    first = Math.min(first, model.first[from[need]]);
    last = Math.max(last, model.last[to[need] - 1]);
  }
  return [first, last];
}

/** All that any of a request's needs lists. */
export function providersOf({ firstAlternative, firstNeed, list, lists }: Model, request: number): readonly number[] {
  const own = new Set(list.slice(firstNeed[firstAlternative[request]], firstNeed[firstAlternative[request + 1]]));
  return own.size === 1 ? lists[[...own][0]] : [...new Set([...own].flatMap((each) => lists[each]))];
}

/** A turnaround may be added up as decimals, so this leaves plenty of room. */
export function reachOf({ turnaround }: Provider, last: number): number {
  return last + 2 * turnaround;
}

export function spansWithin({ first, last }: Spans, from: number, until: number): Spans {
  const begin = firstWhere(0, last.length, (i) => last[i] >= from);
  const end = firstWhere(begin, first.length, (i) => first[i] > until);
  return { first: first.slice(begin, end), last: last.slice(begin, end) };
}

/** The request itself comes first. The others hold, in that time, a provider that one of them lists. */
export class Excerpt {
  readonly model: Model;
  /** The numbers in the whole model of its requests and providers, and the reverse of the latter. */
  readonly requests: number[] = [];
  readonly providers: number[] = [];
  readonly numberOf: number[] = [];
  /** By request: whether it could reach outside the stretch, where other bookings are that the excerpt lacks. */
  readonly reachesOut: boolean[] = [];
  private readonly listNumbers = new Map<number, number>();

  constructor(
    private readonly whole: Model,
    ledger: Ledger,
    request: number,
    private readonly first: number,
    private readonly last: number,
    /** If given, lists are cut down to these providers, except where a request may hold another. */
    private readonly only?: ReadonlySet<number>,
  ) {
    const model = (this.model = emptyModel(whole.ends));
    const met = new Set([request]);
    this.addRequest(request, false);
    for (const provider of this.providers) {
      const own = whole.providers[provider];
      let from = first;
      let until = reachOf(own, last);
      // Whatever spends of the same periods counts too.
      for (const cap of own.caps) {
        if (cap.first <= last && cap.last >= first)
          [from, until] = [Math.min(from, cap.first), Math.max(until, cap.last)];
      }
      for (const hold of ledger.meeting(provider, from, until)) {
        if (met.size === met.add(hold.request).size) continue;
        const isGroup = whole.firstPick[hold.request + 1] - whole.firstPick[hold.request] > 1;
        this.addRequest(hold.request, only !== undefined && (isGroup || !only.has(provider)));
      }
      const { closed } = own;
      model.providers.push(closed.first.length === 0 ? own : { ...own, closed: spansWithin(closed, first, last) });
    }
  }

  private addRequest(request: number, keepsLists: boolean): void {
    const { model, whole } = this;
    const { firstAlternative, firstNeed, from, to } = whole;
    const picks = whole.firstPick[request + 1] - whole.firstPick[request];
    let lastFrom = -1;
    let reachesOut = false;
    for (let own = firstAlternative[request]; own < firstAlternative[request + 1]; own++) {
      for (let need = firstNeed[own]; need < firstNeed[own + 1]; need++) {
        for (let at = from[need]; from[need] !== lastFrom && at < to[need]; at++) {
          model.first.push(whole.first[at]);
          model.last.push(whole.last[at]);
          model.halfOpen.push(whole.halfOpen[at]);
          reachesOut ||= whole.first[at] < this.first || whole.last[at] > this.last;
        }
        lastFrom = from[need];
        const key = keepsLists ? ~whole.list[need] : whole.list[need];
        model.list.push(this.listNumbers.get(key) ?? this.addList(key));
        model.units.push(whole.units[need]);
        model.count.push(whole.count[need]);
        model.from.push(model.first.length - (to[need] - from[need]));
        model.to.push(model.first.length);
      }
      model.weight.push(whole.weight[own]);
      model.form.push(whole.form[own]);
      model.firstNeed.push(model.list.length);
    }
    model.firstAlternative.push(model.weight.length);
    model.firstPick.push(model.firstPick[this.requests.length] + picks);
    this.requests.push(request);
    this.reachesOut.push(reachesOut);
  }

  /** A key below 0 asks for the whole of the list that is its complement. */
  private addList(key: number): number {
    const { only, whole } = this;
    const kept = key < 0 ? whole.lists[~key] : whole.lists[key].filter((each) => only?.has(each) ?? true);
    const members = kept.map((each) => (this.numberOf[each] ??= this.providers.push(each) - 1));
    this.listNumbers.set(key, this.model.lists.length);
    return this.model.lists.push(members) - 1;
  }
}
