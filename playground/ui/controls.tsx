import type { ComponentChildren, JSX } from 'preact';
import { type Extension, type Opener, save } from './files';
import { type LabelOf, inPageWords } from './wording';

interface FieldProps {
  readonly label: string;
  readonly value: string | number | undefined;
  readonly hint?: string | undefined;
  /** With these it is a menu. */
  readonly choices?: readonly (readonly [value: string, text: string])[] | undefined;
  /** What a menu says when nothing is chosen. */
  readonly blank?: string | undefined;
  readonly type?: 'number';
  readonly onChange: (value: string | undefined) => void;
}

/** A blank field is an option that is not given. */
export function Field({
  label,
  value = '',
  hint,
  choices,
  blank = 'automatic',
  type,
  onChange,
}: FieldProps): JSX.Element {
  const change = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    onChange(currentTarget.value.trim() || undefined);
  return (
    <label>
      {label}
      {choices ? (
        <select aria-label={label} value={value} onChange={change}>
          <option value="">{blank}</option>
          {choices.map(([key, text]) => (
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

export function Check({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean | undefined;
  onChange(isOn: boolean): void;
}): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isOn ?? false}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

export function Search({
  id,
  label,
  onSearch,
}: {
  id: string;
  label: string;
  onSearch(text: string): void;
}): JSX.Element {
  return (
    <input
      id={id}
      type="search"
      aria-label={label}
      placeholder={label}
      onInput={({ currentTarget }) => onSearch(currentTarget.value.trim())}
    />
  );
}

export function Notes({ id, notes, labelOf }: { id: string; notes: readonly string[]; labelOf: LabelOf }): JSX.Element {
  return (
    <ul id={id} class="notes">
      {notes.map((note) => (
        <li>{inPageWords(note, labelOf)}</li>
      ))}
    </ul>
  );
}

export type Writer<Subject> = [label: string, extension: Extension, write: (subject: Subject) => Iterable<string>];

interface DownloadsProps<Subject> {
  readonly name: string;
  readonly subject: Subject | undefined;
  readonly writers: readonly Writer<Subject>[];
  onError(error: unknown): void;
}

export function Downloads<Subject>({ name, subject, writers, onError }: DownloadsProps<Subject>): JSX.Element {
  return (
    <fieldset class="downloads" aria-label="Download" disabled={!subject}>
      <small>Download</small>
      {writers.map(([label, extension, write]) => (
        <button onClick={() => save(name, extension, () => write(subject!)).catch(onError)}>{label}</button>
      ))}
    </fieldset>
  );
}

/** Takes a table, or more rows for one. */
export function textOf(event: SubmitEvent): string {
  event.preventDefault();
  return (event.currentTarget as HTMLFormElement).querySelector('textarea')!.value;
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
