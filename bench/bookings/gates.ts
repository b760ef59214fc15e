// Aircraft to gates. A gate must suit the arrival, the departure and the body.

import type { Booking, Problem } from './problem';

const WIDE_BODIES = new Set(['332', '333', '33E', '33H', '33L', '773']);
/** A gate stays empty for this long after a departure. */
const EMPTY_MINUTES = 45;
const COMMA_OUTSIDE_QUOTES = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/;

function rows(text: string, start: RegExp): string[][] {
  const lines = text.split('\n').filter((line) => start.test(line));
  return lines.map((line) => line.split(COMMA_OUTSIDE_QUOTES).map((cell) => cell.replaceAll('"', '').trim()));
}

/** All dates lie in one month, and start with their day. */
function minute(date: string, time: string): number {
  const [hours, minutes] = time.split(':').map(Number);
  return 1440 * parseInt(date, 10) + 60 * hours + minutes;
}

export function gates([aircraftText, gateText]: string[]): Problem {
  const known = rows(gateText, /^[TS]\d/);
  const requests = rows(aircraftText, /^PK/).map(
    ([id, inDate, inTime, , inKind, model, outDate, outTime, , outKind]): Booking => {
      const suits = ([, , , ins, outs, body]: string[]): boolean =>
        ins.includes(inKind) && outs.includes(outKind) && (body === 'W') === WIDE_BODIES.has(model);
      return {
        id,
        intervals: [[minute(inDate, inTime), minute(outDate, outTime) + EMPTY_MINUTES]],
        providers: known.filter(suits).map(([name]) => name),
      };
    },
  );
  return { requests, options: {} };
}
