// What a request of any shape asks for. It shares no code with the library.

import type { AnyAlternative, AnyBooking, Need, Span, WithWindows } from './problem';

export function alternativesOf(request: AnyBooking): AnyAlternative[] {
  return 'alternatives' in request ? request.alternatives : [request];
}

export function weightOf(request: AnyBooking, alternative: AnyAlternative): number {
  return alternative.weight ?? request.weight ?? 1;
}

export function startsOf({ windows, duration, step }: WithWindows): number[] {
  return windows.flatMap(([from, to]) =>
    Array.from({ length: Math.floor((to - from - duration) / step) + 1 }, (_, steps) => from + steps * step),
  );
}

/** With the defaults filled in. `start` is for an alternative with windows. */
export function needsOf(alternative: AnyAlternative, start = NaN): Required<Need>[] {
  const intervals: Span[] = 'windows' in alternative ? [[start, start + alternative.duration]] : alternative.intervals;
  const needs =
    'needs' in alternative
      ? alternative.needs
      : [alternative.providers, ...(alternative.also ?? []).map((held) => [held])].map((providers) => ({ providers }));
  return needs.map((need) => ({ units: 1, count: 1, intervals, ...need }));
}
