import type { ComponentChildren, JSX } from 'preact';
import type { Opener } from './files';

interface FieldProps {
  readonly label: string;
  readonly value: string | number | undefined;
  readonly hint?: string | undefined;
  /** With these it is a menu. */
  readonly choices?: Readonly<Record<string, string>> | undefined;
  readonly type?: 'number';
  readonly onChange: (value: string | undefined) => void;
}

/** A blank field is an option that is not given. */
export function Field({ label, value = '', hint, choices, type, onChange }: FieldProps): JSX.Element {
  const change = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    onChange(currentTarget.value.trim() || undefined);
  return (
    <label>
      {label}
      {choices ? (
        <select aria-label={label} value={value} onChange={change}>
          {Object.entries({ '': 'automatic', ...choices }).map(([key, text]) => (
            <option value={key}>{text}</option>
          ))}
        </select>
      ) : (
        // Left to the browser between changes, so that a new plan does not wipe what is being typed.
        <input
          {...(type ? { type, min: 0 } : { type: 'text' })}
          size={14}
          defaultValue={String(value)}
          placeholder={hint}
          onChange={change}
        />
      )}
    </label>
  );
}

export function FileButton({
  id,
  onOpen,
  children,
}: {
  id: string;
  onOpen: Opener;
  children: ComponentChildren;
}): JSX.Element {
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    if (file) onOpen(file.name, file);
    currentTarget.value = '';
  };
  return (
    <label class="button">
      {children}
      <input id={id} type="file" class="unseen" onChange={onChange} />
    </label>
  );
}
