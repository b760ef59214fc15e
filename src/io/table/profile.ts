// What a column holds, judged by its values alone.

import type { CellKind } from '../reading';
import { splitRange, withoutDays } from '../values/clocks';
import { parseAnyMoment } from '../values/dates';
import { plainNumber } from '../values/numbers';
import { parseWeekdays } from '../values/weekdays';

export interface Profile {
  readonly kind: CellKind;
  /** The different values of the sample that are of that kind. */
  readonly values: readonly string[];
}

const JUDGED_CELLS = 200;
export const MISSING = /^(|-+|\?|#?n\/?a|null|nan|none|tb[acd])$/i;
/** A box that is not ticked. */
export const UNSET = /^(|0|0\.0|false|f|no?|nein|non|null|none|n\/?a|-)$/i;

function kindOf(cell: string): CellKind {
  if ((plainNumber(cell, 'point') ?? plainNumber(cell, 'comma')) !== undefined) return 'number';
  [cell] = withoutDays(cell);
  const moment = parseAnyMoment(cell);
  // With a T or with seconds, what follows a minus is an offset.
  if (!(moment && /\dT\d|:\d\d:\d\d(\.\d+)?-\d\d(:?\d\d)?$/.test(cell)) && splitRange(cell)) return 'range';
  if (moment) return moment.kind === 'clock' ? 'clock' : moment.bare ? 'date' : 'moment';
  return parseWeekdays(cell) ? 'weekday' : /[;|]/.test(cell) ? 'list' : 'name';
}

export function profileOf(cells: readonly string[]): Profile {
  const filled = cells.filter((cell) => !MISSING.test(cell));
  const step = Math.ceil(filled.length / JUDGED_CELLS);
  const kinds = filled.filter((_, row) => row % step === 0).map(kindOf);
  const count = (kind: CellKind): number => kinds.filter((other) => other === kind).length;
  // Any other kind wins a tie against names, since a faulty value is taken for a name.
  const votes = (kind: CellKind): number => count(kind) - (kind === 'name' ? 0.5 : 0);
  let kind = [...new Set(kinds)].sort((a, b) => votes(b) - votes(a))[0] ?? 'empty';
  // Spreadsheets leave out a time of 00:00, and a few initials look like weekdays.
  if (kind === 'date' && count('moment') > 0) kind = 'moment';
  if (kind === 'weekday' && count(kind) < 0.75 * kinds.length) kind = 'name';
  // Without other weekdays beside it, "Mar" is March and not mardi.
  if (kind === 'weekday' && filled.every((cell) => /^mar\.?$/i.test(cell))) kind = 'name';
  let values: string[] | undefined;
  return {
    kind,
    get values() {
      return (values ??= [...new Set(filled)].filter((cell) => kind === 'name' || kindOf(cell) === kind));
    },
  };
}

export function holdsTimes({ kind }: Profile): boolean {
  return kind === 'clock' || kind === 'date' || kind === 'moment' || kind === 'range';
}
