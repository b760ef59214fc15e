import type { JSX } from 'preact';
import { planToJson } from '../../src/io';
import { planCsvLines } from '../../src/write/plan-csv';
import { planSvgLines } from '../../src/write/plan-svg';
import { type Extension, save } from '../ui/files';
import type { Desk } from './desk';
import type { Step } from './step';

const WRITERS: [label: string, extension: Extension, write: (step: Step) => Iterable<string>][] = [
  ['Rows', 'csv', ({ reading, plan }) => planCsvLines(reading, plan)],
  ['JSON', 'json', ({ plan }) => [JSON.stringify(planToJson(plan))]],
  ['Picture', 'svg', ({ reading, plan }) => planSvgLines(reading, plan)],
];

export function Downloads({ desk, step }: { desk: Desk; step: Step | undefined }): JSX.Element {
  return (
    <fieldset class="downloads" aria-label="Download" disabled={!step}>
      <small>Download</small>
      {WRITERS.map(([label, extension, write]) => (
        <button onClick={() => save('plan', extension, () => write(step!)).catch(desk.refuse)}>{label}</button>
      ))}
    </fieldset>
  );
}
