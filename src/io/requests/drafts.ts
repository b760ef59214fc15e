// Gathers rows that have passed their checks into requests, their alternatives, and the parts of those.

import { InputError, show } from '../../model/errors';
import type { Span } from '../providers/spans';
import { folded } from '../values/lists';

/** A row, or the rows that one provider serves. Texts are empty where the file has none. */
export interface Draft {
  readonly line: number;
  /** Each runs on for its row's turnaround. They are windows where there is a duration. */
  readonly intervals: Span[];
  readonly duration: number | undefined;
  /** What follows the duration. It is 0 where there is none. */
  readonly turnaround: number;
  readonly wish: string;
  readonly also: string;
  readonly quantity: number;
  readonly weight: number | undefined;
  size: number | undefined;
  pinned: string;
  confirmed: string;
  /** The one that an earlier plan chose. */
  start: number | undefined;
}

export interface DraftRequest {
  readonly label: string;
  /** The parts of each, which are served all or none. */
  readonly alternatives: Map<string, Draft[]>;
}

export interface RowKeys {
  readonly request: string;
  readonly label: string;
  readonly alternative: string;
  /** Rows that agree in this and in their alternative are one part. Without it, a row is a part alone. */
  readonly id: string | undefined;
}

const AGREED = {
  ...{ wish: 'wish', also: 'further need', weight: 'weight', quantity: 'quantity', duration: 'duration' },
  turnaround: 'turnaround',
  ...{ pinned: 'pin', confirmed: 'confirmed provider', start: 'chosen start' },
};

export class Drafts {
  /** By id, in the order of the file. */
  readonly requests = new Map<string, DraftRequest>();
  private readonly byId = new Map<string, { draft: Draft; request: string }>();
  private readonly ofRow: Draft[] = [];
  private listed: Draft[] | undefined;

  /** Returns the row's number. */
  add({ request, label, alternative, id }: RowKeys, row: Draft): number {
    const key = id === undefined ? undefined : JSON.stringify([id, alternative]);
    const earlier = key === undefined ? undefined : this.byId.get(key);
    if (earlier) {
      if (earlier.request !== request) {
        throw new InputError(
          `Line ${row.line}: ${show(id)} is in another group on line ${earlier.draft.line}. Give all its rows the same.`,
          { line: row.line },
        );
      }
      join(earlier.draft, row, id!);
      return this.ofRow.push(earlier.draft) - 1;
    }
    this.listed = undefined;
    if (key !== undefined) this.byId.set(key, { draft: row, request });
    if (!this.requests.has(request)) this.requests.set(request, { label, alternatives: new Map() });
    const { alternatives } = this.requests.get(request)!;
    if (!alternatives.get(alternative)?.push(row)) alternatives.set(alternative, [row]);
    return this.ofRow.push(row) - 1;
  }

  all(): readonly Draft[] {
    if (this.listed) return this.listed;
    const listed: Draft[] = [];
    for (const { alternatives } of this.requests.values())
      for (const parts of alternatives.values()) for (const part of parts) listed.push(part);
    return (this.listed = listed);
  }

  /** For each row, the position of its draft among all. */
  positions(): Int32Array {
    const positions = new Map<Draft, number>();
    for (const draft of this.all()) positions.set(draft, positions.size);
    return new Int32Array(this.ofRow.map((draft) => positions.get(draft)!));
  }
}

function join(draft: Draft, row: Draft, id: string): void {
  // A promise need stand on only one row of a request.
  for (const role of ['pinned', 'confirmed'] as const) {
    draft[role] ||= row[role];
    row[role] ||= draft[role];
  }
  draft.start ??= row.start;
  row.start ??= draft.start;
  for (const field of Object.keys(AGREED) as (keyof typeof AGREED)[]) {
    if (folded(String(draft[field])) === folded(String(row[field]))) continue;
    throw new InputError(
      `Line ${row.line}: the ${AGREED[field]} of ${show(id)} is ${show(row[field])}, but ${show(draft[field])} on line ` +
        `${draft.line}. Rows that one provider serves must agree. Correct one, tell them apart with --id or ` +
        '--alternative, or give --together in place of --id for a provider each.',
      { line: row.line },
    );
  }
  if (row.size !== undefined) draft.size = Math.max(draft.size ?? 0, row.size);
  for (const interval of row.intervals) draft.intervals.push(interval);
}
