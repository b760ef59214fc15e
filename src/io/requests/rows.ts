// From rows of cells to requests.

import { addDecimals } from '../../model/doubles';
import { InputError, OptionError, show } from '../../model/errors';
import { finiteExtent } from '../../model/requests/ways';
import type { Fate } from '../kept-rows';
import type { Scale } from '../providers/hours';
import { RowFault } from '../reading';
import { describeEnds, describeRole, describeTimes, describeUnused } from '../table/describe';
import type { Dialect } from '../table/front';
import { MISSING } from '../table/profile';
import { RowReader } from '../table/row-reader';
import type { TimeOptions } from '../table/row-times';
import { type Parts, nameIn } from '../table/table';
import { isJsonText, isPlural, jsonList, namesIn } from '../values/lists';
import { type Amounts, RowAmounts } from './amounts';
import { RequestChecks } from './checks';
import { type Draft, Drafts, type RowKeys } from './drafts';
import type { Layout } from './layout';
import { WORTH } from './names';
import { type AnyRequestReadOptions, parseLength, parseNow, storedPlanIn } from './options';
import type { AnyRequestReading } from './reading';
import { resolve } from './resolve';
import { type Stock, meansAny } from './stock';
import { type Supply, supplyOptions } from './supply';
import { ampleStock, checkWished, wishedStock } from './wishes';

const SMALL_WEIGHT = 'Give it a small weight, such as 0.01, to have it served where there is room.';

export class RequestReader extends RowReader<AnyRequestReading> {
  private readonly drafts = new Drafts();
  private readonly checks: RequestChecks;
  private readonly amounts: RowAmounts;
  /** Of the row parsed last. */
  private parsed!: Amounts & Pick<Draft, 'weight'>;

  constructor(
    private readonly layout: Layout,
    private readonly supply: Supply,
    protected override readonly options: TimeOptions & AnyRequestReadOptions,
    dialect: Dialect,
  ) {
    super(layout, layout.work ? { ...options, durationUnit: undefined } : options, dialect);
    this.amounts = new RowAmounts(layout, this.times, this.notation, options);
    if (layout.work && layout.times.days)
      throw new OptionError('--step cannot go with rows that repeat on weekdays. Give each day a row of its own.');
    if ((layout.size || options.shared) && !supply.stock?.hasSizes)
      throw new OptionError(
        `--${layout.size ? 'size' : 'shared'} is given, but no provider has a size. Give --providers FILE with a column of sizes.`,
      );
    this.checks = new RequestChecks(layout, options, supply);
  }

  protected parse(cells: string[]): RowFault | undefined {
    const { layout, table } = this;
    if (layout.id && !nameIn(cells, layout.id))
      return new RowFault(`its id in ${table.show(layout.id)} is missing. Fill it in.`);
    if (layout.wants && !nameIn(cells, layout.wants) && layout.wants.some((column) => cells[column]))
      return new RowFault(`a part of its wish in ${table.show(layout.wants)} is missing. Fill it in.`);
    for (const parts of [layout.wants, layout.also]) {
      const cell = parts ? nameIn(cells, parts) : '';
      if (isJsonText(cell) && !jsonList(cell) && !this.supply.stock?.nameOf(cell))
        return new RowFault(`${show(cell)} in ${table.show(parts!)} is JSON, and no name. Write the name alone.`);
    }
    this.times.read(cells);
    const weight = layout.weight && this.weightIn(cells, layout.weight, true);
    if (weight === 0 && [layout.pinned, layout.confirmed].some((parts) => parts && nameIn(cells, parts)))
      return new RowFault(`its weight is 0, but it has been promised a place. ${SMALL_WEIGHT}`);
    if (weight === 0 && (layout.id || this.groupIn(cells))) return new RowFault(`its weight is 0. ${SMALL_WEIGHT}`);
    this.parsed = { weight, ...this.amounts.read(cells) };
    return undefined;
  }

  protected books(): boolean {
    return true;
  }

  protected collect(cells: string[], line: number): Fate {
    const { layout, drafts, times, parsed: amounts } = this;
    if (amounts.weight === 0) {
      const reason = `its weight is 0, so it adds nothing and gets no provider. ${SMALL_WEIGHT}`;
      this.skipped.push({ line, reason });
      this.tally.add('Rows with a weight of 0 are left out, and get no provider', line);
      return reason;
    }
    const text = (parts: Parts | undefined): string => (parts ? nameIn(cells, parts) : '');
    const provider = (parts: Parts | undefined): string => {
      const name = text(parts);
      const isBlank = name === '' || MISSING.test(name) || meansAny(name);
      return isBlank ? (this.supply.stock?.nameOf(name) ?? '') : name;
    };
    const wish = text(layout.wants);
    const [also, pinned, confirmed] = [provider(layout.also), provider(layout.pinned), provider(layout.confirmed)];
    const intervals = times.intervals();
    this.checks.see(cells, wish, line);
    this.checks.seeLength(cells, intervals[0], times.kind);
    times.take();
    // `assign` has no turnaround for one request, so the request lasts that much longer.
    if (amounts.turnaround > 0) for (const span of intervals) span[1] = addDecimals(span[1], amounts.turnaround);
    const turnaround = layout.work ? amounts.turnaround : 0;
    const row = { ...amounts, line, intervals, wish, also, pinned, confirmed, turnaround };
    return drafts.add(this.keysOf(cells, line), row);
  }

  private groupIn(cells: readonly string[]): string {
    const group = this.layout.together ? nameIn(cells, this.layout.together) : '';
    return MISSING.test(group) ? '' : group;
  }

  private keysOf(cells: readonly string[], line: number): RowKeys {
    const { layout, table } = this;
    const { requests } = this.drafts;
    const [id, label, alternative = ''] = [layout.id, layout.label, layout.alternative].map(
      (parts) => parts && nameIn(cells, parts),
    );
    const group = this.groupIn(cells);
    // Group 7 is not the request whose id is 7.
    const ofGroup = id === undefined ? group : group && `${table.spell(layout.together!)} ${group}`;
    let request = ofGroup || (id ?? (label ? `${label} (line ${line})` : `line ${line}`));
    // JSON may have all its records on one line.
    if (!group && id === undefined && requests.has(request)) request += ` #${requests.size + 1}`;
    return { request, label: label || request, alternative, id };
  }

  protected build(notes: string[]): AnyRequestReading {
    const { layout, table, supply, drafts, times, options } = this;
    const [skipped] = this.skipped;
    if (drafts.requests.size === 0 && skipped)
      throw new InputError(`No row is left. Line ${skipped.line}: ${skipped.reason}`);
    if (drafts.requests.size === 0) throw new InputError('The file has only a header. Add a row for each request.');
    this.checks.finish(drafts);
    const given = (flag: 'step' | 'turnaround'): number | undefined =>
      options[flag] === undefined ? undefined : parseLength(flag, options[flag], times.kind);
    const [step, turnaround] = [given('step'), layout.turnaround ? undefined : given('turnaround')];
    const { stock, isStockOpen } = this.findStock(turnaround);
    const needsAll = options.resource !== undefined && options.wants === undefined && !isStockOpen;
    const extras = this.extras();
    const kinds = extras.filter((word) => stock.nameOf(word) === undefined && stock.listsKind(word));
    if (stock.setAside(kinds) && drafts.all().some(({ wish }) => wish === ''))
      table.warnings.push(
        `A row that wants any provider gets none of the kinds that --also names, such as ${show(kinds[0])}.`,
      );
    const wording = { hasAlternatives: Boolean(layout.alternative ?? layout.also), needsAll, extras, step };
    const { requests, pinned, confirmed, shares, warnings } = resolve(drafts, stock, wording);
    this.checks.tellOfLists(new Set(drafts.all().map(({ wish }) => wish)), stock, needsAll);
    const scale: Scale = { kind: times.kind, ends: times.ends, extent: finiteExtent(requests) ?? [0, 0] };
    const limits = supplyOptions(
      { ...supply, stock },
      { scale, notation: this.notation, turnaround, extras, isGiven: supply.stock !== undefined },
      table.warnings,
    );
    if (layout.turnaround && (limits.openingHours ?? limits.closed ?? limits.budgets))
      table.warnings.push(
        "A row's own turnaround must end before its provider closes, and counts towards its most hours.",
      );
    const stored = storedPlanIn(options);
    if (stored) this.checks.tellOfCancelled(stored, drafts);
    const now = options.now === undefined ? undefined : parseNow(options.now, this.notation);
    notes.push(
      ...this.describe(),
      ...(supply.notes ?? []),
      ...(supply.closures?.notes ?? []),
      ...this.notation.notes,
      ...table.warnings,
      ...warnings,
    );
    this.kept?.renumber(drafts.positions());
    const { zone, firstZoned, hasDecimalComma } = this.notation;
    return {
      requests,
      options: {
        ends: times.ends,
        ...limits,
        ...(layout.pinned && { pinned }),
        ...(layout.confirmed && { confirmed }),
        ...(stored && { confirmed: stored }),
        ...(now !== undefined && { now }),
      },
      providers: stock.providers,
      times: times.kind,
      notes,
      skipped: this.skipped,
      rows: this.kept,
      earlierPlan: layout.earlierPlan,
      unmet: stock.unmet,
      preview: table.preview(),
      ...(shares.size > 0 && { shares }),
      ...(layout.work && { style: { zone, firstZoned, hasDecimalComma } }),
      ...(isStockOpen && { isStockOpen }),
    };
  }

  /** The given stock, or else the one that the rows imply. */
  private findStock(turnaround = 0): { stock: Stock; isStockOpen: boolean } {
    const { layout, options, supply } = this;
    if (supply.stock) return { stock: supply.stock, isStockOpen: false };
    const drafts = this.drafts.all();
    const wished = wishedStock(layout, drafts, options);
    const holdsEnd = this.times.ends === 'inclusive';
    const ample = options.fewest ? ampleStock(layout, drafts, wished, options, { turnaround, holdsEnd }) : undefined;
    if (!ample) checkWished(layout, wished, options.wants !== undefined, () => this.checks.namingColumns());
    return { stock: ample ?? wished, isStockOpen: ample !== undefined };
  }

  private extras(): string[] {
    const { also, naming, table } = this.layout;
    if (!also) return [];
    // A tutor may be "Lee, Jo". Things are listed more often than not.
    const isOne = naming.isProvider(also[0]) && !isPlural(table.words[also[0]]);
    return namesIn(
      this.drafts.all().map((draft) => draft.also),
      { sureMarks: isOne ? /[;|]/ : /./s },
    );
  }

  private describe(): string[] {
    const { layout, table } = this;
    const roles = [
      ...describeRole(table, 'names from', layout.label),
      ...describeRole(table, 'wishes from', layout.wants),
      ...describeRole(table, 'quantity from', layout.quantity, ' plus '),
      ...describeRole(table, layout.quantity ? 'size at each provider from' : 'size from', layout.size, ' plus '),
      ...describeTimes({ ...layout, times: { ...layout.times, ...layout.work } }),
      ...describeRole(table, 'turnaround from', layout.turnaround, ' plus '),
      ...describeRole(table, 'further needs from', layout.also),
      ...describeRole(table, 'pins from', layout.pinned),
      ...describeRole(table, 'confirmed places from', layout.confirmed),
    ].join(', ');
    const choices = layout.alternative ? `, with an alternative for each ${table.show(layout.alternative)}` : '';
    const key = layout.together ?? layout.id;
    const parts = layout.together ? `, each with its own provider${layout.weight ? ' and adding its weight' : ''}` : '';
    const windows = layout.work
      ? `, which begins at a step of ${this.options.step} within ${key ? 'one of its windows' : 'its window'}`
      : '';
    const rows =
      (key ? `The rows of one ${table.show(key)} are one request${parts}${choices}` : 'Each row is one request') +
      windows;
    return [
      `${roles[0].toUpperCase()}${roles.slice(1)}.`,
      `${rows}${layout.wants ? '' : ', for any provider'}. ${describeEnds(layout.times, this.times.ends)}`,
      ...describeUnused(layout, WORTH),
    ];
  }
}
