// The columns that the page adds to downloaded rows, and what it makes of them when those rows are opened again.

import type { Input } from './input';
import type { Booking, Cells, Row } from './step';

/** Each says what the plan was made with, in the role under which it stands here. */
export const OWN_COLUMNS = {
  id: 'planned_booking',
  label: 'planned_name',
  wants: 'planned_kind',
  start: 'planned_start',
  end: 'planned_end',
  quantity: 'planned_quantity',
  weight: 'planned_worth',
};
export const PIN_COLUMN = 'pinned';
export const GROUP_JOINT = '; ';
/** Of a row that was filtered out or cancelled. */
export const LEFT_OUT = 'Left out.';
export const OWN_FILTER = `blocked_by!=${LEFT_OUT}`;

export interface PlanColumns {
  readonly room: number;
  /** -1 where there is none. */
  readonly pin: number;
}

/** Where the page or the command has written a plan beside the rows. */
export function planColumnsIn(columns: Cells): PlanColumns | undefined {
  const room = columns.indexOf('blocked_by') - 1;
  if (!/^provider(_\d+)?$/.test(columns[room] ?? '')) return undefined;
  return { room, pin: columns[room - 1] === PIN_COLUMN ? room - 1 : -1 };
}

export function ownColumnsIn(columns: Cells): number[] {
  const plan = planColumnsIn(columns);
  const named = Object.values(OWN_COLUMNS).map((name) => columns.indexOf(name));
  return plan ? [...named, plan.pin, plan.room, plan.room + 1].filter((at) => at >= 0) : [];
}

/** Without the apostrophes that kept a spreadsheet from running the cell as a formula. */
export const unguarded = (cell: string): string => cell.replace(/(^|[,;\t\r\n])'(?=[\s"]*[=+\-@])/g, '$1');

export function promiseIn(rows: readonly Row[], { room, pin }: PlanColumns, quantity = 1): Booking['promise'] {
  const row = rows.find(({ cells }) => cells[room]);
  if (!row) return undefined;
  const rooms = quantity > 1 ? row.cells[room].split(GROUP_JOINT) : [row.cells[room]];
  const providers = rooms.length > 1 ? rooms : undefined;
  return { provider: rooms[0], providers, alternative: row.alternative, isPinned: Boolean(row.cells[pin]) };
}

/** The settings that read downloaded rows as they were planned. */
export function withOwnColumns(input: Input, columns: Cells): Input {
  const own = Object.entries(OWN_COLUMNS).filter(([, name]) => columns.includes(name));
  const hasTimes = columns.includes(OWN_COLUMNS.start);
  const replaced = [...own.map(([role]) => role), ...(hasTimes ? ['time', 'duration', 'days', 'zone'] : [])];
  const kept = <Value>(settings: Readonly<Record<string, Value>>): Record<string, Value> =>
    Object.fromEntries(Object.entries(settings).filter(([name]) => !replaced.includes(name)));
  const roles = Object.fromEntries(own.map(([role, name]) => [role, [columns.indexOf(name)]]));
  // The rows are text in the usual form, whatever they were read from.
  const options = { ...kept({ ...input.options }), sheet: undefined, until: undefined, delimiter: undefined };
  const mayWantKinds = columns.includes(OWN_COLUMNS.wants);
  return {
    ...input,
    mayWantKinds,
    roles: { ...kept(input.roles), ...roles },
    options: { ...options, where: [OWN_FILTER] },
  };
}
