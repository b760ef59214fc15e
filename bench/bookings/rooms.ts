// What sets one room of a hotel apart from another. The data has no room numbers, so it is drawn.

import type { Below } from '../families';
import type { Span, SpansByProvider } from './problem';

/** Opening hours that close each room for one to seven nights, once in each of `times` equal parts of the days. */
export function repairs(rooms: string[], [first, last]: Span, times: number, below: Below): SpansByProvider {
  const part = Math.floor((last - first) / times);
  const hours = (): Span[] => {
    const open: Span[] = [[-Infinity, Infinity]];
    for (let turn = 0; turn < times; turn++) {
      const from = first + turn * part + below(part - 8);
      open[turn][1] = from;
      open.push([from + 1 + below(7), Infinity]);
    }
    return open;
  };
  return Object.fromEntries(rooms.map((room) => [room, hours()]));
}

/** Gives each room each feature with even odds. What it returns draws a guest's wish, and keeps the rooms that meet it. */
export function wishing(rooms: string[], features: number, below: Below): (offered: string[]) => string[] {
  const has = new Map(rooms.map((room) => [room, below(2 ** features)]));
  const lists = new Map<string[], string[][]>();
  return (offered) => {
    const wish = [4, 16].reduce((bits, odds) => (below(odds) ? bits : bits | (1 << below(features))), 0);
    const byWish = lists.get(offered) ?? lists.set(offered, []).get(offered)!;
    byWish[wish] ??= offered.filter((room) => (has.get(room)! & wish) === wish);
    return byWish[wish].length > 0 ? byWish[wish] : offered;
  };
}
