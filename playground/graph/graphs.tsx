// The graph tab.

import type { JSX } from 'preact';
import type { Result } from '../../src';
import { type Reading, timelineSvg } from '../../src/io';
import { csvLines } from '../../src/write/csv';
import { counted, figure } from '../../src/write/phrases';
import { Downloads, type Writer } from '../ui/controls';
import { Fault } from '../ui/fault';
import { useStore } from '../ui/store';
import { Answer } from './answer';
import { InputSection, labelOf } from './input';
import type { Lab } from './lab';
import { ProgressChart } from './progress';
import { RaceSection } from './race';

const WRITERS: Writer<{ reading: Reading; result: Result }>[] = [
  ['Rows', 'csv', ({ reading, result }) => csvLines(reading, result)],
  ['JSON', 'json', ({ result }) => [JSON.stringify(result)]],
  ['Picture', 'svg', ({ reading: { graph, times }, result }) => [timelineSvg(graph, result, { times })]],
];

function verdictOf({ graph }: Reading, { size, optimal, stoppedBy }: Result): string {
  const ending = optimal ? 'Proven' : stoppedBy === 'abort' ? 'Stopped, and not proven' : 'Not proven';
  return `Chose ${figure(size)} of ${counted(graph.edgeCount, 'edge')}. ${ending} optimal.`;
}

export function Graphs({ lab }: { lab: Lab }): JSX.Element {
  const { reading, result, history, busy, solveFault, timeLimitMs } = useStore(lab);
  const solved = reading && result && { reading, result };
  const last = history.at(-1);
  const isSolving = reading !== undefined && busy !== undefined;
  return (
    <>
      <p>Picks the most edges such that no two that share a vertex are active at once.</p>
      <InputSection lab={lab} />
      <section aria-labelledby="result-title">
        <h2 id="result-title">Result</h2>
        <div class="controls">
          <label>
            Time limit
            <select
              id="limit"
              value={timeLimitMs}
              onChange={({ currentTarget }) => lab.limitTo(Number(currentTarget.value))}
            >
              {[2, 10, 60].map((seconds) => (
                <option value={1000 * seconds}>{seconds} s</option>
              ))}
            </select>
          </label>
          <button class="primary" disabled={!reading} onClick={isSolving ? lab.stop : lab.solve}>
            {isSolving ? 'Stop' : 'Solve'}
          </button>
          <span class="gap" />
          <Downloads name="result" subject={solved} writers={WRITERS} onError={lab.refuse} />
        </div>
        <Fault id="solve-error" fault={solveFault} labelOf={labelOf} />
        <p id="status" class="lead" role="status">
          {solved ? verdictOf(reading, result) : reading && busy}
        </p>
        <p id="figures">
          {last &&
            `Best ${figure(last.weight)}, upper bound ${figure(last.upperBound)}, after ${figure(Math.ceil(last.elapsedMs))} ms.`}
        </p>
        <ProgressChart history={history} />
        {solved && <Answer {...solved} />}
      </section>
      <RaceSection graph={reading?.graph} />
    </>
  );
}
