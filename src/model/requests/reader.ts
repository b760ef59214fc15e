// Checks a request of any shape, and appends it to the model. No other code knows the shapes.

import { addDecimals } from '../doubles';
import { LimitError, grouped, show } from '../errors';
import { badWeight, isWeight, tooHeavy } from '../faults';
import { EMPTY_LIST, Lists } from './lists';
import { HAS_NEEDS, HAS_START, IS_LATER_START, IS_ONE_OF_SEVERAL, type Model, SLIDES, emptyModel } from './model';
import { ProviderTables } from './providers';
import { Series } from './series';
import { MOST_STARTS, type Owner, addInterval, fault, listStarts } from './times';
import type { Alternative, AnyAlternative, AnyRequest, Need, RequestOptions, WithNeeds, WithWindows } from './types';

export const NAME_RULE = 'a finite number or a string that is not empty';
/** Of one alternative, and of all requests together beyond one each. */
const MOST_PICKS = { each: 100_000, inAll: 20_000_000 };

/** What a caller may have written, before it is checked. */
type Written = Partial<Alternative & Pick<WithNeeds, 'needs'> & Pick<WithWindows, 'windows' | 'duration' | 'step'>>;

interface ReadNeed {
  readonly list: number;
  readonly units: number;
  readonly count: number;
  readonly intervals?: Need['intervals'];
}

export class RequestReader {
  readonly model: Model;
  readonly tables: ProviderTables;
  readonly lists: Lists;
  /** What was odd, but no fault. */
  readonly notes = new Set<string>();
  private readonly series: Series;
  private starts = 0;
  private totalWeight = 0;
  /** The most picks among the alternatives of the request at hand. */
  private picks = 0;

  /** `isLive` where the caller may change a list between two requests. */
  constructor(options: RequestOptions, isLive = false) {
    this.model = emptyModel(options.ends ?? 'exclusive');
    this.series = new Series(this.model);
    this.tables = new ProviderTables(options);
    this.lists = new Lists(this.model, this.tables.describe, isLive);
  }

  /** A request that is refused leaves no rows behind. */
  add(request: AnyRequest, owner: Owner): void {
    const { model, starts, totalWeight } = this;
    const intervals = model.first.length;
    try {
      this.addRequest(request, owner);
    } catch (error) {
      const alternatives = model.firstAlternative.at(-1)!;
      for (const column of [model.weight, model.form, model.position]) column.length = alternatives;
      for (const column of [model.list, model.units, model.count, model.from, model.to])
        column.length = model.firstNeed[alternatives];
      this.series.dropFrom(intervals);
      model.firstNeed.length = alternatives + 1;
      [this.starts, this.totalWeight] = [starts, totalWeight];
      throw error;
    }
  }

  private addRequest(request: AnyRequest, owner: Owner): void {
    const { model } = this;
    const { alternatives, weight = 1 } = request as { alternatives?: AnyAlternative[]; weight?: number };
    if (!isWeight(weight)) throw fault(owner, badWeight(weight));
    this.picks = 0;
    if (request.intervals !== undefined || alternatives === undefined) this.addAlternative(request, weight, -1, owner);
    else if (Array.isArray(alternatives) && alternatives.findIndex((each) => typeof each !== 'object' || !each) < 0) {
      alternatives.forEach((each, at) => this.addAlternative(each, weight, at, () => `${owner()}, alternative ${at}`));
    } else {
      throw fault(owner, `its alternatives are ${show(alternatives)}. Give a list of { intervals, providers }.`);
    }
    const picks = model.firstPick[model.firstPick.length - 1] + this.picks;
    if (picks - model.firstPick.length > MOST_PICKS.inAll) throw tooManyPicks(owner, picks, MOST_PICKS.inAll);
    model.firstAlternative.push(model.weight.length);
    model.firstPick.push(picks);
  }

  /** `position` is below 0 for a request that is its own one alternative. */
  private addAlternative(given: object, usualWeight: number, position: number, owner: Owner): void {
    const written = given as Written;
    const { weight = usualWeight, intervals } = written;
    if (!isWeight(weight)) throw fault(owner, badWeight(weight));
    if ((this.totalWeight += weight) > Number.MAX_VALUE / 4) throw fault(owner, tooHeavy(weight));
    const hasNeeds = written.providers === undefined && written.needs !== undefined;
    const slides = intervals === undefined && written.windows !== undefined;
    // On a plain request, `also` has always been a field of the caller's own.
    const needs = hasNeeds ? this.readNeeds(written, owner) : this.readShort(written, slides || position >= 0, owner);
    const form = (position >= 0 ? IS_ONE_OF_SEVERAL : 0) | (hasNeeds ? HAS_NEEDS : 0);
    if (slides) return this.addStarts(given as WithWindows, needs, weight, form | HAS_START, position, owner);
    const isUsed = intervals !== undefined || !needs.every((need) => need.intervals !== undefined);
    const usual = isUsed ? this.series.add(intervals!, owner) : undefined;
    for (let i = 0; i < needs.length; i++) {
      const { intervals: own } = needs[i];
      const { from, to } = own === undefined ? usual! : this.series.add(own, () => `${owner()}, need ${i}`);
      this.addNeed(needs[i], from, to);
    }
    this.close(weight, form, position);
  }

  private addStarts(
    written: WithWindows,
    needs: ReadNeed[],
    weight: number,
    form: number,
    position: number,
    owner: Owner,
  ): void {
    const { model } = this;
    const own = needs.findIndex((need) => need.intervals !== undefined);
    if (own >= 0) throw fault(owner, `its need ${own} has intervals beside the windows. Keep one of the two.`);
    const starts = listStarts(written, (MOST_STARTS - this.starts) / needs.length, owner);
    if (starts.length === 0 && written.windows.length > 0) {
      const why = `its duration of ${written.duration} is longer than every window.`;
      if (position < 0) throw fault(owner, `${why} Shorten it, or widen a window.`);
      this.notes.add(`${owner()} cannot be served, since ${why}`);
    }
    this.starts += starts.length * needs.length;
    for (let k = 0; k < starts.length; k++) {
      addInterval(model, starts[k], addDecimals(starts[k], written.duration), model.ends);
      for (const need of needs) this.addNeed(need, model.first.length - 1, model.first.length);
      const follows =
        k === 0 ? 0 : starts[k] - starts[k - 1] < 1.5 * written.step ? SLIDES | IS_LATER_START : IS_LATER_START;
      this.close(weight, form | follows, position);
    }
  }

  private addNeed({ list, units, count }: ReadNeed, from: number, to: number): void {
    const { model } = this;
    model.list.push(list);
    model.units.push(units);
    model.count.push(count);
    model.from.push(from);
    model.to.push(to);
  }

  private close(weight: number, form: number, position: number): void {
    const { model } = this;
    model.weight.push(weight);
    model.form.push(form);
    model.position.push(Math.max(position, 0));
    model.firstNeed.push(model.list.length);
  }

  /** `providers` is one need, and each name in `also` is another. */
  private readShort({ providers, also }: Written, hasAlso: boolean, owner: Owner): ReadNeed[] {
    const { lists } = this;
    let list = this.listOf(providers, 'providers are', owner);
    const held = hasAlso && also !== undefined ? this.listOf(also, '`also` is', owner) : EMPTY_LIST;
    this.picks = Math.max(this.picks, 1 + this.model.lists[held].length);
    if (held === EMPTY_LIST) return [{ list, units: 1, count: 1 }];
    const names = lists.namesOf(held);
    for (const name of names.filter((each) => providers!.includes(each))) {
      this.notes.add(
        `An alternative has ${show(name)} among its providers and in its \`also\`, so its provider must be another.`,
      );
      list = lists.numberOf(lists.namesOf(list).filter((other) => other !== name))!;
    }
    return [list, ...names.map((name) => lists.numberOf([name])!)].map((each) => ({ list: each, units: 1, count: 1 }));
  }

  private readNeeds({ needs, also }: Written, owner: Owner): ReadNeed[] {
    if (
      !Array.isArray(needs) ||
      needs.length === 0 ||
      needs.findIndex((each) => typeof each !== 'object' || !each) >= 0
    )
      throw fault(owner, `its needs are ${show(needs)}. Give a list of at least one { providers, units, count }.`);
    if (also !== undefined) throw fault(owner, 'it has `also` beside its needs. Make each name in it a need.');
    const read = (needs as Need[]).map(({ providers, units = 1, count = 1, intervals }, at) => {
      const need = (): string => `${owner()}, need ${at}`;
      for (const [name, value] of [['units are', units] as const, ['count is', count] as const]) {
        if (Number.isSafeInteger(value) && value >= 1) continue;
        throw fault(need, `its ${name} ${show(value)}. Give a whole number from 1.`);
      }
      return { list: this.listOf(providers, 'providers are', need), units, count, intervals };
    });
    const picks = read.reduce((sum, { count }) => sum + count, 0);
    if (picks > MOST_PICKS.each) throw tooManyPicks(owner, picks, MOST_PICKS.each);
    this.picks = Math.max(this.picks, picks);
    return read;
  }

  private listOf(names: unknown, what: string, owner: Owner): number {
    const list = this.lists.numberOf(names);
    if (list !== undefined) return list;
    throw fault(owner, `its ${what} ${show(names)}. Give a list, each ${NAME_RULE}.`);
  }
}

function tooManyPicks(owner: Owner, picks: number, most: number): LimitError {
  return new LimitError(
    `${owner()}: it brings the picks to ${grouped(picks)}, and the limit is ${grouped(most)}. ` +
      `Give alike providers as one with a capacity, and ask for units of it in place of a count.`,
  );
}
