// What the options and their files say of the providers, and what `assign` is told of that.

import { InputError, show } from '../../model/errors';
import { type Scale, checkZone, openingHoursFor } from '../providers/hours';
import { closuresOf, limitsOf } from '../providers/limits';
import type { ProviderFile } from '../providers/read';
import { folded } from '../values/lists';
import type { Notation } from '../values/notation';
import type { AnyRequestReading } from './reading';
import type { Stock } from './stock';

/** Without a stock, the providers are the names that the rows want. */
export interface Supply extends Partial<Omit<ProviderFile, 'providers'>> {
  readonly stock?: Stock;
  readonly closures?: ProviderFile | undefined;
}

/** What is known once the requests are read. */
interface Context {
  readonly scale: Scale;
  readonly notation: Notation;
  readonly turnaround: number | undefined;
  /** All that requests hold beside their provider. */
  readonly extras: readonly string[];
  /** The stock is all that there is, so any other name is a slip. */
  readonly isGiven: boolean;
}

export function supplyOptions(
  { stock, hours, per, closures }: Supply & { readonly stock: Stock },
  { scale, notation: { zone, firstZoned }, turnaround, extras, isGiven }: Context,
  warnings: string[],
): Omit<AnyRequestReading['options'], 'ends'> {
  const clocks = [hours, closures?.hours, per && { isLocal: true, zone }];
  warnings.push(...new Set(clocks.flatMap((each) => (each ? checkZone(each, firstZoned) : []))));
  const outside = extras.filter((word) => stock.meantBy(word).length === 0);
  const limits = limitsOf(stock, outside, { scale, zone, per, turnaround });
  if (limits.budgets) {
    const unit = scale.kind === 'number' && stock.providers.some(({ mostHours }) => mostHours);
    warnings.push(
      `The providers' budgets hold for ${per ? `each ${per}` : 'the whole plan; --per day, week or month gives a period'}.` +
        (unit ? ' Their hours are taken to be in the unit of the times.' : ''),
    );
  }
  const unsized = stock.isShared && stock.providers.find(({ size }) => size === undefined);
  if (unsized) warnings.push(`A provider without a size, such as ${show(unsized.name)}, has one place.`);
  const namesOf = (word: string): readonly string[] => {
    const names = [...stock.meantBy(word), ...outside.filter((name) => folded(name) === folded(word))];
    if (names.length > 0) return names;
    if (isGiven) {
      throw new InputError(
        `In the file of closures: ${show(word)} is no provider and no kind. ` +
          `Write it as the providers are named, such as ${show(stock.providers[0].name)}, or remove its rows.`,
      );
    }
    warnings.push(`${show(word)} is closed, but no row wants it.`);
    return names;
  };
  return {
    ...(hours && { openingHours: openingHoursFor(hours, scale) }),
    ...(closures?.hours && { closed: closuresOf(closures.hours, scale, namesOf) }),
    ...limits,
  };
}
