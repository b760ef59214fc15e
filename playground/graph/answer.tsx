// The timeline of a result, its rejected edges, and what blocks the one that is selected.

import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Result, explain } from '../../src';
import { type Reading, timelineSvg } from '../../src/io';
import { dataOf } from '../../src/model/graph/graph';
import { counted, nameEdge } from '../../src/write/phrases';
import { Reasons } from '../../src/write/reasons';
import { Search } from '../ui/controls';
import { LongList } from '../ui/long-list';
import { remembered } from '../ui/remembered';
import { folded, matcherOf } from '../ui/search';

const LEAST_WIDTH = 640;
const MOST_BLOCKERS = 8;

const edgeOf = (bar: SVGElement): number => Number(bar.dataset.edge);

export function Answer({ reading: { graph, times }, result }: { reading: Reading; result: Result }): JSX.Element {
  const data = dataOf(graph);
  const timeline = useRef<HTMLDivElement>(null);
  const [selected, select] = useState<number | undefined>(undefined);
  const [search, setSearch] = useState('');
  const rejected = useMemo(() => {
    const chosen = new Set(result.indices);
    return [...data.u.keys()].filter((edge) => !chosen.has(edge));
  }, [result]);
  const found = useMemo(() => {
    const matches = matcherOf(search);
    return search ? rejected.filter((edge) => matches(folded(nameEdge(data, edge)))) : rejected;
  }, [rejected, search]);
  const reasonsOf = useMemo(() => remembered((of: Result) => new Reasons(data, of, times, MOST_BLOCKERS)), [data]);

  useLayoutEffect(() => {
    const width = Math.max(LEAST_WIDTH, timeline.current!.offsetWidth - 18);
    const svg = timelineSvg(graph, result, { times, width, lanes: 12 });
    timeline.current!.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  }, [result]);
  useLayoutEffect(() => {
    const blocking = new Set(selected === undefined ? [] : explain(graph, result, selected).map(({ index }) => index));
    for (const bar of timeline.current!.querySelectorAll<SVGElement>('[data-edge]')) {
      bar.classList.toggle('selected', edgeOf(bar) === selected);
      bar.classList.toggle('blocking', blocking.has(edgeOf(bar)));
    }
  }, [result, selected]);

  const fateOf = (edge: number): string =>
    reasonsOf(result).isChosen(edge) ? 'is chosen' : `is blocked: ${reasonsOf(result).of(edge)}`;
  const onClick = ({ target }: MouseEvent): void => {
    const bar = (target as Element).closest<SVGElement>('[data-edge]');
    select(bar ? edgeOf(bar) : undefined);
  };
  return (
    <>
      <div class="bar">
        <Search id="edge-search" label="Search by name" onSearch={setSearch} />
        <small>{counted(rejected.length, 'rejected edge')}: select one here, or a dashed bar.</small>
      </div>
      <LongList
        id="rejected"
        label="Rejected edges"
        items={found}
        selected={selected}
        describe={(edge) => [nameEdge(data, edge), `edge ${edge}`]}
        onSelect={select}
      />
      <p id="why" aria-live="polite">
        {selected !== undefined && `${nameEdge(data, selected)} ${fateOf(selected)}.`}
      </p>
      <div
        id="timeline"
        ref={timeline}
        class={selected === undefined ? '' : 'explaining'}
        tabIndex={0}
        role="group"
        aria-label="Timeline"
        onClick={onClick}
      />
    </>
  );
}
