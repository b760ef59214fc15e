import type { Certificate } from '../check/certificate';
import { totalWeight } from '../model/graph/data';
import type { GraphData } from '../model/types';
import { type Units, boundInWeight } from './units';

export type Method = 'auto' | 'tree' | 'greedy' | 'approx';

/** 'done': the method ran to its end. Otherwise what cut the search short. */
export type StoppedBy = 'done' | 'effort' | 'time' | 'abort';

/** What a method found, as plain data. */
export interface Outcome {
  readonly indices: Uint32Array;
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly method: Method;
  readonly guarantee: number | undefined;
  readonly stoppedBy: StoppedBy;
  readonly certificate?: Certificate | undefined;
}

export function unitsOf({ whole }: Pick<Units, 'whole'>, indices: Uint32Array): number {
  return whole ? indices.reduce((sum, edge) => sum + whole[edge], 0) : indices.length;
}

/** Sets a matching against a bound in units. They prove each other only where the units are exact. */
export function weigh(
  data: GraphData,
  units: Units,
  indices: Uint32Array,
  bound: number,
): Pick<Outcome, 'indices' | 'weight' | 'upperBound' | 'optimal'> {
  const weight = totalWeight(data, indices);
  const optimal = (units.exact && unitsOf(units, indices) >= bound) || indices.length === data.u.length;
  return { indices, weight, upperBound: optimal ? weight : boundInWeight(units, bound), optimal };
}
