// The capacity option: one number for every vertex of a column, or some by name.

import { OptionError, show } from '../../model/errors';

export interface GivenCapacities {
  readonly each: number | undefined;
  readonly named: ReadonlyMap<string, number>;
}

export function parseCapacities(option: number | string): GivenCapacities {
  const named = new Map<string, number>();
  let each: number | undefined;
  // A name may hold commas, so an entry ends only at a comma after its number.
  const rest = String(option).replace(
    /\s*(?:(\d+|Infinity)|(.+?)=\s*(\d+|Infinity))\s*(?:,|$)/gy,
    (_, bare?: string, name?: string, count?: string) => {
      if (name === undefined) each = Number(bare);
      else named.set(name.trim(), Number(count));
      return '';
    },
  );
  if (rest === '') return { each, named };
  throw new OptionError(`--capacity is ${show(option)}. Give a whole number from 0, or a list such as Hall=3,Loft=2.`);
}

/** `v` holds the second vertex of each row, and `prefix` what stands before the names of that column. */
export function capacitiesOf(
  { each, named }: GivenCapacities,
  names: readonly string[],
  v: Int32Array,
  prefix: string,
): Map<string, number> {
  const table = new Map<string, number>();
  if (each !== undefined) for (const vertex of v) table.set(names[vertex], each);
  const known = new Set(named.size > 0 ? names : []);
  for (const [name, capacity] of named) {
    const vertex = [prefix + name, name].find((spelling) => known.has(spelling));
    if (vertex === undefined)
      throw new OptionError(`--capacity names ${show(name)}, which no row has. Spell it as the file does.`);
    table.set(vertex, capacity);
  }
  return table;
}
