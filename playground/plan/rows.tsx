// Which rows count, and how their cells are read.

import type { JSX } from 'preact';
import { Details, SKIP_INVALID } from '../ui/read-options';
import { Check, Field } from '../ui/controls';
import type { SetupProps } from './columns';
import { CONTROLS, withOptions } from '../desk/input';

const TESTS = { '=': 'is', '!=': 'is not', '>=': 'is at least', '<=': 'is at most', '>': 'is above', '<': 'is below' };

export function Rows({ input, columns, onChange }: SetupProps & { columns: readonly string[] }): JSX.Element {
  const { options } = input;
  const set = (name: string, value: unknown): void => onChange(withOptions(input, { [name]: value }));
  const filters = [options.where ?? []].flat();
  const setFilters = (list: string[]): void => set('where', list.length > 0 ? list : undefined);
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    setFilters([...filters, [...new FormData(form).values()].join('')]);
    form.reset();
  };
  return (
    <div>
      <h2>{CONTROLS.where}</h2>
      <form id="filter" class="controls" onSubmit={add}>
        <select name="column" aria-label="Column of the filter">
          {columns.map((name, at) => (
            <option value={name === `column ${at + 1}` ? at + 1 : name}>{name}</option>
          ))}
        </select>
        <select name="test" aria-label="Test">
          {Object.entries(TESTS).map(([sign, words]) => (
            <option value={sign}>{words}</option>
          ))}
        </select>
        <input name="value" size={8} required aria-label="Value" placeholder="value" />
        <button>Add filter</button>
      </form>
      <div class="controls">
        {filters.map((filter) => (
          <button
            aria-label={`Remove the filter ${filter}`}
            onClick={() => setFilters(filters.filter((each) => each !== filter))}
          >
            {filter} ×
          </button>
        ))}
        <Check label={SKIP_INVALID} isOn={options.skipInvalid} onChange={(isOn) => set('skipInvalid', isOn)} />
      </div>
      <details>
        <summary>Dates, units and sheets</summary>
        <div class="controls">
          <Field
            label="Length of every booking"
            hint="90m"
            value={options.duration}
            onChange={(value) => set('duration', value)}
          />
          <Details options={options} onChange={set} />
        </div>
      </details>
    </div>
  );
}
