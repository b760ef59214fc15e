// The two forms that take text: a whole table, and more rows for the one that is open.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { addRows } from '../desk/actions';
import type { Desk } from '../desk/desk';
import { withAnswer } from '../desk/doubts';
import { type Input, labelOf } from '../desk/input';
import { takeNewerExport } from '../desk/rereading';
import { type Step, movesOthers } from '../desk/step';
import { FileButton, textOf } from '../ui/controls';
import { Fault } from '../ui/fault';
import { inMemory } from '../ui/files';

export interface SheetProps {
  readonly desk: Desk;
  readonly step: Step;
  readonly onDone: () => void;
}

export function PasteSheet({ desk }: Pick<SheetProps, 'desk'>): JSX.Element {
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

export function AddSheet({ desk, step, onDone }: SheetProps): JSX.Element {
  const { columns, rows, delimiter } = step.listing.table;
  const { refusal } = desk.state;
  /** Kept while the reader has a question about it. */
  const [newer, setNewer] = useState<Input | undefined>(undefined);
  const add = async (text: string): Promise<void> => {
    setNewer(undefined);
    if (await desk.edit((now, { signal }) => addRows(now, text, signal), movesOthers())) onDone();
  };
  const takeOver = async (input: Input): Promise<void> => {
    setNewer(input);
    if (
      await desk.edit(
        (now, job) => takeNewerExport(job, now, input),
        () => true,
      )
    )
      onDone();
  };
  const open = (name: string, source: Blob | string): void =>
    void inMemory(source).then((copy) => takeOver({ ...step.input, name, source: copy }), desk.refuse);
  return (
    <section class="sheet">
      <form onSubmit={(event) => void add(textOf(event))}>
        <label>
          New rows, with the same columns: {columns.join(', ')}
          <textarea id="new-rows" rows={3} required spellcheck={false} placeholder={rows[0]?.cells.join(delimiter)} />
        </label>
        <div class="controls">
          <button class="primary">Add to the plan</button>
          <FileButton id="newer-file" onOpen={open}>
            Open a newer export
          </FileButton>
          <small>You see what it adds, changes and removes first. What you typed in is kept.</small>
        </div>
      </form>
      <Fault
        id="refusal"
        fault={refusal}
        labelOf={labelOf}
        onChoose={newer && ((options) => void takeOver(withAnswer(newer, refusal, options)))}
      />
    </section>
  );
}
