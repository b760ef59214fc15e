// Recognising columns by their names.

import { unitLength } from '../values/durations';

type Role = 'u' | 'v' | 'start' | 'end' | 'time' | 'duration' | 'timeset';
export type Roles = Partial<Record<Role, number>>;

/** In order of preference. */
const PAIRS = (
  'u/v source/target source/dest source/destination src/dst src/dest src/tgt tail/head sender/receiver ' +
  'sender/recipient caller/callee origin/destination i/j 1/2 a/b user1/user2 usera/userb person1/person2 ' +
  'persona/personb ego/alter from/to'
)
  .split(' ')
  .map((pair) => pair.split('/'));
const CONSUMER = /^(consumer|guest|customer|client|pupil|student|patient|requester|user)$/;
const PROVIDER = /^(provider|room|tutor|teacher|resource|doctor|server|machine|desk|charger)$/;
const VERTEX_FILLER = /^(id|node|vertex|name|no|nr|number)$/;

const START = /^(t|dt)?(start(s|ed)?|begins?|onset|checkin|arriv(al|e)|since|first(seen)?)$|^t0$/;
const END = /^(t|dt)?(end(s|ed)?|stop|finish|terminus|checkout|depart(ure)?|until|last(seen)?)$/;
const DURATION = /^(dur(ation)?|length|nights)$/;
const TIME_FILLER = /^(t|ts|time|date|datetime|timestamp|at|when|utc|epoch|unix|unixts|year|weekday)$/;

function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z])([A-Z\d])/g, '$1 $2').toLowerCase();
  const split = spaced
    .replace(/([a-z]{3,}?)(timestamp|datetime|time|date)\b/g, '$1 $2')
    .replace(/([a-z]{2,})(\d)/g, '$1 $2');
  return split.match(/[\p{L}\d]+/gu) ?? [];
}

/** Milliseconds in the unit that a name such as "Duration (min)" gives. */
export function unitInName(name: string): number | undefined {
  return wordsOf(name)
    .map(unitLength)
    .find((length) => length !== undefined);
}

export class Names {
  /** Each name without the words that say only that it is a vertex, or a time. */
  private readonly asVertex: string[];
  private readonly asTime: string[];
  private readonly words: string[][];

  constructor(header: readonly string[]) {
    const words = (this.words = header.map((name) => wordsOf(name.slice(0, 200))));
    const isTimeFiller = (word: string): boolean =>
      TIME_FILLER.test(word) || (word !== 'nights' && unitLength(word) !== undefined);
    this.asVertex = words.map((name) =>
      name
        .filter((word) => !VERTEX_FILLER.test(word))
        .join('')
        .replace(/^(node|vertex)|(?<=...)id$/, ''),
    );
    this.asTime = words.map((name) => (name.length === 0 ? '?' : name.filter((word) => !isTimeFiller(word)).join('')));
  }

  /** The two vertex columns, and whether their names say that they hold different kinds of thing. */
  vertices(): { u?: number; v?: number; bipartite: boolean } {
    const only = (accepts: (name: string) => boolean): number | undefined => {
      const columns = this.where(this.asVertex, accepts);
      return columns.length === 1 ? columns[0] : undefined;
    };
    const kinds = { u: only((name) => CONSUMER.test(name)), v: only((name) => PROVIDER.test(name)), bipartite: true };
    const hasKinds = kinds.u !== undefined && kinds.v !== undefined;
    for (const [a, b] of PAIRS) {
      const [u, v] = [only((name) => name === a), only((name) => name === b)];
      if (u !== undefined && v !== undefined && !(a === 'from' && hasKinds)) return { u, v, bipartite: false };
    }
    return hasKinds ? kinds : { bipartite: false };
  }

  areKinds(u: number, v: number): boolean {
    const [a, b] = [this.asVertex[u], this.asVertex[v]];
    return (a === 'consumer' && b === 'provider') || (a === 'provider' && b === 'consumer');
  }

  /** Every column that may play a role in time. Exact names hide those that only begin with the right word. */
  times(role: Exclude<Role, 'u' | 'v'>): number[] {
    if (role === 'timeset')
      return this.where(this.asVertex, (name) => /^(timeset|(time)?intervals?|spells)$/.test(name));
    if (role === 'time') return this.where(this.asTime, (name, column) => name === '' && !this.isAmount(column));
    const pattern = role === 'start' ? START : role === 'end' ? END : DURATION;
    const exact = this.where(this.asTime, (name) => pattern.test(name));
    if (exact.length > 0) return exact;
    const word = role === 'start' ? /^(start|from)$/ : role === 'end' ? /^(end|to)$/ : /^duration$/;
    return this.where(this.asTime, (_, column) => this.words[column].some((part) => word.test(part)));
  }

  /** A name such as "hours" alone is a length, where "day" is a time. */
  private isAmount(column: number): boolean {
    return this.words[column].every((word) => !TIME_FILLER.test(word) && word !== 'day');
  }

  private where(names: string[], accepts: (name: string, column: number) => boolean): number[] {
    return names.flatMap((name, column) => (accepts(name, column) ? [column] : []));
  }
}
