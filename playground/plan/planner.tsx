// The planning tab.

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { counted } from '../../src/write/phrases';
import { FileButton } from '../ui/controls';
import { Board } from './board';
import type { Desk } from './desk';
import { Downloads } from './downloads';
import { Fault } from './fault';
import { HOTEL } from './input';
import { headlineOf, proofOf } from './phrases';
import { Setup } from './setup';
import { AddSheet, PasteSheet } from './text-sheets';

type Sheet = 'paste' | 'setup' | 'add';

export function Planner({ desk }: { desk: Desk }): JSX.Element {
  const [, setState] = useState(desk.state);
  useLayoutEffect(() => void (desk.onChange = () => setState(desk.state)), [desk]);
  const { input, fault, busy, opened } = desk.state;
  const step = fault ? undefined : desk.state.step;

  // A new file shows how it was read, since a wrong guess would otherwise pass for a plan.
  const [sheet, setSheet] = useState<Sheet | undefined>(undefined);
  useEffect(() => setSheet(opened === HOTEL ? undefined : 'setup'), [opened]);
  const toggle = (name: Sheet, label: string, isOn = true): JSX.Element => (
    <button aria-expanded={sheet === name} disabled={!isOn} onClick={() => setSheet(sheet === name ? undefined : name)}>
      {label}
    </button>
  );
  return (
    <>
      <div class="bar">
        <FileButton id="plan-file" onOpen={desk.openFile}>
          Open bookings…
        </FileButton>
        {toggle('paste', 'Paste')}
        {toggle('setup', 'Columns and rooms')}
        {toggle('add', 'Add bookings', step?.reading.rows !== undefined)}
        <small>Drop a CSV, workbook or calendar anywhere.</small>
        <span class="gap" />
        <Downloads desk={desk} step={step} />
      </div>
      <div class="bar" role="status">
        <p id="plan-status">{busy ?? (step ? headlineOf(step) : 'No plan yet')}</p>
        <p class="soft">
          From {input.name}
          {step && `, in ${counted(step.reading.providers.length, 'room')}`}. {step && !busy && proofOf(step)}
        </p>
      </div>
      {fault !== undefined && <Fault fault={fault} input={input} onChange={desk.revise} />}
      {sheet === 'paste' && <PasteSheet desk={desk} />}
      {sheet === 'setup' && <Setup desk={desk} onDone={() => setSheet(undefined)} />}
      {sheet === 'add' && step && <AddSheet desk={desk} onDone={() => setSheet(undefined)} />}
      {step && <Board desk={desk} step={step} />}
    </>
  );
}
