// A week of NASA's Deep Space Network (SatNet), all or nothing, so results do not compare with the published ones.
// Times are minutes, rounded inwards. A track weighs its minutes, and its setup and teardown are part of its duration.

import type { FlexibleBooking, Problem, Span, WithWindows } from './problem';

export interface SatnetForm {
  readonly week?: string;
  readonly step?: number;
}

interface Track {
  readonly track_id: string;
  /** In hours. Setup and teardown are in minutes, and moments in seconds. */
  readonly duration: number;
  readonly setup_time: number;
  readonly teardown_time: number;
  readonly time_window_start: number;
  /** When each antenna sees the craft. The names in an array of antennas are joined by "_". */
  readonly resource_vp_dict: Record<string, Record<'TRX ON' | 'TRX OFF', number>[]>;
}

function without(windows: Span[], [from, to]: Span): Span[] {
  return windows
    .flatMap(([start, end]): Span[] => [
      [start, Math.min(end, from)],
      [Math.max(start, to), end],
    ])
    .filter(([start, end]) => start < end);
}

export function satnet(
  [problems, maintenance]: string[],
  { week = 'W10_2018', step = 1 }: SatnetForm,
): Problem<FlexibleBooking> {
  const tracks = (JSON.parse(problems) as Record<string, Track[]>)[week];
  const zero = 3600 * Math.floor(Math.min(...tracks.map((track) => track.time_window_start)) / 3600);
  const down = (seconds: number): number => Math.floor((seconds - zero) / 60);
  const up = (seconds: number): number => Math.ceil((seconds - zero) / 60);
  const [, ...rows] = maintenance.trim().split(/\r?\n/);
  const closures = rows
    .map((row) => row.split(','))
    .map(([, , start, end, antenna]) => ({ antenna, span: [down(+start), up(+end)] as Span }));
  const requests = tracks.map((track) => {
    const { setup_time: setup, teardown_time: teardown } = track;
    const weight = Math.round(60 * track.duration);
    const duration = setup + weight + teardown;
    const alternatives = Object.entries(track.resource_vp_dict).map(([name, periods]): WithWindows => {
      const antennas = name.split('_');
      const seen = periods.map((period): Span => [up(period['TRX ON']) - setup, down(period['TRX OFF']) + teardown]);
      const windows = closures
        .filter(({ antenna }) => antennas.includes(antenna))
        .reduce((open, { span }) => without(open, span), seen)
        .filter(([from, to]) => to - from >= duration);
      return { providers: antennas.slice(0, 1), also: antennas.slice(1), windows, duration, step };
    });
    return { id: track.track_id, weight, alternatives: alternatives.filter(({ windows }) => windows.length > 0) };
  });
  return { requests, options: {} };
}
