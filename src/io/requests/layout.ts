// Which columns say what each request wants, beside those that give its times.

import { LABEL, VertexNaming } from '../graph/names';
import type { Column, ReadOptions } from '../options';
import type { Sample } from '../table/front';
import { isAmount, suits } from '../table/names';
import { MISSING } from '../table/profile';
import type { TableLayout } from '../table/row-reader';
import { type Parts, Table } from '../table/table';
import { type TimeLayout, checkTimes, givenTimes, guessTimes } from '../table/time-layout';
import { Where } from '../table/where';
import { isJsonText } from '../values/lists';
import { HEADCOUNT, KIND, SKILL, TITLE, VAGUE_KIND, WISH } from './names';
import { type AnyRequestReadOptions, isLength } from './options';
import type { Stock } from './stock';

const ROLES = [
  'wants',
  'size',
  'id',
  'alternative',
  'also',
  'pinned',
  'confirmed',
  'weight',
  'quantity',
  'together',
] as const;

const EARLIEST = /^(earliest|release|ready|not before)( (date|time|at))?$/;
export const LATEST = /^(latest( (end|finish))?|deadline|due|(finish|complete|done) by)( (date|time|by|at))?$/;

export interface Layout extends TableLayout, Record<(typeof ROLES)[number], Parts | undefined> {
  readonly weight: Parts | undefined;
  readonly naming: VertexNaming;
  readonly turnaround: Parts | undefined;
  /** The duration, where the times are windows. */
  readonly work: TimeLayout | undefined;
  /** Where an earlier run wrote the start that it chose. */
  readonly chosenStart: number | undefined;
  /** The columns that an earlier run wrote, which the next one replaces. */
  readonly earlierPlan: Parts;
  label?: Parts | undefined;
}

export function findLayout(sample: Sample, options: AnyRequestReadOptions): Layout {
  const table = new Table(sample);
  const columns = { ...options, confirmed: typeof options.confirmed === 'object' ? undefined : options.confirmed };
  const roles = Object.fromEntries(ROLES.map((role) => [role, table.take(role, columns[role])])) as Pick<
    Layout,
    (typeof ROLES)[number]
  >;
  const isColumn = options.turnaround !== undefined && !isLength(options.turnaround);
  const turnaround = table.take('turnaround', isColumn ? options.turnaround : undefined);
  const times = givenTimes(table, options);
  const places = findEarlierPlan(table, [...(roles.pinned ?? []), ...(roles.confirmed ?? [])]);
  const hasWindows = options.step !== undefined;
  const chosen = hasWindows || places.length > 0 ? table.unused(/^chosen (start|end)$/) : [];
  const chosenStart = chosen.find((column) => hasWindows && table.words[column] === 'chosen start');
  const earlierPlan = [...places, ...chosen];
  const idle = table.unused().filter((column) => earlierPlan.includes(column));
  if (idle.length > 0) table.assign('earlierPlan', idle);
  const work = hasWindows ? takeWork(table, times) : undefined;
  const where = new Where(table, options);
  if (table.hasHeader) guessTimes(table, times);
  if (!(times.start ?? times.time ?? times.timeset)) {
    throw table.fault(
      'The times cannot be told. Give --start COL --end COL (or --time COL), where COL is a name or a position.',
    );
  }
  const isRange = table.profile((times.start ?? times.time ?? times.timeset)!.at(-1)!).kind === 'range';
  if (work && !times.end && !times.timeset && !isRange)
    throw table.fault(
      '--step needs a window for each row. Give --start COL --end COL for its earliest start and latest end.',
    );
  checkTimes(table, times);
  return { table, times, where, ...roles, turnaround, work, chosenStart, earlierPlan, naming: new VertexNaming(table) };
}

/** Takes the duration out of the times, so that they are read as a start and an end. */
function takeWork(table: Table, times: TimeLayout): TimeLayout {
  const only = (role: string, ...lists: number[][]): Parts | undefined =>
    table.assign(
      role,
      lists.find((list) => list.length === 1),
    );
  const named = (test: (name: string) => boolean): number[] => table.unused().filter((at) => test(table.words[at]));
  const { length, duration: given } = times;
  const duration =
    given ??
    (length
      ? undefined
      : only(
          'duration',
          named((name) => suits('duration', name)),
          named(isAmount),
        ));
  if (!length && !duration)
    throw table.fault('--step needs to know how long each row takes. Give --duration N or --duration COL.');
  Object.assign(times, { length: undefined, duration: undefined });
  if (!times.time) {
    times.start ??= only('start', table.unused(EARLIEST));
    times.end ??= only('end', table.unused(LATEST));
  }
  return { length, duration };
}

/** A column "provider" is the user's own, unless "blocked_by" stands beside it or it is read as a promise. */
function findEarlierPlan(table: Table, promises: Parts): Parts {
  const reasons = table.unused(/^blocked by$/);
  const places = table
    .unused()
    .concat(promises)
    .filter((column) => /^provider( \d+)?$/.test(table.words[column]))
    .filter((column) => promises.includes(column) || reasons.includes(column + 1));
  return places.length > 0 ? [...places, ...reasons] : [];
}

/** Fills in the roles that the options leave open. `resource` is the column that the format itself knows as the place. */
export function guessRoles(
  layout: Layout,
  stock: Stock | undefined,
  { resource: place, fewest }: AnyRequestReadOptions & ReadOptions,
): void {
  const { table } = layout;
  const choose = (role: 'wants' | 'size', found: number[], what: string): Parts | undefined => {
    if (found.length <= 1) return table.assign(role, found.length > 0 ? found : undefined);
    const choices = found.map((at) => ({ meaning: table.show([at]), options: { [role]: table.spell([at]) } }));
    throw table.fault(`${table.show(found, ' and ')} may each say ${what}.`, choices);
  };
  // What is to be counted is a kind, even where a room is named beside it.
  const counted = fewest && !stock ? [WISH, KIND, SKILL, /^(item|product|article)s?$/] : [];
  const kinds = counted
    .map((name) => table.unused(name).filter((at) => !/^job/.test(table.words[at])))
    .find((found) => found.length > 0);
  layout.wants ??= choose('wants', kinds ?? findWants(layout, stock, place), 'what a request wants');
  if (stock?.hasSizes) {
    const uncalculated = new Set([...(table.sample.marks?.values() ?? [])].flatMap((marks) => marks.uncalculated));
    const counts = table.unused(HEADCOUNT).filter((at) => table.profile(at).kind === 'number' || uncalculated.has(at));
    layout.size ??= choose('size', counts, 'how large a request is');
  }
  layout.label = table.assign('label', findLabel(layout));
}

function findWants({ table, naming }: Layout, stock: Stock | undefined, place: Column | undefined): number[] {
  const free = table.unused();
  // Numbers under "Rooms" or "Seats" may well say how many, and not which.
  const isCount = (at: number): boolean => table.words[at].endsWith('s') && table.profile(at).kind === 'number';
  const places = place === undefined ? naming.providers().filter((at) => !isCount(at)) : table.locate('wants', place);
  const [wishes, named] = [table.unused(WISH), free.filter((column) => places.includes(column))];
  const kinds = table.unused(KIND).filter((column) => !VAGUE_KIND.test(table.words[column]));
  const surest = (...lists: number[][]): number[] => lists.find((list) => list.length > 0) ?? [];
  if (!stock)
    return surest(
      wishes,
      named.filter((at) => table.cells(at).some(Boolean)),
      kinds,
      table.unused(KIND),
    );

  const mostly = (column: number, accepts: (cell: string) => boolean): boolean => {
    const cells = table.cells(column).filter((cell) => !MISSING.test(cell));
    return cells.filter(accepts).length > cells.length / 2;
  };
  // Any column of small numbers would match providers that are numbered.
  const byValues = (accepts: (cell: string) => boolean, known: number[]): number[] =>
    free.filter((at) => (known.includes(at) || table.profile(at).kind !== 'number') && mostly(at, accepts));
  const listed = byValues((cell) => stock.listsName(cell), named).filter((at) => table.words[at] !== 'provider');
  const ofKinds = stock.hasKinds ? byValues((cell) => stock.listsKind(cell), table.unused(KIND)) : [];
  return surest(wishes, ofKinds, stock.hasKinds ? kinds : [], listed);
}

function findLabel({ table, naming, id: own, together }: Layout): Parts | undefined {
  const id = together ?? own;
  const isNames = (cells: string[]): boolean => cells.some(Boolean) && !cells.some(isJsonText);
  const free = [...table.unused(), ...(id ?? [])].filter((column) => isNames(table.cells(column)));
  const isText = (column: number): boolean => table.profile(column).kind === 'name';
  const people = naming.consumers();
  const tests = [
    (column: number) => table.sample.isSettled && table.words[column] === 'summary',
    (column: number) => people.includes(column) && isText(column),
    (column: number) => TITLE.test(table.words[column]),
    (column: number) => id?.includes(column),
    (column: number) => LABEL.test(naming.stems[column]) || /^(id|ref)$/.test(table.words[column]),
    (column: number) => column === 0 && isText(column),
  ];
  const found = tests.map((test) => free.find(test)).find((column) => column !== undefined);
  return found === undefined ? undefined : [found];
}
