// From rows of cells to a graph. Every format but the project's own JSON comes through here.

import { selfLoop } from '../../model/faults';
import type { ReadOptions } from '../options';
import { type Reading, RowFault } from '../reading';
import type { Dialect } from '../table/front';
import { RowReader } from '../table/row-reader';
import { nameIn } from '../table/table';
import { parseCapacities } from './capacity';
import { Collector } from './collector';
import { describeLayout } from './describe';
import type { Layout } from './layout';
import { VertexChecks } from './vertex-checks';

export class EdgeReader extends RowReader<Reading> {
  private readonly collector: Collector;
  private readonly checks: VertexChecks;
  private readonly eachRow: boolean;
  private requests = 0;
  // Of the row parsed last.
  private u = '';
  private v = '';
  private weight = 1;

  constructor(
    private readonly layout: Layout,
    options: ReadOptions,
    dialect: Dialect,
  ) {
    super(layout, options, dialect);
    const { table, u, v, group } = layout;
    this.eachRow = u ? options.group === 'row' || (options.group === undefined && this.times.listsPairs) : !group;
    const kinds = table.hasHeader ? ([u ? table.spell(u) : 'request', table.spell(v)] as const) : (['u', 'v'] as const);
    const capacities = options.capacity === undefined ? undefined : parseCapacities(options.capacity);
    this.collector = new Collector({ kinds: layout.bipartite ? kinds : null, eachRow: this.eachRow, capacities });
    this.checks = new VertexChecks(layout, options);
  }

  protected parse(cells: string[]): RowFault | undefined {
    const { layout } = this;
    const u = (this.u = layout.u ? nameIn(cells, layout.u) : '');
    const v = (this.v = nameIn(cells, layout.v));
    if (!v || (layout.u && !u)) {
      const blank = [...(layout.u ?? []), ...layout.v].find((column) => !cells[column])!;
      return new RowFault(`its vertex in ${this.table.show([blank])} is missing. Fill it in.`);
    }
    if (u === v && !layout.bipartite)
      return new RowFault(`${selfLoop(u)} If they are different kinds of thing, give --bipartite.`);
    this.times.read(cells);
    if (!layout.weight) return undefined;
    this.weight = this.weightIn(cells, layout.weight);
    return undefined;
  }

  protected books(cells: readonly string[]): boolean {
    return this.checks.isBooked && (cells.length === 0 || nameIn(cells, this.layout.v) !== '');
  }

  protected collect(cells: string[], line: number): number {
    const { layout, collector, times, v } = this;
    const group = layout.group?.map((column) => cells[column] ?? '').join('\t');
    this.checks.see(cells, this.u, v, line);
    times.take();
    if (group !== undefined) collector.addGroup(group);
    if (layout.weight) collector.addWeight(this.weight, line);
    // A request stands in for the second party, and shares that vertex with no other edge.
    const u = layout.u ? this.u : group ? `${group} (${v})` : `request ${++this.requests}`;
    return collector.addRow(u, v, times.bounds, times.count);
  }

  protected build(notes: string[]): Reading {
    const { layout, table, skipped, times } = this;
    this.checks.finish();
    notes.push(...describeLayout(layout, this.eachRow, times.ends), ...this.notation.notes, ...table.warnings);
    const { graph, edgeOfRow } = this.collector.finish(times.ends, notes);
    this.kept?.renumber(edgeOfRow);
    return {
      graph,
      skipped,
      notes,
      times: times.kind,
      rows: this.kept,
      columns: table.columns,
      preview: table.preview(),
    };
  }
}
