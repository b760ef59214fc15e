import type { Archive } from '../../source/zip';
import type { Sink } from '../../table/front';
import { Grid } from '../../table/grid';
import { readSheet } from './workbook';

export async function readWorkbook<Result>(
  archive: Archive,
  sheet: string | number | undefined,
  sink: Sink<Result>,
): Promise<Result> {
  const { rows, marks } = await readSheet(archive, { sheet, decimal: sink.options.decimal }, sink.notes);
  // Cells of text may spell numbers and dates in any way, so the grid is not canonical.
  const grid = new Grid(sink, { name: 'A table whose rows are counted as lines', marks });
  for (const [line, cells] of rows) grid.row(cells, line);
  return grid.finish();
}
