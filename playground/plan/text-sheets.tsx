// The two forms that take text: a whole table, and more rows for the one that is open.

import type { JSX } from 'preact';
import { FileButton } from '../ui/controls';
import type { Desk } from './desk';
import { withRows } from './more-rows';

interface Props {
  readonly desk: Desk;
  readonly onDone: () => void;
}

function textOf(event: SubmitEvent): string {
  event.preventDefault();
  return (event.currentTarget as HTMLFormElement).querySelector('textarea')!.value;
}

export function PasteSheet({ desk }: Pick<Props, 'desk'>): JSX.Element {
  return (
    <section class="sheet">
      <form onSubmit={(event) => desk.openFile('the pasted text', textOf(event))}>
        <label>
          Copy the cells from your spreadsheet, with their headings
          <textarea rows={6} required spellcheck={false} />
        </label>
        <button class="primary">Plan these</button>
      </form>
    </section>
  );
}

export function AddSheet({ desk, onDone }: Props): JSX.Element {
  const { input, reading } = desk.state.step!;
  const add = async (longer: typeof input | Promise<typeof input>): Promise<void> => {
    await desk.extend(await longer);
    if (!desk.state.refusal) onDone();
  };
  return (
    <section class="sheet">
      <form onSubmit={(event) => void add(withRows(input, reading, textOf(event)))}>
        <label>
          New rows, with the same columns: {reading.preview?.columns.join(', ')}
          <textarea
            id="new-rows"
            rows={3}
            required
            spellcheck={false}
            placeholder={reading.preview?.rows[0]?.join(reading.rows?.delimiter)}
          />
        </label>
        <div class="controls">
          <button class="primary">Add to the plan</button>
          <FileButton id="newer-file" onOpen={(name, source) => void add({ ...input, name, source })}>
            Open a newer export
          </FileButton>
          <small>Everyone who has a place keeps one.</small>
        </div>
      </form>
    </section>
  );
}
