// A university's term (ITC 2019), cut down to room clashes and closures: the competition's students, penalties and
// distribution rules are left out. Each time that a class may take is one alternative, with the rooms open throughout.

import type { FlexibleBooking, Problem, Span } from './problem';

/** Its attributes, and in `body` what it encloses. */
type Element = Record<string, string>;

function elements(xml: string, name: string): Element[] {
  return Array.from(xml.matchAll(new RegExp(`<${name} ([^>]*?)(?:/>|>([^]*?)</${name}>)`, 'g')), ([, head, body]) => ({
    ...Object.fromEntries(Array.from(head.matchAll(/(\w+)="([^"]*)"/g), ([, key, value]) => [key, value])),
    body: body ?? '',
  }));
}

const ones = (bits: string): number[] => [...bits].flatMap((bit, i) => (bit === '1' ? [i] : []));

export function timetable([xml]: string[]): Problem<FlexibleBooking> {
  const [{ nrDays, slotsPerDay }] = elements(xml, 'problem');
  const meetings = ({ weeks, days, start, length }: Element): Span[] =>
    ones(weeks).flatMap((week) =>
      ones(days).map((day): Span => {
        const from = (week * Number(nrDays) + day) * Number(slotsPerDay) + Number(start);
        return [from, from + Number(length)];
      }),
    );
  const within = (name: string): string => xml.slice(xml.indexOf(`<${name}>`), xml.indexOf(`</${name}>`));
  const closed = new Map(
    elements(within('rooms'), 'room').map(({ id, body }) => [id, elements(body, 'unavailable').flatMap(meetings)]),
  );
  const isOpen = (room: string, intervals: Span[]): boolean =>
    !closed.get(room)!.some(([from, to]) => intervals.some(([start, end]) => start < to && from < end));
  const classes = elements(within('courses'), 'class').filter(({ room }) => room !== 'false');
  const requests = classes.map(({ id, body }) => {
    const allowed = elements(body, 'room').map((room) => room.id);
    const alternatives = elements(body, 'time')
      .map(meetings)
      .map((intervals) => ({ intervals, providers: allowed.filter((room) => isOpen(room, intervals)) }));
    return { id, alternatives: alternatives.filter(({ providers }) => providers.length > 0) };
  });
  return { requests, options: {} };
}
