// What the user has said about a file, and the reader's options that follow from it.

import type { RequestReadOptions } from '../../src/io';
import { SHARED_LABELS } from '../ui/read-options';

export interface NamedSource {
  readonly name: string;
  readonly source: Blob | string;
}

/** The columns of each role, under the name of its option. */
export type Roles = Readonly<Record<string, readonly number[]>>;

export interface Input extends NamedSource {
  readonly options: RequestReadOptions;
  /** The columns that the user has settled. */
  readonly roles: Roles;
  /** Rooms of each kind. The empty name stands for rooms of no kind. */
  readonly counts: Readonly<Record<string, number>>;
  /** The beds in each room of a kind that is shared. */
  readonly beds: Readonly<Record<string, number>>;
  readonly rooms?: NamedSource | undefined;
  /** The user chose the column of wishes, and has not said whether it holds kinds or names of rooms. */
  readonly mayWantKinds?: boolean | undefined;
  /** The user has been asked about rows that are called off. */
  readonly keepsCancelled?: boolean | undefined;
}

export const BLANK = { options: {}, roles: {}, counts: {}, beds: {} };

export const ROLES = {
  unused: '–',
  label: 'Name',
  id: 'Booking number',
  start: 'Start',
  end: 'End',
  duration: 'Length',
  time: 'Time or range',
  days: 'Weekdays',
  wants: 'Room or kind',
  size: 'People',
  quantity: 'Rooms or beds',
  weight: 'Worth',
  alternative: 'Alternative',
  also: 'Also needs',
  pinned: 'Pinned to',
  confirmed: 'Already placed in',
};

/** The page takes these from the cells itself. */
const OWN_ROLES = ['unused', 'label', 'quantity'];

export const CONTROLS = {
  count: 'Rooms',
  providers: 'Use a file of rooms',
  turnaround: 'Turnaround',
  where: 'Only rows where',
};

export function labelOf(option: string): string | undefined {
  return ({ ...ROLES, ...CONTROLS, ...SHARED_LABELS } as Record<string, string>)[option];
}

const RIVALS: Record<string, string[]> = {
  start: ['time'],
  end: ['time', 'duration'],
  duration: ['end'],
  time: ['start', 'end'],
};

/** Columns with one role are joined from left to right. All roles on show are settled, so that no other one jumps. */
export function withRole(input: Input, shown: Roles, column: number, role: string): Input {
  const displaced = RIVALS[role] ?? [];
  const roles = Object.entries({ ...shown, [role]: shown[role] ?? [] })
    .filter(([name]) => name in ROLES && !displaced.includes(name))
    .map(([name, columns]) => {
      const others = columns.filter((each) => each !== column);
      return [name, name === role ? [...others, column].sort((a, b) => a - b) : others] as const;
    })
    .filter(([, columns]) => columns.length > 0);
  // A length that was typed is no column, and stays until a column takes its place.
  const isReplaced = (name: string): boolean => name === role || name in shown || displaced.includes(name);
  const options = Object.entries(input.options).filter(([name]) => !isReplaced(name));
  // Other wishes mean other kinds, which are then asked about.
  const rooms = role === 'wants' && { counts: {}, mayWantKinds: true };
  return { ...input, ...rooms, roles: Object.fromEntries(roles), options: Object.fromEntries(options) };
}

export function withOptions(input: Input, options: RequestReadOptions): Input {
  const displaced = Object.keys(options).flatMap((name) => [name, ...(RIVALS[name] ?? [])]);
  const roles = Object.entries(input.roles).filter(([name]) => !displaced.includes(name));
  return { ...input, options: { ...input.options, ...options }, roles: Object.fromEntries(roles) };
}

export const isCounted = ({ rooms, counts }: Input): boolean => rooms !== undefined || Object.keys(counts).length > 0;

export function readOptionsOf({ options, roles, counts, rooms }: Input): RequestReadOptions {
  const columns = Object.entries(roles)
    .filter(([role]) => !OWN_ROLES.includes(role))
    .map(([role, parts]) => [role, parts.map((at) => `#${at + 1}`).join('+')]);
  const count = Object.entries(counts).map(([kind, number]) => (kind ? `${kind}=${number}` : number));
  const providers = rooms ? { providers: rooms.source } : count.length > 0 && { count: count.join() };
  return { ...options, ...Object.fromEntries(columns), ...providers, keepRows: true };
}
