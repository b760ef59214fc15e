// Gathers rows that have passed their checks into requests and their alternatives.

import { InputError, show } from '../../model/errors';
import type { Span } from '../providers/spans';
import { folded } from '../values/lists';

/** One alternative of a request, or the whole of one that has none. Texts are empty where the file has none. */
export interface Draft {
  readonly line: number;
  readonly intervals: Span[];
  readonly wish: string;
  readonly also: string;
  readonly weight: number | undefined;
  size: number | undefined;
  pinned: string;
  confirmed: string;
}

export interface DraftRequest {
  readonly label: string;
  readonly alternatives: Map<string, Draft>;
}

const AGREED = { wish: 'wish', also: 'further need', weight: 'weight', pinned: 'pin', confirmed: 'confirmed provider' };

export class Drafts {
  /** By id, in the order of the file. */
  readonly requests = new Map<string, DraftRequest>();
  private readonly ofRow: Draft[] = [];

  /** Returns the row's number. */
  add(id: string, label: string, alternative: string, row: Draft): number {
    let request = this.requests.get(id);
    if (!request) this.requests.set(id, (request = { label, alternatives: new Map() }));
    const draft = request.alternatives.get(alternative);
    if (draft) join(draft, row, id);
    else request.alternatives.set(alternative, row);
    return this.ofRow.push(draft ?? row) - 1;
  }

  all(): Draft[] {
    return [...this.requests.values()].flatMap(({ alternatives }) => [...alternatives.values()]);
  }

  /** For each row, the position of its draft among all. */
  positions(): Int32Array {
    const positions = new Map(this.all().map((draft, position) => [draft, position]));
    return Int32Array.from(this.ofRow, (draft) => positions.get(draft)!);
  }
}

function join(draft: Draft, row: Draft, id: string): void {
  // A promise need stand on only one row of a request.
  for (const role of ['pinned', 'confirmed'] as const) {
    draft[role] ||= row[role];
    row[role] ||= draft[role];
  }
  for (const field of Object.keys(AGREED) as (keyof typeof AGREED)[]) {
    if (folded(String(draft[field])) === folded(String(row[field]))) continue;
    throw new InputError(
      `Line ${row.line}: the ${AGREED[field]} of ${show(id)} is ${show(row[field])}, but ${show(draft[field])} on line ` +
        `${draft.line}. Rows that are served together must agree. Correct one, or tell them apart with --id or --alternative.`,
      { line: row.line },
    );
  }
  if (row.size !== undefined) draft.size = Math.max(draft.size ?? 0, row.size);
  for (const interval of row.intervals) draft.intervals.push(interval);
}
