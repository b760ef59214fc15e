// A zone that the calendar defines for itself, in a VTIMEZONE (RFC 5545, 3.6.5).

import { show } from '../../../model/errors';
import { RowFault } from '../../reading';
import { DAY } from '../../values/dates';
import type { Component } from './components';
import { type Budget, repeatsOf } from './repeats';
import { parseRule } from './rule';
import { parseTime } from './values';

/** Onsets are worked out this far past the latest time asked for, so that it is seldom done twice. */
const LEAD = 50 * 365 * DAY;

interface Onset {
  /** The first wall time with the new offset. A skipped or repeated hour keeps the old one, as the RFC asks. */
  readonly wall: number;
  readonly from: number;
  readonly to: number;
}

/** Returns a function from wall times to instants. */
export function definedZone(definition: Component, budget: Budget): (wall: number) => number {
  let onsets: Onset[] = [];
  let horizon = -Infinity;
  return (wall) => {
    if (wall > horizon) {
      onsets = definition.children
        .flatMap((part) => onsetsOf(part, wall + LEAD, budget))
        .sort((a, b) => a.wall - b.wall);
      if (onsets.length === 0)
        throw new RowFault(`its zone on line ${definition.line} has no offset. Export it again.`);
      horizon = wall + LEAD - DAY;
    }
    return wall - (onsets.findLast((onset) => onset.wall <= wall)?.to ?? onsets[0].from);
  };
}

function onsetsOf(part: Component, horizon: number, budget: Budget): Onset[] {
  const [from, to] = ['TZOFFSETFROM', 'TZOFFSETTO'].map((name) => parseOffset(part.text(name), part.line));
  // The year 1 stands for "since ever", as 1601 does in Outlook.
  const wallOf = (text: string): number =>
    parseTime(text.replace(/^0\d{3}/, '1601'), `zone's onset on line ${part.line}`).wall;
  const start = wallOf(part.text('DTSTART'));
  const repeats = part.all('RRULE').flatMap(({ value }) => {
    const rule = parseRule(value);
    const until = rule.until ? rule.until.wall + (rule.until.isUtc ? from : 0) : Infinity;
    return [...repeatsOf(rule, start, Math.min(until, horizon), budget)];
  });
  const listed = part.all('RDATE').flatMap(({ value }) => value.split(',').map(wallOf));
  return [start, ...repeats, ...listed].map((wall) => ({ wall: wall + Math.max(0, to - from), from, to }));
}

function parseOffset(text: string, line: number): number {
  const match = /^([+-])(\d\d)(\d\d)(\d\d)?$/.exec(text);
  if (!match) throw new RowFault(`its zone on line ${line} has the offset ${show(text)}. Write it as +0100.`);
  const seconds = Number(match[2]) * 3600 + Number(match[3]) * 60 + Number(match[4] ?? 0);
  return (match[1] === '-' ? -1000 : 1000) * seconds;
}
