// A day of the Air Force Satellite Control Network, from its files of low and high orbits. A line is "id antenna from to
// duration setup", in minutes. The setup is counted as part of the task.

import type { FlexibleBooking, Problem, WithWindows } from './problem';

/** The set's notes bar these antennas. */
const RETIRED = new Set(['INDI-B', 'PIKE-B', 'REEF-B']);

export function afscn([low, high]: string[], { step = 1 }: { readonly step?: number }): Problem<FlexibleBooking> {
  const byId = new Map<string, Map<string, WithWindows>>();
  for (const [orbit, text] of Object.entries({ low, high })) {
    for (const line of text.trim().split('\n')) {
      const [number, antenna, ...times] = line.trim().split(/\s+/);
      const [from, to, length, setup] = times.map(Number);
      const [id, window] = [`${orbit} ${number}`, `${from} ${to}`];
      const ways = byId.get(id) ?? byId.set(id, new Map()).get(id)!;
      if (RETIRED.has(antenna)) continue;
      if (!ways.has(window)) {
        ways.set(window, { providers: [], windows: [[from - setup, to]], duration: setup + length, step });
      }
      const { providers } = ways.get(window)!;
      if (!providers.includes(antenna)) providers.push(antenna);
    }
  }
  return { requests: Array.from(byId, ([id, ways]) => ({ id, alternatives: [...ways.values()] })), options: {} };
}
