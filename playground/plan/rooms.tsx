import type { JSX } from 'preact';
import { Field, FileButton } from '../ui/controls';
import type { SetupProps } from './columns';
import { MOST_KINDS } from '../desk/doubts';
import { CONTROLS, withOptions } from '../desk/input';
import { inMemory } from '../ui/files';

interface Props extends SetupProps {
  /** The kinds that are wanted, and those that the plan has rooms of. */
  readonly kinds: readonly string[];
  readonly present: readonly string[];
}

export function Rooms({ input, kinds, present, onChange }: Props): JSX.Element {
  const { counts, rooms, options } = input;
  const named = [...new Set([...kinds, ...Object.keys(counts)])].filter(Boolean).sort();
  const shown = named.length === 0 || named.length > MOST_KINDS ? [''] : named;
  const setCount = (kind: string, value: string | undefined): void => {
    const others = Object.entries(counts).filter(([name]) => name !== kind && shown.includes(name));
    onChange({ ...input, counts: Object.fromEntries(value ? [...others, [kind, Number(value)]] : others) });
  };
  const useRooms = (name: string, source: Blob | string): void =>
    void inMemory(source).then((copy) => onChange({ ...input, rooms: { name, source: copy } }));
  const setBeds = (kind: string, value: string | undefined): void => {
    const others = Object.entries(input.beds).filter(([name]) => name !== kind);
    onChange({ ...input, beds: Object.fromEntries(Number(value) > 1 ? [...others, [kind, Number(value)]] : others) });
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    useRooms(file.name, file);
  };
  return (
    <div id="rooms" onDrop={onDrop}>
      <h2>{CONTROLS.count}</h2>
      <div class="controls">
        {rooms ? (
          <p>
            From {rooms.name}.{' '}
            <button class="link" onClick={() => onChange({ ...input, rooms: undefined })}>
              Count them instead
            </button>
          </p>
        ) : (
          shown.map((kind) => (
            <Field
              key={kind}
              type="number"
              label={kind || 'How many'}
              value={Object.hasOwn(counts, kind) ? counts[kind] : undefined}
              onChange={(value) => setCount(kind, value)}
            />
          ))
        )}
        {!rooms && (
          <Field
            key={named.length}
            label="Another kind"
            hint="its name"
            value={undefined}
            onChange={(kind) => kind && setCount(kind, '1')}
          />
        )}
      </div>
      <div class="controls">
        <Field
          label={CONTROLS.turnaround}
          hint="none, 30m or 1d"
          value={options.turnaround}
          onChange={(turnaround) => onChange(withOptions(input, { turnaround }))}
        />
        <FileButton id="rooms-file" onOpen={useRooms}>
          {CONTROLS.providers}
        </FileButton>
        <small>or drop it here: names, and perhaps kinds and sizes.</small>
      </div>
      {present.length > 0 && (
        <details open={Object.keys(input.beds).length > 0 || undefined}>
          <summary>Shared rooms, booked by the bed</summary>
          <div class="controls">
            {present.map((kind) => (
              <Field
                key={kind}
                type="number"
                label={`Beds in each ${kind || 'room'}`}
                value={Object.hasOwn(input.beds, kind) ? input.beds[kind] : undefined}
                onChange={(value) => setBeds(kind, value)}
              />
            ))}
          </div>
        </details>
      )}
    </div>
  );
}
