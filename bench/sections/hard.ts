import { writeFileSync } from 'node:fs';
import { TemporalGraph, solve, verify } from '../../src';
import { type Curve, type Point, drawCurves } from '../curve';
import { generate } from '../families';
import { solveModel, toModel } from '../highs';
import { type Settings, checked, figure, geometricMean, heading, medianMs, probe, row, timed } from '../measure';
import type { Probed } from '../probes';

/** Recorded references for seed 1, from another run on two cores of an AMD EPYC. They are not measured here. */
const RECORDED: [family: string, edges: number, chils1s: number, chils10s: number, lpBound: number][] = [
  ['stays', 100_000, 13_212, 13_484, 13_817],
  ['booking', 100_000, 13_089, 13_351, 14_089],
  ['sparse', 100_000, 35_059, 35_181, 35_570],
  ['booking-weighted', 100_000, 917_451, 927_698, 946_174],
  ['sparse-weighted', 100_000, 2_055_062, 2_057_491, 2_065_395],
  ['stays', 2000, 375, 375, 375],
  ['booking', 2000, 354, 354, 363],
  ['sparse', 2000, 716, 716, 723],
];

export function hard({ seed }: Settings): void {
  heading('Hard instances; the CHILS and LP figures are recorded references for seed 1');
  const against = (name: string, measured: string, target: string, isMet: boolean): void =>
    seed === 1 ? row(name, measured, target, isMet) : row(name, measured);
  for (const [family, edges, chils1s, chils10s, lpBound] of RECORDED) {
    const graph = TemporalGraph.fromEdges(generate(family, edges, seed));
    const name = `${family} ${figure(edges)}`;
    const [long, longMs] = timed(() => solve(graph, { timeLimitMs: 10_000, certificate: true }));
    const found = `${figure(checked(graph, long).weight)}, bound ${figure(long.upperBound)}, ${figure(longMs)} ms`;
    against(`${name}, 10 s limit`, found, `CHILS 10 s: ${figure(chils10s)}`, long.weight >= chils10s);
    const certified = verify(graph, long).certifiedBound!;
    against(
      `${name}, certified bound`,
      figure(certified),
      `LP ${figure(lpBound)} + 0.5%`,
      certified <= 1.005 * lpBound,
    );
    if (edges < 100_000) {
      const model = toModel(graph);
      const [peer, peerMs] = timed(() => solveModel(model, 10));
      row(
        `${name}, HiGHS, 10 s limit`,
        `${figure(peer.weight)}${peer.optimal ? ', proven' : ''}, ${figure(peerMs)} ms`,
      );
      continue;
    }
    const [quick, ms] = timed(() => solve(graph));
    const isMet = checked(graph, quick).weight >= chils1s && ms < 2500;
    against(
      `${name}, default`,
      `${figure(quick.weight)}, ${figure(ms)} ms`,
      `CHILS 1 s: ${figure(chils1s)}, about 2 s`,
      isMet,
    );
  }
  const { weight = 0, upperBound = 0, ms, bytes } = probe<Probed>('hubs', 1e6, seed);
  const measured = `${figure(weight)}, bound ${figure(upperBound)}, ${figure(ms)} ms, ${figure(bytes / 1e6)} MB`;
  row('hubs 1,000,000', measured, '0.1% of its bound, 10 s, 500 MB', weight >= 0.999 * upperBound && bytes <= 5e8);
}

/** CHILS after 10 s, recorded on another seed, and the gap to our own bound that is aimed at. */
const MILLION: [family: string, chils10s: number, gapPercent: number][] = [
  ['stays', 131_355, 1.6],
  ['booking', 130_372, 4.5],
  ['sparse', 349_659, 0.5],
  ['booking-weighted', 9_196_942, 2],
];

const LIMITS_MS = [1000, 2000, 3000, 5000, 10_000];
const PLOT = 'docs/curve.svg';

/** Each limit is a solve of its own. The plot also shows what the longest reported on its way. */
export function million({ seed }: Settings): void {
  heading('A million edges; the CHILS figures are recorded references for another seed');
  const describe = ({ weight, upperBound }: Omit<Point, 'elapsedMs'>): string =>
    `${figure(weight)}, ${(100 * (1 - weight / upperBound)).toFixed(2)}% below its bound`;
  const curves = MILLION.map(([family, chils10s, gapPercent]): Curve => {
    const graph = TemporalGraph.fromEdges(generate(family, 1e6, seed));
    const [reports, ends]: Point[][] = [[], []];
    for (const timeLimitMs of LIMITS_MS) {
      globalThis.gc?.();
      reports.length = 0;
      const onProgress = ({ weight, upperBound, elapsedMs }: Point): void => {
        reports.push({ weight, upperBound, elapsedMs });
      };
      const [result, ms] = timed(() => solve(graph, { timeLimitMs, onProgress }));
      const { weight, upperBound } = checked(graph, result);
      ends.push({ weight, upperBound, elapsedMs: ms });
      const [name, measured] = [`${family}, ${timeLimitMs / 1000} s limit`, `${describe(result)}, ${figure(ms)} ms`];
      if (timeLimitMs === 2000) row(name, measured, `CHILS 10 s: ${figure(chils10s)}`, weight >= chils10s);
      else if (timeLimitMs < 10_000) row(name, measured);
      else row(name, measured, `${gapPercent}% below`, weight >= (1 - gapPercent / 100) * upperBound);
    }
    return { name: family, reports, ends };
  });
  writeFileSync(PLOT, drawCurves(curves));
  row('the answers and the bounds over time', PLOT);
}

export function meetings({ seed }: Settings): void {
  heading('A small group that meets all the time, default options, from graph to result');
  const ratios = [200, 220, 240, 260, 280].map((edges) => {
    const graph = TemporalGraph.fromEdges(generate('meetings', edges, seed));
    const { size, optimal } = checked(graph, solve(graph));
    const ms = medianMs(3, () => solve(graph));
    const model = toModel(graph);
    const [peer, peerMs] = timed(() => solveModel(model, 20));
    const measured = `${size}${optimal ? ', proven' : ''}, ${figure(ms)} ms; HiGHS ${peer.weight}, ${figure(peerMs)} ms`;
    row(`meetings ${edges}`, measured, 'proven', optimal && size === peer.weight);
    return peerMs / ms;
  });
  row('against HiGHS', `${figure(geometricMean(ratios))} times`, '3 times', geometricMean(ratios) >= 3);
}
