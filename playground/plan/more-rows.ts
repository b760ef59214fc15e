import type { RequestReading } from '../../src/io';
import { blobOf } from '../ui/pauses';
import { type Input, ROLES } from './input';

/** The file with rows below it. It is written out as text, since a workbook or a zip cannot simply be added to. */
export async function withRows(input: Input, { rows, preview }: RequestReading, added: string): Promise<Input> {
  const { header, delimiter } = rows!;
  const quoted = (cell: string): string =>
    cell.includes(delimiter) || /["\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lineOf = (cells: readonly string[]): string => `${cells.map(quoted).join(delimiter)}\n`;
  function* lines(): Generator<string> {
    if (preview?.hasHeader) yield lineOf(header);
    for (const [cells] of rows!) yield lineOf(cells);
    // Cells that are copied from a spreadsheet come with tabs.
    for (const line of added.split('\n')) yield line.includes('\t') ? lineOf(line.split('\t')) : `${line}\n`;
  }
  // Some formats name their own columns, which the text no longer does.
  const roles = Object.entries(preview?.roles ?? {}).filter(([role]) => role in ROLES && role !== 'id');
  const options = { ...input.options, sheet: undefined, until: undefined };
  return { ...input, source: await blobOf(lines()), options, roles: { ...Object.fromEntries(roles), ...input.roles } };
}
