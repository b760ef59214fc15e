// How one file writes its numbers and times. What a single value leaves open is settled by the others.

import { InputError, show } from '../../graph/errors';
import type { ReadOptions } from '../options';
import { RowFault, type TimeKind } from '../reading';
import { DAY, type DateOrder, type Moment, parseMoment } from './dates';
import { type DecimalMark, infinityOf, plainNumber, smallWholeNumber, survives } from './numbers';

const KINDS: Record<TimeKind, string> = {
  number: 'a plain number',
  date: 'a date',
  clock: 'a clock time',
  weekday: 'a weekday and clock time',
};

/** Usual numbers, which need none of the rules below. */
const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;
const PLAIN_WHOLE = /^-\d+$/;

/** One of two conventions, which holds for the whole file. */
class Convention<Choice extends string> {
  private witness = '';

  constructor(
    public choice: Choice | undefined,
    private readonly flag: string,
    private readonly meanings: Record<Choice, string>,
  ) {}

  /** Records that a value can be read in one way only. Returns false where the user asked for the other way. */
  learn(choice: Choice, text: string, line: number): boolean {
    if (this.choice === undefined) [this.choice, this.witness] = [choice, `${show(text)} on line ${line}`];
    if (this.choice === choice || this.witness === '') return this.choice === choice;
    throw new InputError(
      `Line ${line}: ${show(text)} has ${this.meanings[choice]}, but ${this.witness} has ` +
        `${this.meanings[this.choice]}. Write all alike, or choose with ${this.flag}.`,
      { line },
    );
  }

  question(text: string, line: number): InputError {
    const choices = Object.entries(this.meanings).map(([choice, meaning]) => `${this.flag} ${choice} for ${meaning}`);
    const message = `${show(text)} can be read in two ways, and no other row settles it. Give ${choices.join(', or ')}.`;
    return new InputError(`Line ${line}: ${message}`, { line });
  }
}

/** A value that cannot be read until a convention is known. */
export interface Doubt {
  readonly convention: Pick<Convention<string>, 'choice' | 'question'>;
  readonly text: string;
  readonly line: number;
}

export class Notation {
  kind: TimeKind | undefined;
  /** Set by a value that was read as NaN for now. The caller clears it. */
  doubt: Doubt | undefined;
  /** The line being read. */
  line = 0;
  private readonly order: Convention<DateOrder>;
  private readonly mark: Convention<DecimalMark>;
  private readonly remarks: Partial<Record<'comma' | 'zone' | 'bare' | 'order' | 'rounded', string>> = {};

  /** `commaIsLikely` where the file comes from a place that may write 1.234 for a thousand and more. */
  constructor(
    options: ReadOptions,
    private readonly commaIsLikely: boolean,
  ) {
    this.order = new Convention(options.dateOrder, '--date-order', { dmy: 'the day first', mdy: 'the month first' });
    this.mark = new Convention(options.decimal, '--decimal', { point: 'a decimal point', comma: 'a decimal comma' });
  }

  get notes(): string[] {
    return Object.values(this.remarks);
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

  /** `wholeDay` makes a bare date stand for its last millisecond. */
  time(text: string, role: string, wholeDay = false): number {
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
    if (moment.kind === 'date' && !moment.zoned) this.remarks.zone = 'Dates without a zone are read as UTC.';
    if (!moment.bare || role !== 'end') return moment.time;
    this.remarks.bare ??= `A date alone as an end ${wholeDay ? 'includes' : 'is 00:00, and so leaves out'} that day.`;
    return wholeDay ? moment.time + DAY - 1 : moment.time;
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
  return (parseMoment(text, 'dmy') ?? parseMoment(text, 'mdy')) !== undefined;
}
