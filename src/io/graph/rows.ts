// From rows of cells to a graph. Every format but the project's own JSON comes through here.

import { InputError, show } from '../../graph/errors';
import { badWeight, isWeight, selfLoop } from '../../graph/faults';
import { Collector } from '../collector';
import { KeptRows } from '../kept-rows';
import type { ReadOptions } from '../options';
import { type Reading, RowFault, type SkippedRow } from '../reading';
import { type Doubt, Notation } from '../values/notation';
import { describeLayout } from '../table/describe';
import type { Dialect, Row, Sample } from '../table/front';
import type { Layout } from '../table/layout';
import { RowTimes } from '../table/row-times';

export class RowReader {
  private readonly notation: Notation;
  private readonly times: RowTimes;
  private readonly collector: Collector;
  private readonly eachRow: boolean;
  private readonly skipped: SkippedRow[] = [];
  private readonly kept: KeptRows | undefined;
  /** Rows wait here, in order, from the first that is in doubt until a later one settles it. */
  private waiting: { doubt: Doubt; rows: Row[] } | undefined;
  private placeholder: string | undefined;

  constructor(
    private readonly layout: Layout,
    sample: Sample,
    private readonly options: ReadOptions,
    dialect: Dialect,
  ) {
    const { columns, hasHeader, u, v } = layout;
    this.notation = new Notation(options, dialect.delimiter === ';');
    this.times = new RowTimes(layout, this.notation, sample, options.ends);
    this.eachRow = options.group === 'row' || (options.group === undefined && this.times.listsPairs);
    const kinds = hasHeader ? ([columns[u], columns[v]] as const) : (['u', 'v'] as const);
    this.collector = new Collector({ kinds: layout.bipartite ? kinds : null, eachRow: this.eachRow });
    if (options.keepRows) this.kept = new KeptRows(columns, dialect);
  }

  read(cells: string[] | RowFault, line: number): void {
    const { notation } = this;
    notation.line = line;
    const weight = cells instanceof RowFault ? cells : this.parse(cells);
    if (notation.doubt || this.waiting) return this.wait([cells, line]);
    const fate = weight instanceof RowFault ? this.skip(weight, line) : this.collect(cells as string[], weight, line);
    this.kept?.add(cells instanceof RowFault ? [] : cells, fate);
  }

  finish(notes: string[]): Reading {
    const { waiting, layout, skipped, notation, times } = this;
    if (waiting) throw waiting.doubt.convention.question(waiting.doubt.text, waiting.doubt.line);
    notes.push(...describeLayout(layout, this.eachRow, times.ends), ...notation.notes);
    if (this.placeholder) notes.push(this.placeholder);
    const { graph, edgeOfRow } = this.collector.finish(times.ends, notes);
    this.kept?.renumber(edgeOfRow);
    if (graph.edgeCount === 0 && skipped.length > 0) {
      const [{ line, reason }] = skipped;
      throw new InputError(`No row is valid. Line ${line}: ${reason}`, { line });
    }
    return { graph, skipped, notes, times: notation.kind ?? 'number', rows: this.kept, columns: layout.columns };
  }

  /** Leaves the row's intervals in `times`, and returns its weight. */
  private parse(cells: string[]): number | RowFault {
    const { layout } = this;
    const width = layout.columns.length;
    if (layout.hasHeader && cells.length > width && cells.slice(width).some((cell) => cell !== '')) {
      return new RowFault(
        `it has ${cells.length} cells, and the header has ${width}. Quote cells that hold the delimiter.`,
      );
    }
    const u = cells[layout.u];
    const v = cells[layout.v];
    if (!u || !v)
      return new RowFault(`its vertex in ${show(layout.columns[u ? layout.v : layout.u])} is missing. Fill it in.`);
    if (u === v && !layout.bipartite)
      return new RowFault(`${selfLoop(u)} If they are different kinds of thing, give --bipartite.`);
    try {
      this.times.read(cells);
    } catch (fault) {
      if (fault instanceof RowFault) return fault;
      throw fault;
    }
    if (layout.weight === undefined) return 1;
    const weight = this.notation.number(cells[layout.weight] ?? '');
    return isWeight(weight) ? weight : new RowFault(badWeight(cells[layout.weight] ?? ''));
  }

  private wait(row: Row): void {
    const waiting = (this.waiting ??= { doubt: this.notation.doubt!, rows: [] });
    this.notation.doubt = undefined;
    waiting.rows.push(row);
    if (waiting.doubt.convention.choice === undefined) return;
    this.waiting = undefined;
    for (const [cells, line] of waiting.rows) this.read(cells, line);
  }

  private skip({ reason }: RowFault, line: number): string {
    if (!this.options.skipInvalid)
      throw new InputError(`Line ${line}: ${reason} --skip-invalid leaves such rows out.`, { line });
    this.skipped.push({ line, reason });
    return reason;
  }

  private collect(cells: string[], weight: number, line: number): number {
    const { layout, collector, times } = this;
    const u = cells[layout.u];
    const v = cells[layout.v];
    if (isPlaceholder(u) || isPlaceholder(v)) {
      this.placeholder ??= `${show(isPlaceholder(u) ? u : v)} is read as the name of a vertex, first on line ${line}.`;
    }
    if (layout.group !== undefined) collector.addGroup(cells[layout.group] ?? '');
    if (layout.weight !== undefined) collector.addWeight(weight, line);
    return collector.addRow(u, v, times.bounds, times.count);
  }
}

function isPlaceholder(name: string): boolean {
  if (name.length > 4 || name.charCodeAt(0) < 65) return false;
  return name === 'NA' || name === 'N/A' || name === 'NULL' || name === 'null' || name === 'NaN';
}
