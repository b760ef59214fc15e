// The attributes that a GEXF file declares for its edges, with their defaults, as the fields of a record.

import { show } from '../../../model/errors';
import type { ReadOptions } from '../../options';
import { RowFault } from '../../reading';
import type { Attributes } from './spells';

/** An edge's attvalues. A dynamic attribute has one for each stretch of time. */
export type Values = [id: string | undefined, value: string][];

interface Declared {
  readonly id: string | undefined;
  readonly title: string;
  /** An option names it. */
  readonly isWanted: boolean;
  fallback?: string;
}

const OWN_FIELDS = ['id', 'source', 'target'];
const TIME_TITLE = /start|begin|onset|time|date|check.?in|arrival/i;

/** The names in options such as `A+B` and `status!=cancelled`. */
function namesIn(...options: unknown[]): string[] {
  const texts = options.flat().flatMap((option) => (typeof option === 'string' ? option.toLowerCase() : []));
  return texts.flatMap((text) => [text, ...text.split(/[!<>=]/)[0].split('+')]).map((name) => name.trim());
}

export class EdgeAttributes {
  private readonly declared: Declared[] = [];
  private readonly wanted: string[];
  private readonly times: string[];

  constructor({ u, v, resource, start, end, time, duration, weight, group, where }: ReadOptions) {
    this.times = namesIn(start, end, time);
    this.wanted = [...this.times, ...namesIn(u, v, resource, duration, weight, group, where)];
  }

  declare({ id, title = String(id) }: Attributes): void {
    // The id "weight" is reserved for the edge's weight, whatever its title.
    const names = [title.toLowerCase(), ...(id === 'weight' ? [id] : [])];
    const isWeight = names.includes('weight') && (names[0] === 'weight' || !this.wanted.includes(names[0]));
    if (OWN_FIELDS.includes(names[0]))
      return void this.declared.push({ id, title: `${title} (attribute)`, isWanted: false });
    this.declared.push({
      id,
      title: isWeight ? 'weight' : title,
      isWanted: names.some((name) => this.wanted.includes(name)),
    });
  }

  setDefault(value: string): void {
    const last = this.declared.at(-1);
    if (last) last.fallback = value;
  }

  areChosenAsTimes(): boolean {
    return this.declared.some(({ title }) => this.times.includes(title.toLowerCase()));
  }

  holdTimes(): boolean {
    return this.areChosenAsTimes() || this.declared.some(({ title }) => TIME_TITLE.test(title));
  }

  /** Beside spells, only the attributes that an option names are taken, since any other could pass for a time. */
  fieldsOf(own: Attributes, values: Values, takesAll: boolean): Attributes | RowFault {
    const { id = '', source = '', target = '' } = own;
    const fields: Attributes = { id, source, target };
    if (own.weight !== undefined || this.wanted.includes('weight')) fields.weight = own.weight ?? '1';
    for (const name of ['label', 'kind']) if (this.wanted.includes(name)) fields[name] = own[name] ?? '';
    const weights = values.filter(([key]) => key === 'weight');
    const undeclared = weights.length > 0 && !this.declared.some(({ id }) => id === 'weight');
    const implied: Declared[] = undeclared
      ? [{ id: 'weight', title: 'weight', isWanted: this.wanted.includes('weight') }]
      : [];
    for (const { id, title, isWanted, fallback } of [...this.declared, ...implied]) {
      if (!isWanted && !takesAll) continue;
      const given = values.filter(([key]) => key === id).map(([, value]) => value.trim());
      const other = given.find((value) => value !== given[0] && Number(value) !== Number(given[0]));
      if (other !== undefined && (isWanted || TIME_TITLE.test(title))) {
        return new RowFault(
          `its ${title} changes over time, from ${show(given[0])} to ${show(other)}, and an edge can have only one. ` +
            `Give it one value, or write an edge for each.`,
        );
      }
      fields[title] = given[0] ?? (title === 'weight' ? own.weight : undefined) ?? fallback ?? fields[title] ?? '';
    }
    return fields;
  }
}
