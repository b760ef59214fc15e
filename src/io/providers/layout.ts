// Which column of a providers file says what.

import { FIXED, SITE, VertexNaming } from '../graph/names';
import { KIND, SKILL } from '../requests/names';
import type { Per } from '../requests/options';
import type { Sample } from '../table/front';
import { filledIn } from '../table/headers';
import { CLERICAL, wordsOf } from '../table/names';
import { holdsTimes } from '../table/profile';
import { type Parts, Table, nameIn } from '../table/table';
import { isTimeLike } from '../values/notation';
import { AMOUNTS, type Amounts, findAmounts } from './amounts';
import { CLOSURE, type Period, findPeriods } from './periods';
import { type Status, findStatuses, warnOfRemarks } from './status';

/** Headings of what would change a plan, and is not read. */
const UNREAD =
  /\b(quantity|qty|count|stock|units|amount|max|maximum|min|minimum|limit|hours|fte|turnaround|cleanup|buffer|shifts?|weekends?|availab\w+|open\w*)\b/;
const NAME = /^((full|display|\w+) )?name$|^(label|title|bezeichnung|nom|nombre)$/;
const PART_OF_NAME = [/^((first|given) ?name|forename|vorname)$/, /^((last|family) ?name|surname|nachname)$/];
const THING =
  /^(staff|staffmember|employee|worker|person|member|nurse|driver|volunteer|agent|technician|engineer|operator|guide|cleaner|carer|crew|team|mitarbeiter|unit|item|device|tool|host|location|spot|station)s?$/;
const ID = /^(id|number|no|nr|code)$/;
const HEADER_RULE = 'Give it a header such as name,kind,size,opens,closes, of which only the name is needed.';

export interface Layout {
  readonly table: Table;
  readonly name: Parts;
  /** A provider is of every kind that these give. */
  readonly kinds: Parts;
  readonly amounts: Amounts;
  readonly statuses: readonly Status[];
  readonly periods: readonly Period[];
  /** Each row is a closure, whatever its times are called. */
  readonly isClosures: boolean;
}

export function countHeadings(cells: readonly string[]): number {
  const table = new Table({ header: cells, rows: [], comments: [] });
  const naming = new VertexNaming(table);
  const known = [
    KIND,
    SKILL,
    NAME,
    ID,
    ...Object.values(AMOUNTS).map(({ heading }) => heading),
    /^(opens?|closes?|from|to|start|end|status)$/,
  ];
  const isKnown = (name: string, column: number): boolean =>
    naming.isProvider(column) || THING.test(naming.stems[column]) || known.some((pattern) => pattern.test(name));
  return table.words.filter((name, column) => !/[;,|\t]/.test(cells[column]) && isKnown(name, column)).length;
}

export function findLayout(sample: Sample, isClosures: boolean, per: Per | undefined): Layout {
  const table = new Table(sample);
  if (!isHeader(sample)) throw table.fault(`No column names the providers. ${HEADER_RULE}`);
  const typed = table.unused(KIND);
  const kinds = table.assign('kind', [...typed, ...table.unused(SKILL)]);
  // Seats and beds can be providers too, so the amounts are taken before the name.
  const amounts = isClosures ? { columns: {}, per } : findAmounts(table, per);
  const statuses = isClosures ? [] : findStatuses(table);
  const periods = findPeriods(table, statuses.length > 0, isClosures);
  // A list of stock, or of closures, may name only kinds.
  const mayBeKinds = isClosures || table.roles.quantity !== undefined;
  const name = table.assign('name', findName(table, kinds, periods.length > 0, mayBeKinds));
  warnOfUnread(table, isClosures);
  return { table, name, kinds, amounts, statuses, periods, isClosures };
}

/** Rows of providers are words too, such as "Doctor" or "Hall", and must not pass for the header. */
function isHeader({ header, rows, titles = [] }: Sample): boolean {
  if (!header || header.some(isTimeLike)) return false;
  const isPlain = (cells: readonly string[] | undefined): boolean =>
    cells !== undefined &&
    filledIn(cells) === 1 &&
    /^(name|rooms?|providers?|resources?)$/.test(wordsOf(cells.join(' ')).join(' '));
  if (filledIn(header) === 1 && (isPlain(rows[0]) || filledIn(rows[0] ?? []) > 1)) return false;
  const isRow = (cells: readonly string[]): boolean =>
    filledIn(cells) >= filledIn(header) && !cells.some((cell) => cell.includes(':'));
  return isPlain(header) || countHeadings(header) > 1 || !titles.some(isRow);
}

function findName(table: Table, kinds: Parts, hasPeriods: boolean, mayBeKinds: boolean): Parts {
  const naming = new VertexNaming(table);
  const free = table.unused().filter((column) => table.cells(column).some(Boolean) || table.sample.rows.length === 0);
  const count = (parts: Parts): number =>
    new Set(table.sample.rows.map((cells) => parts.map((at) => cells[at]).join('\t'))).size;
  const among = (columns: number[]): Parts[] =>
    columns
      .filter((column) => free.includes(column))
      .map((column) => [column])
      .sort((a, b) => count(b) - count(a));
  const personal = PART_OF_NAME.flatMap((pattern) => table.unused(pattern).slice(0, 1));
  const things = among(free.filter((column) => THING.test(naming.stems[column]) && !SITE.test(table.words[column])));
  const [plain, qualified] = [/^name$/, NAME].map((pattern) =>
    among(table.unused(pattern).filter((at) => !personal.includes(at))),
  );
  const others = [...things, ...qualified, ...among(personal), ...among(table.unused(ID))];
  const candidates = [...among(naming.providers()), ...plain, ...(personal.length === 2 ? [personal] : []), ...others];
  const first = table.unused().length < table.columns.length ? among(free.slice(0, 1)) : [];
  const isKindFirst = mayBeKinds && kinds.length > 0 && !(free[0] < kinds[0]);
  const [name] = [...candidates, ...(isKindFirst ? [kinds.slice(0, 1)] : first)];
  if (!name) throw table.fault(`No column names the providers. ${HEADER_RULE}`);
  // One name may stand for two providers: rooms of two buildings, or people with two staff numbers.
  const site = table
    .unused(SITE)
    .find((column) => count([column, ...name]) > count(name) && table.cells(column).every(Boolean));
  if (site !== undefined && FIXED.test(naming.stems[name[0]])) return [site, ...name];
  const isRepeated = !hasPeriods && count([...name, ...kinds]) < table.sample.rows.length;
  const isId = ([column]: Parts): boolean => /. (id|no|nr|number)$/.test(table.words[column]);
  const finer = candidates.find(
    (other) =>
      count(other) > count(name) &&
      (isRepeated || isId(other)) &&
      table.sample.rows.every((cells) => nameIn(cells, other)),
  );
  return finer ?? name;
}

function warnOfUnread(table: Table, isClosures: boolean): void {
  const bearing = table.unused().filter((column) => {
    const name = table.words[column];
    const mayBear =
      UNREAD.test(name) || CLOSURE.test(name) || (holdsTimes(table.profile(column)) && !CLERICAL.test(name));
    return mayBear && table.cells(column).some(Boolean);
  });
  if (bearing.length > 0) {
    table.warnings.push(
      `${table.show(bearing, ' and ')} may limit when or how much a provider serves, but is not used.`,
    );
  }
  if (!isClosures) warnOfRemarks(table);
}
