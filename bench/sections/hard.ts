import { TemporalGraph, solve, verify } from '../../src';
import { generate } from '../families';
import { solveModel, toModel } from '../highs';
import { type Settings, checked, figure, heading, probe, row, timed } from '../measure';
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

export function scale({ seed }: Settings): void {
  heading('Other sizes, 10 s limit');
  for (const [family] of RECORDED.slice(0, 5)) {
    for (const edges of [10_000, 1_000_000]) {
      const graph = TemporalGraph.fromEdges(generate(family, edges, seed));
      const [result, ms] = timed(() => solve(graph, { timeLimitMs: 10_000 }));
      const gap = 100 * (1 - checked(graph, result).weight / result.upperBound);
      row(
        `${family} ${figure(edges)}`,
        `${figure(result.weight)}, ${gap.toFixed(2)}% below its bound, ${figure(ms)} ms`,
      );
    }
  }
}
