// The columns of a table: their names, their profiles, and which of them have a role.

import { show } from '../../model/errors';
import type { Column } from '../options';
import { type Choice, Question, withChoices } from '../question';
import type { Preview } from '../reading';
import type { Sample } from './front';
import { wordsOf } from './names';
import { type Profile, profileOf } from './profile';

/** The columns that together give one value. */
export type Parts = readonly number[];

const PREVIEWED_ROWS = 20;
const SHOWN_COLUMNS = 30;

/** The columns cannot be told. It carries them, so that a form can offer them. */
export class ColumnsError extends Question {
  readonly columns: readonly string[];

  constructor(problem: string, choices: readonly Choice[], table: Table) {
    super(problem, choices);
    const { header, rows } = table.sample;
    const shown = (header ?? rows[0] ?? []).slice(0, SHOWN_COLUMNS).map((cell, at) => `${at + 1} ${show(cell)}`);
    this.message += ` ${header ? 'The columns are' : 'There is no header, and the first row is'}: ${shown.join(', ')}.`;
    this.columns = table.columns;
    this.preview = table.preview();
  }
}

export class Table {
  /** The header, or positions as text where there is none. */
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  /** Each column's name as lower-case words with a space between them. */
  readonly words: readonly string[];
  /** The columns of each role, under the name of its option. */
  readonly roles: Record<string, Parts> = {};
  readonly warnings: string[] = [];
  private rows: readonly string[][];
  private profiles: Profile[] = [];

  constructor(readonly sample: Sample) {
    const width = sample.rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    this.columns = sample.header ?? Array.from({ length: width }, (_, column) => `column ${column + 1}`);
    this.hasHeader = sample.header !== undefined;
    this.words = this.columns.map((name) => (this.hasHeader ? wordsOf(name).join(' ') : '?'));
    this.rows = sample.rows;
  }

  /** Judges the columns by these rows alone, if the sample has any. */
  narrow(keeps: (cells: string[]) => boolean): void {
    const kept = this.rows.filter(keeps);
    if (kept.length > 0) [this.rows, this.profiles] = [kept, []];
  }

  cells(column: number): string[] {
    return this.rows.map((cells) => cells[column] ?? '');
  }

  profile(column: number): Profile {
    return (this.profiles[column] ??= profileOf(this.cells(column)));
  }

  /** Gives the columns a role, and returns them. */
  assign<Given extends Parts | undefined>(role: string, parts: Given): Given {
    if (parts) this.roles[role] = parts;
    return parts;
  }

  /** The columns that have no role yet, and whose names match. */
  unused(name = /(?:)/): number[] {
    const used = new Set(Object.values(this.roles).flat());
    return this.words.flatMap((words, column) => (!used.has(column) && name.test(words) ? [column] : []));
  }

  /** Finds the columns that an option names, and gives them its role. */
  take(flag: string, wanted: Column | undefined): Parts | undefined {
    return wanted === undefined ? undefined : this.assign(flag, this.locate(flag, wanted));
  }

  locate(flag: string, wanted: Column): Parts {
    const whole = this.find(flag, wanted);
    const names = whole === undefined ? String(wanted).split('+') : [];
    const parts = names.map((name) => {
      const column = this.find(flag, name.replace(/^#(?=\d+$)/, ''));
      if (column !== undefined) return column;
      const lengths = flag === 'duration' ? ', and no length such as 3600 or 90m' : '';
      const which = names.length > 1 ? `in which ${show(name)}` : 'which';
      throw this.fault(
        `--${flag} is ${show(wanted)}, ${which} is no column${lengths}. Give a name or a position from 1.`,
      );
    });
    return whole === undefined ? parts : [whole];
  }

  /** As an option would name the columns. */
  spell(parts: Parts): string {
    const isClear = (name: string): boolean =>
      this.hasHeader && name !== '' && this.columns.indexOf(name) === this.columns.lastIndexOf(name);
    return parts.map((column) => (isClear(this.columns[column]) ? this.columns[column] : column + 1)).join('+');
  }

  /** As a sentence names the columns. */
  show(parts: Parts, joint = ' with '): string {
    return parts.map((column) => (this.hasHeader ? show(this.columns[column]) : this.columns[column])).join(joint);
  }

  fault(problem: string, choices: readonly Choice[] = []): ColumnsError {
    return new ColumnsError(problem, choices, this);
  }

  /** Asks where the reading was guessed. Where the user chose it, it may be right, so `asChosen` is kept with a warning. */
  doubt(isChosen: boolean, problem: string, others: readonly Choice[], asChosen: Choice): void {
    if (isChosen || this.sample.isSettled) this.warnings.push(withChoices(problem, others));
    else throw Object.assign(new Question(problem, [...others, asChosen]), { preview: this.preview() });
  }

  preview(): Preview {
    const { columns, hasHeader, roles } = this;
    const kindOf = (column: number): Profile['kind'] => this.profile(column).kind;
    return { columns, hasHeader, roles, kindOf, rows: this.sample.rows.slice(0, PREVIEWED_ROWS) };
  }

  private find(flag: string, wanted: Column): number | undefined {
    const header = typeof wanted === 'string' ? (this.sample.header ?? []) : [];
    const name = String(wanted).trim();
    const where = (same: (cell: string) => boolean): number[] =>
      header.flatMap((cell, column) => (same(cell) ? [column] : []));
    let found = where((cell) => cell === name);
    if (found.length === 0) found = where((cell) => cell.toLowerCase() === name.toLowerCase());
    if (found.length > 1) throw this.fault(`Several columns are named ${show(name)}. Give --${flag} a position.`);
    return found[0] ?? (/^[1-9]\d*$/.test(name) && Number(name) <= this.columns.length ? Number(name) - 1 : undefined);
  }
}

/** A name of one or several parts. It is empty where any part is. */
export function nameIn(cells: readonly string[], parts: Parts): string {
  if (parts.length === 1) return cells[parts[0]] ?? '';
  // Quotes keep "A B" with "C" apart from "A" with "B C".
  const quoted = (name: string, at: number): string => (at > 0 && /[ "]/.test(name) ? JSON.stringify(name) : name);
  return parts.every((column) => cells[column]) ? parts.map((column, at) => quoted(cells[column], at)).join(' ') : '';
}
