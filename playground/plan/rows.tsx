// Which rows count, and how their cells are read.

import type { JSX } from 'preact';
import { Field } from '../ui/controls';
import type { SetupProps } from './columns';
import { CONTROLS, withOptions } from './input';

const TESTS = { '=': 'is', '!=': 'is not', '>=': 'is at least', '<=': 'is at most', '>': 'is above', '<': 'is below' };

const DETAILS = {
  durationUnit: { choices: { d: 'days', h: 'hours', m: 'minutes', s: 'seconds' } },
  ends: { choices: { exclusive: 'is free for the next', inclusive: 'is still taken' } },
  dateOrder: { choices: { dmy: 'day first', mdy: 'month first' } },
  decimal: { choices: { point: 'point', comma: 'comma' } },
  delimiter: { choices: { comma: 'comma', semicolon: 'semicolon', tab: 'tab', pipe: 'pipe', space: 'space' } },
  zone: { hint: 'Europe/Berlin' },
  sheet: { hint: 'name or number' },
  until: { hint: '2026-12-31' },
};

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
        <label class="check">
          <input
            type="checkbox"
            checked={options.skipInvalid ?? false}
            onChange={({ currentTarget }) => set('skipInvalid', currentTarget.checked)}
          />
          {CONTROLS.skipInvalid}
        </label>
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
          {(Object.keys(DETAILS) as (keyof typeof DETAILS)[]).map((name) => (
            <Field
              label={CONTROLS[name]}
              value={options[name]}
              {...DETAILS[name]}
              onChange={(value) => set(name, value)}
            />
          ))}
        </div>
      </details>
    </div>
  );
}
