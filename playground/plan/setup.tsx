// How the file is read, and what rooms there are.

import type { JSX } from 'preact';
import type { Desk } from '../desk/desk';
import { MOST_KINDS } from '../desk/doubts';
import { labelOf } from '../desk/input';
import type { Step } from '../desk/step';
import { Notes } from '../ui/controls';
import { Columns } from './columns';
import { Rooms } from './rooms';
import { Rows } from './rows';

export function Setup({ desk, step, onDone }: { desk: Desk; step: Step | undefined; onDone: () => void }): JSX.Element {
  const { input, sample, kinds } = desk.state;
  const shared = { input, onChange: desk.revise };
  const present = new Set([...(step?.listing.rooms.map(({ kind = '' }) => kind) ?? []), ...Object.keys(input.beds)]);
  return (
    <section id="setup" class="sheet" aria-label="Columns and rooms">
      {step && (
        <button class="primary corner" onClick={onDone}>
          Show the plan
        </button>
      )}
      {sample && <Columns {...shared} preview={sample} />}
      <div class="halves">
        <Rooms {...shared} kinds={kinds} present={[...present].slice(0, MOST_KINDS)} />
        <Rows {...shared} columns={sample?.columns ?? []} />
      </div>
      <Notes
        id="plan-notes"
        notes={step ? [...step.listing.notes, ...(step.proof?.notes ?? [])] : []}
        labelOf={labelOf}
      />
    </section>
  );
}
