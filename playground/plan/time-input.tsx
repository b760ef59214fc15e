import type { JSX } from 'preact';
import type { Span } from '../../src/write/plan-lanes';
import type { TimeField } from '../desk/clock';

interface Props {
  readonly label: string;
  readonly field: TimeField;
  readonly value: string;
  onInput(value: string): void;
}

export function TimeInput({ label, field, value, onInput }: Props): JSX.Element {
  return (
    <label>
      {label}
      <input
        type={field.type as 'text'}
        size={10}
        value={value}
        placeholder={field.example}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </label>
  );
}

/** The span that two fields give, or else what is wrong with them. */
export function spanIn(field: TimeField, from: string, to: string): Span | string {
  const [start, end] = [field.read(from), field.read(to, true)];
  const unread = Number.isNaN(start) ? from : Number.isNaN(end) ? to : undefined;
  if (unread === '') return 'Give a start and an end.';
  if (unread) return `“${unread}” cannot be read. Write it as in ${field.example}.`;
  return start < end ? { start, end } : `The end, ${to}, is not after the start, ${from}.`;
}
