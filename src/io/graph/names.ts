// Recognising columns of vertices by their names.

import { holdsTimes } from '../table/profile';
import type { Table } from '../table/table';

/** In order of preference. */
const PAIRS = (
  'u/v source/target source/dest source/destination src/dst src/dest src/tgt tail/head sender/receiver ' +
  'sender/recipient caller/callee origin/destination i/j 1/2 a/b user1/user2 usera/userb person1/person2 ' +
  'persona/personb ego/alter from/to'
)
  .split(' ')
  .map((pair) => pair.split('/'));
const FILLER = /^(id|node|vertex|name|no|nr|num|number|code|assigned|full)$/;

const anyOf = (words: string): RegExp => new RegExp(`^(${words.replaceAll(' ', '|')})s?$`);

/** Resources that stay in one place, so that their names may recur in another building. */
export const FIXED = anyOf(
  'room classroom meetingroom desk charger court pitch bed gate stand berth bay lane table seat studio hall lab ' +
    'theatre theater chair cabin apartment raum zimmer salle sala chambre',
);
/** The surer names stand first, and hide the others. */
const CONSUMERS = [
  anyOf('consumer guest customer client pupil student patient requester user'),
  anyOf('driver employee member person renter tenant organi[sz]er bookedby class team gast kunde'),
];
const PROVIDERS = [
  anyOf('provider room tutor teacher resource doctor server machine desk charger'),
  FIXED,
  anyOf(
    'vehicle car van truck bus bike plane aircraft boat antenna equipment instrument asset venue facility space ' +
      'instructor lecturer coach trainer physician clinician therapist dentist surgeon practitioner fahrzeug',
  ),
];
/** These name the row itself, and no party that could be in two rows. */
const LABEL = anyOf('booking reservation request ref reference course lesson event meeting flight trip job');

export class VertexNaming {
  /** Each name without the words that say only that it is a vertex. A column of times is never one. */
  readonly stems: string[];

  constructor(private readonly table: Table) {
    this.stems = table.words.map((name) =>
      name
        .split(' ')
        .filter((word) => !FILLER.test(word))
        .join('')
        .replace(/^(node|vertex)|(?<=...)id$/, ''),
    );
  }

  /** Two columns that hold one kind of thing. `isRoute` where they may as well be the places of a trip. */
  pair(): { u: number; v: number; isRoute: boolean } | undefined {
    for (const [a, b] of PAIRS) {
      const [u, v] = [a, b].map((wanted) => this.where((stem) => stem === wanted));
      if (u.length === 1 && v.length === 1) return { u: u[0], v: v[0], isRoute: a === 'from' || a === 'origin' };
    }
    return undefined;
  }

  consumers(): number[] {
    const named = this.surest(CONSUMERS);
    return named.length > 0 ? named : this.where((_, column) => /^(full )?name$/.test(this.table.words[column]));
  }

  providers(): number[] {
    return this.surest(PROVIDERS);
  }

  isProvider(column: number): boolean {
    return PROVIDERS.some((pattern) => pattern.test(this.stems[column]));
  }

  /** Whether the names say that the columns hold different kinds of thing. */
  areKinds(a: number, b: number): boolean {
    const asks = (column: number): boolean =>
      [...CONSUMERS, LABEL].some((pattern) => pattern.test(this.stems[column])) || this.consumers().includes(column);
    return (asks(a) && this.isProvider(b)) || (asks(b) && this.isProvider(a));
  }

  /** Of "Room ID" and "Room name", the id is the safer. */
  private surest(patterns: RegExp[]): number[] {
    const found =
      patterns.map((pattern) => this.where((stem) => pattern.test(stem))).find((all) => all.length > 0) ?? [];
    const ids = found.filter((column) => /\b(id|no|nr|number|code)$/.test(this.table.words[column]));
    return ids.length === 1 && found.every((column) => this.stems[column] === this.stems[ids[0]]) ? ids : found;
  }

  private where(accepts: (stem: string, column: number) => boolean): number[] {
    const { table } = this;
    return this.stems.flatMap((stem, column) =>
      accepts(stem, column) && !holdsTimes(table.profile(column)) ? [column] : [],
    );
  }
}
