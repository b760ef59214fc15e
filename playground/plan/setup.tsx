// How the file is read, and what rooms there are.

import type { JSX } from 'preact';
import { counted } from '../../src/write/phrases';
import { inPageWords } from '../ui/wording';
import { Columns } from './columns';
import type { Desk } from './desk';
import { labelOf } from './input';
import { Rooms } from './rooms';
import { Rows } from './rows';
import type { Step } from './step';

const MOST_SKIPPED_SHOWN = 5;

function notesOf({ reading: { notes, skipped }, plan }: Step): string[] {
  const faults = skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ line, reason }) => `Line ${line}: ${reason}`);
  if (skipped.length > 0)
    faults.unshift(`Left out ${counted(skipped.length, 'faulty row')}; the downloaded rows list them all.`);
  return [...notes, ...plan.notes, ...faults].map((note) => inPageWords(note, labelOf));
}

export function Setup({ desk, onDone }: { desk: Desk; onDone: () => void }): JSX.Element {
  const { input, preview, kinds, step, fault } = desk.state;
  const shared = { input, onChange: desk.revise };
  return (
    <section id="setup" class="sheet" aria-label="Columns and rooms">
      {step && !fault && (
        <button class="primary corner" onClick={onDone}>
          Show the plan
        </button>
      )}
      {preview && <Columns {...shared} preview={preview} />}
      <div class="halves">
        <Rooms {...shared} kinds={kinds} />
        <Rows {...shared} columns={preview?.columns ?? []} />
      </div>
      <ul id="plan-notes" class="notes">
        {step && !fault && notesOf(step).map((note) => <li>{note}</li>)}
      </ul>
    </section>
  );
}
