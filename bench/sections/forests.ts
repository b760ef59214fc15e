import { TemporalGraph, solve } from '../../src';
import { generate } from '../families';
import { solveModel, toModel } from '../highs';
import { type Settings, checked, figure, heading, probe, row, sampledMs, timed, yardstickMs } from '../measure';
import type { Probed } from '../probes';

export function forests({ seed }: Settings): void {
  heading('Forests, from typed arrays to result');
  for (const name of ['tree', 'path', 'star']) {
    const yardstick = yardstickMs();
    const million = probe<Probed>(name, 1e6, seed);
    const sorts = million.ms / yardstick;
    row(`${name} 1,000,000`, `${figure(sorts)} S, ${figure(million.ms)} ms`, '3 S', sorts <= 3);
    row(`${name} 1,000,000, further goal`, `${figure(sorts)} S`, '1.5 S', sorts <= 1.5);
    const { ms, firstMs, bytes } = probe<Probed>(name, 1e7, seed);
    row(
      `${name} 10,000,000, time`,
      `${figure(ms / million.ms)} times as long; first solve ${figure(firstMs / million.firstMs)} times`,
      '15 times',
      ms <= 15 * million.ms,
    );
    row(`${name} 10,000,000, memory`, `${figure(bytes / 1e7)} bytes an edge`, '100 bytes', bytes <= 1e9);
  }
  for (const name of ['tree', 'tree-weighted']) {
    const graph = TemporalGraph.fromEdges(generate(name, 100_000, seed));
    const model = toModel(graph);
    const [peer, peerMs] = timed(() => solveModel(model));
    const { weight } = checked(graph, solve(graph));
    const ratio = peerMs / sampledMs(() => solve(graph));
    const measured = `${figure(weight)}, ${figure(ratio)} times faster than HiGHS`;
    row(
      `${name} 100,000, from graph`,
      measured,
      `${figure(peer.weight)}, 100 times`,
      weight === peer.weight && ratio >= 100,
    );
  }
}
