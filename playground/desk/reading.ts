// From a file and the user's settings to a listing.

import { InputError } from '../../src';
import { type RequestReading, readRequests } from '../../src/io';
import { Question } from '../../src/io/question';
import type { Preview } from '../../src/io/reading';
import { nameIn } from '../../src/io/table/table';
import type { RequestOptions } from '../../src/model/requests/types';
import { waysOf } from '../../src/model/requests/ways';
import { counted } from '../../src/write/phrases';
import { blobOf, pause, pausedChunks, visitAll } from '../ui/pauses';
import { skipNotes } from '../ui/wording';
import { type Input, ROLES, type Roles, readOptionsOf } from './input';
import { planColumnsIn, promiseIn, unguarded } from './own-rows';
import type { Booking, Cells, Listing, Row, Table } from './step';

/** Far above any real group, so that a column of prices is not taken for one. */
export const MOST_QUANTITY = 500;

function read(input: Input, signal: AbortSignal): Promise<RequestReading> {
  return readRequests(pausedChunks(input.source, signal), readOptionsOf(input));
}

/** The reader shows a file's columns with any question about them, and asks this one before it reads on. */
export async function columnsOf({ source, options }: Input, signal: AbortSignal): Promise<Cells> {
  const { sheet, delimiter, until } = options;
  const asking = readRequests(pausedChunks(source, signal), { sheet, delimiter, until, size: Number.MAX_SAFE_INTEGER });
  const preview = await asking.then(({ preview }) => preview, previewIn);
  signal.throwIfAborted();
  return preview?.columns ?? [];
}

export const previewIn = (fault: unknown): Preview | undefined =>
  fault instanceof Question ? fault.preview : undefined;

/** The table as text, since a workbook or a zip cannot simply be changed. `more` is text that goes below it. */
export async function rewritten(input: Input, table: Table, shown: Roles, more = ''): Promise<Input> {
  const { columns, hasHeader, delimiter, rows } = table;
  const quoted = (cell: string): string =>
    cell.includes(delimiter) || /["\r\n]|^[#%]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lineOf = (cells: Cells): string => `${cells.map(quoted).join(delimiter)}\n`;
  function* lines(): Generator<string> {
    if (hasHeader) yield lineOf(columns);
    for (const { cells } of rows) yield lineOf(cells);
    // Cells that are copied from a spreadsheet come with tabs.
    for (const line of more.split('\n')) yield line.includes('\t') ? lineOf(line.split('\t')) : `${line}\n`;
  }
  // Some formats name their own columns, which the text no longer does.
  const roles = Object.entries(shown).filter(([role]) => role in ROLES && role !== 'id' && role !== 'label');
  const options = { ...input.options, sheet: undefined, until: undefined };
  return { ...input, source: await blobOf(lines()), options, roles: { ...Object.fromEntries(roles), ...input.roles } };
}

export async function readListing(input: Input, signal: AbortSignal): Promise<Listing> {
  const { unused = [] } = input.roles;
  const isOverruled = (preview: Preview | undefined): boolean =>
    Object.entries(preview?.roles ?? {}).some(
      ([role, parts]) => role in ROLES && parts.some((at) => unused.includes(at)),
    );
  let reading: RequestReading;
  try {
    reading = await read(input, signal);
    if (!isOverruled(reading.preview)) return await listingOf(input, reading, signal);
  } catch (fault) {
    if (!isOverruled(previewIn(fault))) throw fault;
    // Only the cells are needed now, so nothing that would be asked about matters.
    const options = { ...input.options, skipInvalid: true };
    reading = await read({ ...input, options, counts: { '': 1 }, rooms: undefined }, signal);
  }
  return readWithout(unused, input, await tableOf(reading, signal), signal);
}

/** The reader guesses a role for whatever column fits one, so those that are to have none are emptied for it. */
async function readWithout(
  unused: readonly number[],
  input: Input,
  table: Table,
  signal: AbortSignal,
): Promise<Listing> {
  const filters = [input.options.where ?? []].flat();
  const filtered = unused.find((at) => filters.some((filter) => filter.split(/[!<>=]/)[0] === table.columns[at]));
  if (filtered !== undefined)
    throw new InputError(`A filter uses “${table.columns[filtered]}”. Remove the filter, or give the column a role.`);
  const emptied = (cells: Cells): Cells => cells.map((cell, at) => (unused.includes(at) ? '' : cell));
  const columns = table.columns.map((name, at) => (unused.includes(at) ? `x${at + 1}` : name));
  const rows = table.rows.map(({ cells }) => ({ cells: emptied(cells) }));
  try {
    const reading = await read(await rewritten(input, { ...table, columns, rows }, {}), signal);
    return await listingOf(input, reading, signal, table);
  } catch (fault) {
    if (fault instanceof Question && fault.preview)
      fault.preview = {
        ...fault.preview,
        columns: table.columns,
        rows: table.rows.slice(0, 20).map(({ cells }) => cells),
      };
    throw fault;
  }
}

async function tableOf({ rows: kept, preview, requests }: RequestReading, signal: AbortSignal): Promise<Table> {
  const { columns, hasHeader } = preview!;
  const isOwn = planColumnsIn(columns) !== undefined;
  const owners: Omit<Row, 'cells'>[] = [];
  for (const request of requests) {
    if (request.intervals) owners.push({ booking: request.id });
    else request.alternatives.forEach((_, alternative) => owners.push({ booking: request.id, alternative }));
  }
  const rows: Row[] = [];
  await visitAll(kept!, signal, ([cells, fate]) =>
    rows.push({
      cells: isOwn ? cells.map(unguarded) : cells,
      ...(typeof fate === 'string' ? { skipped: fate } : owners[fate]),
    }),
  );
  return { columns, hasHeader, delimiter: kept!.delimiter, hasBom: kept!.encoding.hasBom, rows };
}

/** The reader finds these by itself, and a plan that left them out would be wrong. */
function refuseBeyondThePage({ options, requests }: RequestReading): void {
  const { budgets, capacities, closed, turnaround } = options as RequestOptions;
  const beyond = [
    budgets && 'most hours or most bookings',
    capacities && 'a quantity of each room',
    closed && 'closures of their own',
    typeof turnaround === 'object' && 'a turnaround for each room',
    requests.some((request) => waysOf(request).some((way) => !way.providers)) && 'further needs that name a kind',
  ].find(Boolean);
  if (beyond) throw new InputError(`The page cannot plan with ${beyond}. Take that column out, or use the command.`);
}

/** `whole` has the cells that were kept from the reader. */
async function listingOf(input: Input, reading: RequestReading, signal: AbortSignal, whole?: Table): Promise<Listing> {
  refuseBeyondThePage(reading);
  await pause(signal);
  let table = await tableOf(reading, signal);
  if (whole) {
    // A row with nothing left in it is no row to the reader.
    const isRead = ({ cells }: Row): boolean => cells.some((cell, at) => cell && !input.roles.unused.includes(at));
    const originals = whole.rows.filter(isRead);
    table = { ...whole, rows: table.rows.map((row, at) => ({ ...row, cells: originals[at].cells })) };
  }
  const roles = { ...reading.preview!.roles, ...input.roles };
  const { pinned = [], confirmed = [], ends, openingHours, turnaround } = reading.options;
  const promises = new Map<string, Booking['promise']>();
  for (const { request, ...place } of confirmed) promises.set(request, { ...place, isPinned: false });
  for (const { request, ...place } of pinned) promises.set(request, { ...place, isPinned: true });

  const rowsOf = await rowsByBooking(table, signal);
  const plan = roles.confirmed || roles.pinned ? undefined : planColumnsIn(table.columns);
  const bookings: Booking[] = [];
  await visitAll(reading.requests, signal, (request) => {
    const rows = rowsOf.get(request.id) ?? [];
    const cells = rows[0]?.cells ?? [];
    const label =
      roles.label
        ?.map((at) => cells[at] ?? '')
        .join(' ')
        .trim() || request.label;
    const quantity = roles.quantity && quantityIn(cells, roles.quantity, label, table.columns);
    if (quantity && !request.intervals)
      throw new InputError(
        `“${ROLES.quantity}” does not go with “${ROLES.alternative}” or “${ROLES.also}”. Leave one out.`,
      );
    bookings.push({
      ...request,
      label,
      rows: rows.map((row) => row.cells),
      wants: roles.wants ? nameIn(cells, roles.wants) : '',
      size: roles.size?.reduce((sum, at) => sum + (Number(cells[at]?.replace(',', '.')) || 0), 0),
      quantity,
      promise: plan ? promiseIn(rows, plan, quantity) : promises.get(request.id),
    });
  });

  const shared = reading.providers.filter(({ kind = '' }) => Object.hasOwn(input.beds, kind));
  const capacities =
    shared.length > 0 ? Object.fromEntries(shared.map(({ name, kind = '' }) => [name, input.beds[kind]])) : undefined;
  const notes = reading.notes.filter((note) => !plan || !note.includes('holds an earlier plan'));
  if (plan) notes.push(`The rooms are those of the plan in “${table.columns[plan.room]}”.`);
  if (roles.quantity)
    notes.push(`${counted(bookings.filter((each) => each.quantity).length, 'booking')} with several rooms or beds.`);
  notes.push(...skipNotes(reading.skipped));
  const rules = { ends, openingHours, turnaround, capacities };
  return { table, roles, bookings, rooms: reading.providers, rules, times: reading.times, notes };
}

export async function rowsByBooking({ rows }: Table, signal: AbortSignal): Promise<Map<string, Row[]>> {
  const found = new Map<string, Row[]>();
  await visitAll(rows, signal, (row) => {
    if (row.booking !== undefined && !found.get(row.booking)?.push(row)) found.set(row.booking, [row]);
  });
  return found;
}

/** Undefined for one, which a blank cell means too. */
function quantityIn(cells: Cells, parts: readonly number[], label: string, columns: Cells): number | undefined {
  const given = parts.filter((at) => cells[at]);
  const quantity = given.reduce((sum, at) => sum + Number(cells[at]), given.length > 0 ? 0 : 1);
  if (Number.isInteger(quantity) && quantity >= 1 && quantity <= MOST_QUANTITY)
    return quantity > 1 ? quantity : undefined;
  throw new InputError(
    `“${columns[given[0]]}” is “${given.map((at) => cells[at]).join(' + ')}” for ${label}. Give a whole number from 1 to ${MOST_QUANTITY}.`,
  );
}
