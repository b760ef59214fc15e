// The timeline of a result, and what blocks the edge that is selected in it.

import { render } from 'preact';
import { type Result, explain } from '../../src';
import { dataOf } from '../../src/model/graph/graph';
import { type Reading, timelineSvg } from '../../src/io';
import { nameEdge } from '../../src/write/phrases';
import { Reasons } from '../../src/write/reasons';
import { byId, parseSvg, say } from './dom';
import { Rejected } from './rejected';

const LEAST_WIDTH = 640;
const MOST_BLOCKERS = 8;

export function showAnswer({ graph, times }: Reading, result: Result): void {
  const data = dataOf(graph);
  const timeline = byId('timeline');
  byId('answer').hidden = false;
  const width = Math.max(LEAST_WIDTH, timeline.offsetWidth - 18);
  timeline.replaceChildren(parseSvg(timelineSvg(graph, result, { times, width, lanes: 12 })));
  const bars = [...timeline.querySelectorAll<SVGElement>('[data-edge]')];
  const edgeOf = (bar: SVGElement): number => Number(bar.dataset.edge);
  const chosen = new Set(result.indices);
  const rejected = [...data.u.keys()].filter((edge) => !chosen.has(edge));

  let reasons: Reasons | undefined;
  const fateOf = (edge: number): string => {
    reasons ??= new Reasons(data, result, times, MOST_BLOCKERS);
    return reasons.isChosen(edge) ? 'is chosen' : `is blocked: ${reasons.of(edge)}`;
  };
  const select = (edge: number | undefined): void => {
    const blockers = edge === undefined ? [] : explain(graph, result, edge);
    const blocking = new Set(blockers.map(({ index }) => index));
    render(
      <Rejected edges={rejected} selected={edge} nameOf={(each) => nameEdge(data, each)} onSelect={select} />,
      byId('rejected-box'),
    );
    timeline.classList.toggle('explaining', edge !== undefined);
    for (const bar of bars) {
      bar.classList.toggle('selected', edgeOf(bar) === edge);
      bar.classList.toggle('blocking', blocking.has(edgeOf(bar)));
    }
    say('why', edge === undefined ? '' : `${nameEdge(data, edge)} ${fateOf(edge)}.`);
  };
  timeline.onclick = ({ target }) => {
    const bar = (target as Element).closest<SVGElement>('[data-edge]');
    select(bar ? edgeOf(bar) : undefined);
  };
  select(undefined);
}
