// Why a request is not served, in words: the cause that holds for all that it lists, and not who holds each of them.

import { Ledger, spellNeed } from '../check/ledger';
import { type Demand, type Hindrance, type Shortage, type Supply } from '../check/shortage';
import { demandsOf, findShortages, findSupply } from '../check/shortage';
import { grouped, show } from '../model/errors';
import { type Model, NONE, meets, noPlaces, putPlace, startOf } from '../model/requests/model';
import { findPlace } from '../model/requests/placements';
import { RequestReader } from '../model/requests/reader';
import type { AnyAlternative, AnyRequest, Placement } from '../model/requests/types';
import { waysOf } from '../model/requests/ways';
import type { RequestReading } from '../io/requests/reading';
import { type ListName, listNamer } from './list-names';
import { counted, listed } from './phrases';
import { type DrawnReading, type DrawnRequest, labelOf } from './plan-lanes';
import { describeLength, describeTimes } from './time-words';
import { formatTime } from './times';

const MOST_SHOWN = 3;
const LONGEST_LABEL = 60;

const HINDRANCES: Record<Hindrance, string> = {
  taken: 'taken',
  closed: 'closed',
  budget: 'short of budget',
  turnaround: 'needed again too soon for the turnaround',
  small: 'too small',
};

export class PlanReasons {
  /** It reads those who are served, and then each request or alternative when it is asked about. */
  private readonly reader: RequestReader;
  private readonly model: Model;
  private readonly served: readonly DrawnRequest[];
  private readonly ledger: Ledger;
  private readonly nameList: (names: readonly string[]) => ListName;
  private readonly listNames: ListName[] = [];
  private readonly numbers = new Map<object, number>();
  /** Many stays ask for the same rooms on the same nights. */
  private readonly lacks = new Map<string, string | Supply>();

  constructor(
    private readonly reading: Omit<DrawnReading, 'requests'> & Pick<RequestReading, 'unmet'>,
    { assignments }: { readonly assignments: readonly (Placement & { readonly request: DrawnRequest })[] },
  ) {
    const reader = (this.reader = new RequestReader(reading.options));
    const model = (this.model = reader.model);
    this.served = assignments.map(({ request }) => request);
    for (const request of this.served) reader.add(request, () => `Request ${show(request.id)}`);
    const places = noPlaces(model);
    assignments.forEach((entry, request) => {
      // A plan may have been made with other options than the reading's, so a closure is no fault here.
      const { place } = findPlace({ model, providerNumbers: reader.lists.numbering }, request, entry);
      if (place && !place.providers.includes(NONE)) putPlace(model, places, request, place);
    });
    this.ledger = Ledger.of(model, places);
    this.nameList = listNamer(reading.providers);
  }

  /** For a request that is not served. It names at most `most` times and holders, and counts the rest. */
  of(request: AnyRequest, most = MOST_SHOWN): string {
    const ways = waysOf(request);
    if (ways.length === 0) return 'It has no alternative.';
    if (ways.length === 1) return this.describe(ways[0], ways[0] === request ? request : undefined, most);
    const shown = ways.slice(0, MOST_SHOWN).map((way, at) => `Alternative ${at + 1}: ${this.ofAlternative(way, 1)}`);
    return shown.join(' ') + (ways.length > MOST_SHOWN ? ` And ${grouped(ways.length - MOST_SHOWN)} more.` : '');
  }

  ofAlternative(way: AnyAlternative, most = MOST_SHOWN): string {
    return this.describe(way, undefined, most);
  }

  private describe(way: AnyAlternative, request: AnyRequest | undefined, most: number): string {
    const { model, numbers } = this;
    const none = (way.providers ? [way] : way.needs).find(({ providers }) => providers.length === 0)?.providers;
    if (none) return this.reading.unmet?.get(none as string[]) ?? 'It lists no provider.';
    if (!numbers.has(way)) {
      this.reader.add(request ?? { id: 0, alternatives: [way] }, () => 'The request');
      numbers.set(way, model.firstAlternative.length - 2);
    }
    const [first, end] = model.firstAlternative.slice(numbers.get(way), numbers.get(way)! + 2);
    if (first === end) return 'Its duration fits in none of its windows.';
    const demands = demandsOf(model, first);
    if (this.providersOf(demands[0]).length === 0) {
      return `${String(way.providers![0])} cannot be both its provider and a further need.`;
    }
    const tooLarge = demands.map((demand) => this.describeSize(demand)).find(Boolean);
    if (tooLarge) return tooLarge;
    if (end - first > 1) return this.describeStarts(first, end);
    const lacks = demands.map((demand) => this.findLack(demand, most));
    return lacks.find((lack) => typeof lack === 'string') ?? `${this.describeFree(demands, lacks as Supply[])}.`;
  }

  /** Where it would not fit even into an empty plan. */
  private describeSize(demand: Demand): string | undefined {
    const units = this.model.units[demand.need];
    if (units * demand.count === 1) return undefined;
    const capacities = this.providersOf(demand).map((provider) => this.model.providers[provider].capacity);
    const picks = capacities.reduce((sum, capacity) => sum + Math.floor(capacity / units), 0);
    if (picks >= demand.count) return undefined;
    if (units === 1 || picks > 0) return `${this.describeWish(demand)}, and there is room for only ${grouped(picks)}.`;
    const largest = grouped(capacities.reduce((a, b) => Math.max(a, b)));
    return `${this.describeWish(demand)}, and ${capacities.length > 1 ? 'the largest has' : 'there are'} only ${largest}.`;
  }

  private describeWish(demand: Demand): string {
    const [units, count, { the }] = [this.model.units[demand.need], grouped(demand.count), this.nameOf(demand)];
    const providers = this.providersOf(demand);
    const where = providers.length > 1 ? `one of ${the}` : the;
    if (units > 1) return `It needs ${demand.count > 1 ? `${count} times ` : ''}${grouped(units)} places at ${where}`;
    const areSingle = providers.length > 1 && providers.every((each) => this.model.providers[each].capacity <= 1);
    return `It needs ${count} ${areSingle ? 'of' : 'places at'} ${the}`;
  }

  /** The reason, or the supply where that is enough. */
  private findLack(demand: Demand, most: number): string | Supply {
    const key = `${most} ${demand.count} ${spellNeed(this.model, demand.need)}`;
    const lack = this.lacks.get(key) ?? this.describeShortages(demand, most) ?? this.describeSupply(demand);
    this.lacks.set(key, lack);
    return lack;
  }

  /** Where there are moments at which too few are free. Closures come first, since no other plan would help. */
  private describeShortages(demand: Demand, most: number): string | undefined {
    const { model } = this;
    const providers = this.providersOf(demand).map((provider) => model.providers[provider]);
    const shut = providers.every(({ closed }) => closed.first.length === 0) ? [] : findShortages(model, demand);
    const shortages = shut.length > 0 ? shut : findShortages(model, demand, this.ledger);
    if (shortages.length === 0) return undefined;
    const hasTurnaround = shut.length === 0 && providers.some(({ turnaround }) => turnaround > 0);
    const when =
      describeTimes(shortages, this.reading.times, most) + (hasTurnaround ? ', counting the turnaround' : '');
    const free = shortages.reduce((highest, each) => Math.max(highest, each.free), 0);
    if (model.units[demand.need] > 1 || free > 0) {
      const isOneOfMany = demand.count === 1 && providers.length > 1;
      const tooFew = isOneOfMany ? 'none has that many' : 'there are not that many';
      const few = model.units[demand.need] > 1 ? tooFew : `no more than ${grouped(free)} ${areOf(free)}`;
      return `${this.describeWish(demand)}, and ${few} ${shut.length > 0 ? 'open' : 'free'} ${when}.`;
    }
    const { allAre, the } = this.nameOf(demand);
    if (shut.length > 0) return `${allAre} closed ${when}.`;
    if (providers.length > 1) {
      const isMixed = providers.some(({ closed }) => shortages.some(({ first, last }) => meets(closed, first, last)));
      return `${allAre} taken${isMixed ? ' or closed' : ''} ${when}.`;
    }
    if (providers[0].capacity > 1) return `All ${grouped(providers[0].capacity)} places at ${the} are taken ${when}.`;
    return `${allAre} taken by ${this.nameHolders(this.providersOf(demand)[0], shortages, most)} ${when}.`;
  }

  private nameHolders(provider: number, shortages: Shortage[], most: number): string {
    const holds = shortages.flatMap(({ first, last }) => this.ledger.meeting(provider, first, last));
    const holders = [...new Set(holds.map(({ request }) => request))];
    const names = holders.slice(0, most).map((holder) => labelOf(this.served[holder]).slice(0, LONGEST_LABEL));
    return listed(holders.length > most ? [...names, counted(holders.length - most, 'other')] : names);
  }

  /** Where enough are free at each moment, but maybe not the same ones throughout, or not within their budgets. */
  private describeSupply(demand: Demand): string | Supply {
    const supply = findSupply(this.model, demand, this.ledger);
    const { picks, hindered } = supply;
    if (picks >= demand.count) return supply;
    const { the, allAre } = this.nameOf(demand);
    const providers = this.providersOf(demand);
    if (providers.length === 1 && hindered.has('budget')) return this.describeBudget(demand, picks + 1);
    const [[cause, { length }]] = hindered;
    if (picks === 0 && length === providers.length) {
      if (cause === 'budget' || cause === 'turnaround') return `${allAre} ${HINDRANCES[cause]}.`;
    }
    const counts = [...hindered].map(
      ([each, all]) => `${grouped(all.length)} ${areOf(all.length)} ${HINDRANCES[each]}`,
    );
    const head =
      picks > 0
        ? `${this.describeWish(demand)}, and only ${grouped(picks)} can be had`
        : `None of ${the} ${this.model.units[demand.need] > 1 ? 'has room for it' : 'is free'}`;
    return `${head} for the whole time: ${listed(counts)}.`;
  }

  private describeBudget(demand: Demand, picks: number): string {
    const [[provider], { times }] = [this.providersOf(demand), this.reading];
    const [cap] = this.ledger.findOverspent(demand.need, provider, picks);
    const { measure, limit, first, last } = this.model.providers[provider].caps[cap];
    const amount = measure === 'time' ? describeLength(limit, times) : counted(limit, 'booking');
    const period =
      first > -Infinity || last < Infinity ? ` ${describeTimes([{ first, last, end: last }], times, 1)}` : '';
    return `It would take ${this.nameOf(demand).the} beyond a budget of ${amount}${period}.`;
  }

  /** The alternatives from `first` to `end` are the starts of its windows. */
  private describeStarts(first: number, end: number): string {
    const { model } = this;
    const startAt = (alternative: number): string => formatTime(startOf(model, alternative), this.reading.times);
    const lacking: { demand: Demand; causes: Set<Hindrance> }[] = [];
    for (let alternative = first; alternative < end; alternative++) {
      const demands = demandsOf(model, alternative);
      const supplies = demands.map((demand) => findSupply(model, demand, this.ledger));
      const at = supplies.findIndex(({ picks }, i) => picks < demands[i].count);
      if (at < 0) return `${this.describeFree(demands, supplies)} for a start at ${startAt(alternative)}.`;
      lacking[at] ??= { demand: demands[at], causes: new Set() };
      for (const cause of supplies[at].hindered.keys()) lacking[at].causes.add(cause);
    }
    const clauses = Object.values(lacking).map(({ demand, causes }) => {
      const [{ the }, { length }] = [this.nameOf(demand), this.providersOf(demand)];
      const who = length === 1 ? `${the} is` : demand.count > 1 ? `too many of ${the} are` : `each of ${the} is`;
      return `${who} ${listed(
        [...causes].map((cause) => HINDRANCES[cause]),
        'or',
      )}`;
    });
    return `No start from ${startAt(first)} to ${startAt(end - 1)} is free: ${clauses.join(', or else ')}.`;
  }

  /** Each need could be met, so either they are in each other's way, or the plan has left room. */
  private describeFree(demands: Demand[], supplies: Supply[]): string {
    const all = demands.flatMap((demand) => this.providersOf(demand));
    if (new Set(all).size < all.length)
      return 'Each of its needs could be met alone, but they ask for the same providers';
    const isOnePick = demands.length === 1 && demands[0].count === 1;
    return isOnePick ? `${this.model.providers[supplies[0].free!].name} is free` : 'All that it needs is free';
  }

  private providersOf({ need }: Demand): readonly number[] {
    return this.model.lists[this.model.list[need]];
  }

  private nameOf({ need }: Demand): ListName {
    const list = this.model.list[need];
    return (this.listNames[list] ??= this.nameList(this.reader.lists.namesOf(list).map(String)));
  }
}

function areOf(count: number): string {
  return count === 1 ? 'is' : 'are';
}
