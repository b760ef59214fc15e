// The reader's options that both tabs have.

import type { JSX } from 'preact';
import type { ReadOptions } from '../../src/io';
import { Field } from './controls';

export const SKIP_INVALID = 'Leave out faulty rows';

const DETAILS = {
  durationUnit: {
    label: 'Unit of lengths',
    choices: Object.entries({ d: 'days', h: 'hours', m: 'minutes', s: 'seconds' }),
  },
  ends: {
    label: 'The end',
    choices: Object.entries({ exclusive: 'is free for the next', inclusive: 'is still taken' }),
  },
  dateOrder: { label: 'Date order', choices: Object.entries({ dmy: 'day first', mdy: 'month first' }) },
  decimal: { label: 'Decimal mark', choices: ['point', 'comma'].map((name) => [name, name] as const) },
  delimiter: {
    label: 'Delimiter',
    choices: ['comma', 'semicolon', 'tab', 'pipe', 'space'].map((name) => [name, name] as const),
  },
  zone: { label: 'Time zone', hint: 'Europe/Berlin' },
  sheet: { label: 'Sheet', hint: 'name or number' },
  until: { label: 'Repeat until', hint: '2026-12-31' },
};
type Detail = keyof typeof DETAILS;

export const SHARED_LABELS: Record<string, string> = {
  skipInvalid: SKIP_INVALID,
  ...Object.fromEntries(Object.entries(DETAILS).map(([name, { label }]) => [name, label])),
};

interface Props {
  readonly options: Pick<ReadOptions, Detail>;
  onChange(name: Detail, value: string | undefined): void;
}

export function Details({ options, onChange }: Props): JSX.Element {
  return (
    <>
      {(Object.keys(DETAILS) as Detail[]).map((name) => (
        <Field {...DETAILS[name]} value={options[name]} onChange={(value) => onChange(name, value)} />
      ))}
    </>
  );
}
