// The input section: examples, files, pasted text, and the form that corrects the columns.

import type { JSX } from 'preact';
import type { ReadOptions } from '../../src/io';
import { counted } from '../../src/write/phrases';
import { Check, Field, FileButton, Notes, textOf } from '../ui/controls';
import { Fault } from '../ui/fault';
import { Details, SHARED_LABELS, SKIP_INVALID } from '../ui/read-options';
import { skipNotes } from '../ui/wording';
import { EXAMPLES } from './examples';
import type { Lab } from './lab';

/** Longer text makes a text area slow. */
const LONGEST_EDITABLE = 100_000;

const COLUMNS = {
  u: 'One vertex',
  v: 'Other vertex',
  resource: 'Or one resource',
  start: 'Start',
  end: 'End',
  time: 'Or one time',
  weight: 'Weight',
  days: 'Weekdays',
};
const TEXTS = { duration: 'Duration', capacity: 'Capacity', where: 'Only rows where' };
const HINTS = { duration: '3600 or 90m', capacity: '2 or Hall=3', where: 'status!=cancelled' };
const OTHERS = { group: 'One edge for each', bipartite: 'Two kinds of vertex (bipartite)' };

export const labelOf = (option: string): string | undefined =>
  (({ ...COLUMNS, ...TEXTS, ...OTHERS, ...SHARED_LABELS }) as Record<string, string>)[option];

export function InputSection({ lab }: { lab: Lab }): JSX.Element {
  const { name, source, example, openings, reading, busy, readFault } = lab.state;
  const { graph } = reading ?? {};
  return (
    <section aria-labelledby="input-title">
      <h2 id="input-title">Input</h2>
      <div class="controls">
        <label>
          Example
          <select
            id="example"
            value={example}
            onChange={({ currentTarget }) => lab.openExample(Number(currentTarget.value))}
          >
            {EXAMPLES.map(({ title }, at) => (
              <option value={at}>{title}</option>
            ))}
          </select>
        </label>
        <FileButton id="file" onOpen={lab.openFile}>
          Open a graph…
        </FileButton>
        <small>or drop one anywhere.</small>
      </div>
      <details>
        <summary>Paste or edit text</summary>
        <form key={openings} onSubmit={(event) => lab.openFile('the text', textOf(event))}>
          <textarea
            rows={8}
            spellcheck={false}
            aria-label="Table, JSON or GEXF text"
            defaultValue={typeof source === 'string' && source.length <= LONGEST_EDITABLE ? source : ''}
          />
          <button>Read this text</button>
        </form>
      </details>
      <Fault id="read-error" fault={readFault} labelOf={labelOf} onChoose={lab.revise} />
      <p id="read-summary" class="lead">
        {graph
          ? `Read ${name}: ${counted(graph.edgeCount, 'edge')} between ${counted(graph.vertexCount, 'vertex', 'vertices')}.`
          : busy}
      </p>
      <Notes id="notes" notes={reading ? [...reading.notes, ...skipNotes(reading.skipped)] : []} labelOf={labelOf} />
      <details ref={(box) => void (box && String(readFault).includes('--') && (box.open = true))}>
        <summary>Correct the columns</summary>
        <ColumnsForm key={openings} lab={lab} />
      </details>
    </section>
  );
}

function ColumnsForm({ lab }: { lab: Lab }): JSX.Element {
  const { options, columns } = lab.state;
  const set = (name: string, value: unknown): void => lab.revise({ [name]: value });
  const field = (name: string): Parameters<typeof Field>[0] => ({
    label: labelOf(name)!,
    value: options[name as keyof ReadOptions]?.toString(),
    onChange: (value) => set(name, value),
  });
  // A column goes by its name where that is its own, and otherwise by its position.
  const choices = columns.map((name, at): [string, string] => {
    const isOwn = name !== '' && name !== `column ${at + 1}` && columns.indexOf(name) === columns.lastIndexOf(name);
    return [isOwn ? name : String(at + 1), name || `column ${at + 1}`];
  });
  const groups = choices.map(([value, name]): [string, string] => [value, `pair and ${name}`]);
  return (
    <div class="controls">
      {Object.keys(COLUMNS).map((name) => (
        <Field
          {...field(name)}
          choices={choices}
          blank={name === 'resource' || name === 'weight' ? 'none' : undefined}
        />
      ))}
      <Field {...field('group')} choices={[['row', 'row'], ...groups]} blank="pair" />
      {Object.entries(HINTS).map(([name, hint]) => (
        <Field {...field(name)} hint={hint} />
      ))}
      <Details options={options} onChange={set} />
      <Check
        label={OTHERS.bipartite}
        isOn={options.bipartite}
        onChange={(isOn) => set('bipartite', isOn || undefined)}
      />
      <Check label={SKIP_INVALID} isOn={options.skipInvalid} onChange={(isOn) => set('skipInvalid', isOn)} />
    </div>
  );
}
