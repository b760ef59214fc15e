// The timeline of a result, and what blocks the edge that is selected in it.

import { type Result, explain } from '../src';
import { dataOf } from '../src/graph/graph';
import { type Reading, timelineSvg } from '../src/io';
import { nameEdge } from '../src/write/phrases';
import { Reasons } from '../src/write/reasons';
import { byId, offer, parseSvg, say } from './dom';

const LEAST_WIDTH = 640;
const MOST_BLOCKERS = 8;

export function showAnswer({ graph, times }: Reading, result: Result): void {
  const data = dataOf(graph);
  const [timeline, list] = [byId('timeline'), byId<HTMLSelectElement>('rejected')];
  byId('answer').hidden = false;
  const width = Math.max(LEAST_WIDTH, timeline.offsetWidth - 18);
  timeline.replaceChildren(parseSvg(timelineSvg(graph, result, { times, width, lanes: 12 })));
  const bars = [...timeline.querySelectorAll<SVGElement>('[data-edge]')];
  const edgeOf = (bar: SVGElement): number => Number(bar.dataset.edge);
  const rejected = new Set(bars.filter((bar) => bar.classList.contains('rejected')).map(edgeOf));
  list.replaceChildren();
  offer(list, [
    ['', 'none'],
    ...[...rejected].map((edge): [string, string] => [String(edge), `${nameEdge(data, edge)} (edge ${edge})`]),
  ]);

  let reasons: Reasons | undefined;
  const fateOf = (edge: number): string => {
    reasons ??= new Reasons(data, result, times, MOST_BLOCKERS);
    return reasons.isChosen(edge) ? 'is chosen' : `is blocked: ${reasons.of(edge)}`;
  };
  const select = (edge: number | undefined): void => {
    const blockers = edge === undefined ? [] : explain(graph, result, edge);
    const blocking = new Set(blockers.map(({ index }) => index));
    list.value = edge !== undefined && rejected.has(edge) ? String(edge) : '';
    timeline.classList.toggle('explaining', edge !== undefined);
    for (const bar of bars) {
      bar.classList.toggle('selected', edgeOf(bar) === edge);
      bar.classList.toggle('blocking', blocking.has(edgeOf(bar)));
    }
    say('why', edge === undefined ? '' : `${nameEdge(data, edge)} ${fateOf(edge)}.`);
  };
  list.onchange = () => select(list.value === '' ? undefined : Number(list.value));
  timeline.onclick = ({ target }) => {
    const bar = (target as Element).closest<SVGElement>('[data-edge]');
    select(bar ? edgeOf(bar) : undefined);
  };
  select(undefined);
}
