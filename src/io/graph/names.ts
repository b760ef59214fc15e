// Recognising columns of vertices by their names.

import { wordsOf } from '../table/names';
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

/** First words that say what a party is for, and not which party it is. Others, such as "previous", may change that. */
const QUALIFIER =
  /^(appt|appointment|allocated|scheduled|exam|examination|treatment|consulting|conference|teaching|pool|fleet|hire|attending|treating) (?=.)/;

const anyOf = (words: string): RegExp => new RegExp(`^(${words.replaceAll(' ', '|')})s?$`);

/** Resources that stay in one place, so that their names may recur in another building. */
export const FIXED = anyOf(
  'room classroom meetingroom desk charger court pitch bed gate stand berth bay lane table seat studio hall lab ' +
    'theatre theater chair cabin apartment raum zimmer salle sala chambre',
);
/** Where such a resource stands. */
export const SITE =
  /^(building|bldg|site|campus|floor|wing|block|ward|hotel|property|branch|clinic|location|venue|terminal|room|gebäude|haus)( (id|name|no|code|number))?$/;
/** Written in place of a resource that is not chosen yet. */
export const UNDECIDED =
  /^(tb[acd]|t\.b\.[acd]\.?|to be \w+|un(assigned|allocated|known)|not assigned|none|online|\?+|-+)$/i;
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
const STAFF = anyOf(
  'provider tutor teacher doctor instructor lecturer coach trainer physician clinician therapist dentist surgeon ' +
    'practitioner',
);
/** Those who are taught together. Alone, such a column may as well be a category. */
const COHORT = anyOf('group form cohort set yeargroup classgroup studentgroup reg reggroup');
const REGISTRATION = anyOf('(vehicle|car|van)?reg(istration)? (licen[cs]e)?plate');
const PLATE = /^(?=.*\d)(?=.*[a-z])[a-z\d -]{5,10}$/i;
/** These name the row itself, and no party that could be in two rows. */
export const LABEL = anyOf('booking reservation request ref reference course lesson event meeting flight trip job');

function stemOf(name: string): string {
  return name
    .replace(QUALIFIER, '')
    .split(' ')
    .filter((word) => !FILLER.test(word))
    .join('')
    .replace(/^(node|vertex)|(?<=...)id$/, '');
}

/** By its name alone. */
export function namesProvider(heading: string): boolean {
  const stem = stemOf(wordsOf(heading).join(' '));
  return PROVIDERS.some((pattern) => pattern.test(stem));
}

export class VertexNaming {
  /** Each name without the words that say only that it is a vertex. A column of times is never one. */
  readonly stems: string[];

  constructor(private readonly table: Table) {
    this.stems = table.words.map(stemOf);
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
    const named = this.surest(PROVIDERS);
    return named.length > 0 ? named : this.where((_, column) => this.holdsPlates(column));
  }

  cohorts(): number[] {
    return this.where((stem) => COHORT.test(stem));
  }

  /** One person and one thing, such as a teacher and a room, where no third party could clash unseen. */
  staffAndThing(): number[] | undefined {
    const staff = this.surest([STAFF]);
    const things = this.safest(this.where((stem, column) => this.isProvider(column) && !STAFF.test(stem)));
    const isAlone = this.consumers().length === 0 && this.cohorts().length === 0;
    return isAlone && staff.length === 1 && things.length === 1 ? [...staff, ...things] : undefined;
  }

  isProvider(column: number): boolean {
    return (
      PROVIDERS.some((pattern) => pattern.test(this.stems[column])) ||
      (this.holdsPlates(column) && this.providers().includes(column))
    );
  }

  /** Whether the names say that the columns hold different kinds of thing. */
  areKinds(a: number, b: number): boolean {
    const asks = (column: number): boolean =>
      [...CONSUMERS, LABEL].some((pattern) => pattern.test(this.stems[column])) || this.consumers().includes(column);
    if (this.staffAndThing()?.every((column) => column === a || column === b)) return true;
    return (asks(a) && this.isProvider(b)) || (asks(b) && this.isProvider(a));
  }

  /** Pupils and patients are registered too. */
  private holdsPlates(column: number): boolean {
    if (!REGISTRATION.test(this.stems[column])) return false;
    if (this.stems.some((stem) => /^(pupil|student|patient)s?$/.test(stem))) return false;
    const { values } = this.table.profile(column);
    return values.filter((cell) => PLATE.test(cell)).length > values.length / 2;
  }

  private surest(patterns: RegExp[]): number[] {
    return this.safest(
      patterns.map((pattern) => this.where((stem) => pattern.test(stem))).find((all) => all.length > 0) ?? [],
    );
  }

  /** Of "Room ID" and "Room name", the id is the safer. */
  private safest(found: number[]): number[] {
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
