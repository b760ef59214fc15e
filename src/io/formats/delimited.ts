// Tables as text.

import { DELIMITERS, type DelimiterName, findDelimiter, findListDelimiter } from '../table/dialect';
import type { Sink } from '../table/front';
import { Grid } from '../table/grid';
import { RowSplitter } from '../table/splitter';
import type { Format } from './format';

export class DelimitedFormat<Result> implements Format<Result> {
  private readonly grid: Grid<Result>;
  private readonly splitter: RowSplitter;

  constructor(start: string, sink: Sink<Result>) {
    // Excel writes and obeys a first line such as "sep=;", which is then passed over as a title.
    const declared = Object.entries(DELIMITERS).find(([, character]) => start.startsWith(`sep=${character}\n`));
    const { countHeadings } = sink.front;
    const name =
      sink.options.delimiter ??
      (declared?.[0] as DelimiterName | undefined) ??
      (countHeadings ? findListDelimiter(start, countHeadings) : findDelimiter(start));
    const delimiter = DELIMITERS[name ?? 'tab'];
    this.grid = new Grid(sink, { name: name ? `A table separated by ${name}s` : 'A table of one column', delimiter });
    this.splitter = new RowSplitter(delimiter, this.grid);
  }

  push(chunk: string): void {
    this.splitter.push(chunk);
  }

  end(): Result {
    this.splitter.end();
    return this.grid.finish();
  }
}
