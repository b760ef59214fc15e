// How one file writes its numbers and times. What a single value leaves open is settled by the others.

import { InputError, OptionError, show } from '../../model/errors';
import type { ReadOptions } from '../options';
import { RowFault, type TimeKind } from '../reading';
import { Convention, type Doubt } from './convention';
import { DAY, parseAnyMoment, parseMoment } from './dates';
import type { DateOrder, Moment } from './moment';
import { type DecimalMark, infinityOf, plainNumber, smallWholeNumber, survives } from './numbers';
import { type Zone, remarkOnAbbreviation, zoneNamed } from './zones';

const KINDS: Record<TimeKind, string> = {
  number: 'a plain number',
  date: 'a date',
  clock: 'a clock time',
  weekday: 'a weekday and clock time',
};

/** Usual numbers, which need none of the rules below. */
const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;
const PLAIN_WHOLE = /^-\d+$/;

export class Notation {
  kind: TimeKind | undefined;
  /** Set by a value that was read as NaN for now. The caller clears it. */
  doubt: Doubt | undefined;
  /** The line being read. */
  line = 0;
  /** The first time that stated its own zone. */
  firstZoned: string | undefined;
  /** Of times that state none. */
  readonly zone: Zone | undefined;
  private readonly zoneRemark: string;
  private readonly order: Convention<DateOrder>;
  private readonly mark: Convention<DecimalMark>;
  private readonly remarks: Partial<Record<'comma' | 'zone' | 'bare' | 'order' | 'rounded', string>> = {};
  private readonly abbreviations = new Set<string>();

  /** `commaIsLikely` where the file comes from a place that may write 1.234 for a thousand and more. */
  constructor(
    options: ReadOptions,
    private readonly commaIsLikely: boolean,
  ) {
    this.zone = options.zone === undefined ? undefined : zoneNamed(options.zone);
    if (options.zone !== undefined && !this.zone) {
      throw new OptionError(`--zone is ${show(options.zone)}, which is no zone. Give a name such as Europe/Berlin.`);
    }
    this.zoneRemark = `Dates without a zone are read as ${options.zone ?? 'UTC'}.`;
    this.order = new Convention(options.dateOrder, 'dateOrder', { dmy: 'the day first', mdy: 'the month first' });
    this.mark = new Convention(options.decimal, 'decimal', { point: 'a decimal point', comma: 'a decimal comma' });
  }

  get notes(): string[] {
    return [...Object.values(this.remarks), ...this.abbreviations];
  }

  get hasDecimalComma(): boolean {
    return this.mark.choice ? this.mark.choice === 'comma' : this.commaIsLikely;
  }

  /** Returns undefined where the text is no number. */
  number(text: string): number | undefined {
    const whole = smallWholeNumber(text);
    if (whole >= 0) return whole;
    const isPoint = this.mark.choice === 'point';
    if (text.length <= 15 && (isPoint ? PLAIN_DECIMAL : PLAIN_WHOLE).test(text)) return Number(text);
    if (text.startsWith('−')) text = `-${text.slice(1)}`;
    let plain = plainNumber(text, 'point');
    if (
      text.includes(',') ||
      (text.includes('.') && (plain === undefined || this.commaIsLikely || this.mark.choice !== 'point'))
    ) {
      const withComma = plainNumber(text, 'comma');
      const isPlainlyPoint = !this.commaIsLikely && !text.includes(',') && this.mark.choice === undefined;
      if (plain === undefined && withComma === undefined) return undefined;
      if (plain === undefined || withComma === undefined || isPlainlyPoint) {
        if (!this.mark.learn(plain === undefined ? 'comma' : 'point', text, this.line)) return undefined;
      } else if (this.mark.choice === undefined) return this.waitFor(this.mark, text);
      if (this.mark.choice === 'comma') {
        plain = withComma;
        this.remarks.comma = 'Numbers have a decimal comma.';
      }
    }
    if (plain === undefined) return infinityOf(text);
    const value = Number(plain);
    if (!Number.isFinite(value)) return undefined;
    if (!survives(plain, value)) this.wouldRound(text, /^[+-]?\d+$/.test(plain));
    return value;
  }

  /** `wholeDay` makes a bare date stand for its last millisecond. `shift` moves a time by whole days of the calendar. */
  time(text: string, role: string, wholeDay = false, shift = 0): number {
    let moment = this.kind === 'date' ? this.moment(text) : undefined;
    const number = moment ? undefined : this.number(text);
    if (number !== undefined) {
      if (this.kind !== 'number' && Math.abs(number) !== Infinity) this.expectKind('number', text, role);
      return number;
    }
    moment ??= this.moment(text);
    if (!moment) {
      if (text === '') throw new RowFault(`its ${role} is missing. Fill it in.`);
      const order = this.order.choice ? ` (read as ${this.order.choice})` : '';
      throw new RowFault(
        `its ${role} is ${show(text)}, which is no time${order}. Write a number, or a date such as 2024-03-15 09:30.`,
      );
    }
    this.expectKind(moment.kind, text, role);
    if (moment.rounded) this.wouldRound(text, false);
    const isLocal = moment.kind === 'date' && !moment.zoned;
    if (isLocal) this.remarks.zone = this.zoneRemark;
    else if (moment.zoned) this.firstZoned ??= text;
    const remark = moment.zoned && text[text.length - 1] !== 'Z' ? remarkOnAbbreviation(text) : undefined;
    if (remark) this.abbreviations.add(remark);
    if (moment.bare && role === 'end') {
      this.remarks.bare ??= `A date alone as an end ${wholeDay ? 'includes' : 'is 00:00, and so leaves out'} that day.`;
    }
    const time = moment.time + shift + (moment.bare && wholeDay ? DAY - 1 : 0);
    return isLocal && this.zone ? this.zone.fromWall(time) : time;
  }

  /** A value that is not read may still show the order of day and month, or the decimal mark. */
  learnFrom(text: string): void {
    const { doubt } = this;
    if (this.order.choice === undefined) this.moment(text);
    if (this.mark.choice === undefined) this.number(text);
    this.doubt = doubt;
  }

  private moment(text: string): Moment | undefined {
    const known = this.order.choice;
    const moment = parseMoment(text, known ?? 'dmy');
    if (moment && (known || !moment.ordered)) {
      if (moment.ordered) this.remarks.order ??= `Dates have the ${known === 'dmy' ? 'day' : 'month'} first.`;
      return moment;
    }
    const otherOrder = known === 'mdy' ? 'dmy' : 'mdy';
    const other = parseMoment(text, otherOrder);
    if (moment && other)
      return moment.time === other.time ? moment : { ...moment, time: this.waitFor(this.order, text) };
    if (!moment && !other) return undefined;
    return this.order.learn(moment ? 'dmy' : otherOrder, text, this.line) ? this.moment(text) : undefined;
  }

  private waitFor(convention: Doubt['convention'], text: string): number {
    this.doubt ??= { convention, text, line: this.line };
    return NaN;
  }

  private expectKind(kind: TimeKind, text: string, role: string): void {
    if ((this.kind ??= kind) === kind) return;
    throw new RowFault(
      `its ${role} ${show(text)} is ${KINDS[kind]}, but an earlier time is ${KINDS[this.kind]}. Write all alike.`,
    );
  }

  private wouldRound(text: string, isWhole: boolean): void {
    const { line } = this;
    if (isWhole) {
      throw new InputError(
        `Line ${line}: ${text} has too many digits for a double, and would be rounded. ` +
          `Subtract a common origin from all times, or use a coarser unit.`,
        { line },
      );
    }
    this.remarks.rounded ??= `Some values are rounded to the nearest double, first ${show(text)} on line ${line}.`;
  }
}

/** Whether a cell could be a time at all, under any convention. */
export function isTimeLike(text: string): boolean {
  if ((plainNumber(text, 'point') ?? plainNumber(text, 'comma')) !== undefined || /^<?[[(].*\d/.test(text)) return true;
  return parseAnyMoment(text) !== undefined;
}
