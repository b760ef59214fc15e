// The planning tab.

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { ProvidersQuestion } from '../../src/io/requests/reading';
import { counted } from '../../src/write/phrases';
import type { Desk } from '../desk/desk';
import { CountsQuestion, withAnswer } from '../desk/doubts';
import { jsonLines, pictureLines } from '../desk/exports';
import { CONTROLS, isCounted, labelOf } from '../desk/input';
import { headlineOf, proofOf } from '../desk/phrases';
import { rowLines } from '../desk/row-lines';
import type { Step } from '../desk/step';
import { Asking } from '../ui/asking';
import { Downloads, FileButton, type Writer } from '../ui/controls';
import { Fault } from '../ui/fault';
import { useStore } from '../ui/store';
import { Board } from './board';
import { ClosuresSheet } from './closures';
import { DaySheet } from './day';
import { Setup } from './setup';
import { AddSheet, PasteSheet } from './text-sheets';

type Sheet = 'paste' | 'setup' | 'add' | 'day' | 'more';

const WRITERS: Writer<Step>[] = [
  ['Rows', 'csv', rowLines],
  ['JSON', 'json', jsonLines],
  ['Picture', 'svg', pictureLines],
];

export function Planner({ desk }: { desk: Desk }): JSX.Element {
  const { fault, refusal, discard, keepingFault, openings, ...state } = useStore(desk);
  const step = fault || state.isNew ? undefined : state.step;

  // A new file shows how it was read, since a wrong guess would otherwise pass for a plan.
  const [sheet, setSheet] = useState<Sheet | undefined>(undefined);
  useLayoutEffect(() => setSheet(openings > 0 ? 'setup' : undefined), [openings]);
  const close = (): void => setSheet(undefined);
  const toggle = (name: Sheet, label: string, isOn = true): JSX.Element => (
    <button aria-expanded={sheet === name} disabled={!isOn} onClick={() => setSheet(sheet === name ? undefined : name)}>
      {label}
    </button>
  );
  const save = (): void => void desk.save().catch(desk.refuse);
  // A refusal stands near to where it was asked for.
  const isRefusalAbove = !step || sheet === 'more';
  return (
    <>
      <div class="bar">
        <FileButton id="plan-file" onOpen={desk.openFile}>
          Open bookings…
        </FileButton>
        {toggle('paste', 'Paste')}
        {toggle('setup', 'Columns and rooms')}
        {toggle('add', 'Add bookings', step !== undefined)}
        <small>Drop a CSV, workbook or calendar anywhere.</small>
        <span class="gap" />
        {toggle('day', 'Arrivals', step?.listing.times === 'date')}
        <button disabled={!step} onClick={save}>
          Save
        </button>
        {toggle('more', 'More')}
      </div>
      <Status desk={desk} step={step} />
      {keepingFault && (
        <p id="not-kept" class="error" role="alert">
          This browser is not storing your work, so a reload would lose it. Use “Save”. {keepingFault}
        </p>
      )}
      {discard && (
        <Asking
          id="discard"
          question={discard.question}
          yes={`${discard.verb} without saving`}
          isGrave
          onAnswer={(isYes) => desk.answer(isYes)}
          otherButton={
            state.step && (
              <button onClick={() => desk.save().then(() => desk.answer(true), desk.refuse)}>
                Save, then {discard.verb.toLowerCase()}
              </button>
            )
          }
        />
      )}
      <FileFault desk={desk} />
      {isRefusalAbove && <Fault id="refusal" fault={refusal} labelOf={labelOf} />}
      {sheet === 'paste' && <PasteSheet desk={desk} />}
      {sheet === 'setup' && <Setup key={openings} desk={desk} step={step} onDone={close} />}
      {sheet === 'add' && step && <AddSheet desk={desk} step={step} onDone={close} />}
      {sheet === 'day' && step?.listing.times === 'date' && <DaySheet desk={desk} step={step} />}
      {sheet === 'more' && (
        <section class="sheet" aria-label="More">
          <div class="halves">
            {step && <ClosuresSheet desk={desk} step={step} onDone={close} />}
            <div>
              <h2>Files</h2>
              <div class="controls">
                <Downloads name="plan" subject={step} writers={WRITERS} onError={desk.refuse} />
              </div>
              <p class="soft">
                Your work is stored in this browser, and nowhere else. “Save” puts all of it in one file.
              </p>
              <button onClick={desk.clear}>Clear this browser’s copy</button>
            </div>
          </div>
        </section>
      )}
      {step && <Board key={state.plans} desk={desk} step={step} showsRefusal={!isRefusalAbove && sheet !== 'add'} />}
    </>
  );
}

function Status({ desk, step }: { desk: Desk; step: Step | undefined }): JSX.Element {
  const { input, busy, past, future, kept } = desk.state;
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
      if (
        (key !== 'z' && key !== 'y') ||
        location.hash === '#graph' ||
        (event.target as Element).matches('input, textarea')
      )
        return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) desk.redo();
      else desk.undo();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [desk]);
  const rooms =
    step && `, in ${counted(step.listing.rooms.length, 'room')}${isCounted(input) ? '' : ', one for each name in it'}`;
  // These stay enabled, so that a keyboard is never left on a dead button.
  const button = (label: string, target: Step | undefined, onClick: () => void): JSX.Element => (
    <button aria-disabled={!target} title={target?.action} onClick={onClick}>
      {label}
    </button>
  );
  return (
    <div class="bar status">
      <div class="bar" role="status">
        <p id="plan-status">{busy ?? (step ? headlineOf(step) : 'No plan yet')}</p>
        <p id="plan-source" class="soft">
          From {input.name}
          {rooms}. {step && !busy && proofOf(step)} {input.options.zone && 'Times are shown and typed in UTC.'}
        </p>
      </div>
      {step && step === kept && <small id="kept">Stored in this browser</small>}
      {step && past.length + future.length > 0 && (
        <div class="bar">
          {button('Undo', past.length > 0 ? step : undefined, desk.undo)}
          {button('Redo', future[0], desk.redo)}
        </div>
      )}
    </div>
  );
}

function FileFault({ desk }: { desk: Desk }): JSX.Element {
  const { fault, input, step } = desk.state;
  const isUncounted = fault instanceof ProvidersQuestion || fault instanceof CountsQuestion;
  const none =
    fault instanceof CountsQuestion && isCounted(input) && Object.fromEntries(fault.kinds.map((kind) => [kind, 0]));
  return (
    <Fault
      id="fault"
      fault={fault}
      labelOf={labelOf}
      advice={isUncounted ? `Say how many there are under “${CONTROLS.count}”.` : undefined}
      onChoose={(options) => desk.revise(withAnswer(input, fault, options))}
    >
      {none && (
        <button onClick={() => desk.revise({ ...input, counts: { ...input.counts, ...none } })}>There are none</button>
      )}
      {fault instanceof CountsQuestion && fault.mayBeRooms && (
        <button onClick={() => desk.revise({ ...input, mayWantKinds: false })}>Each is one room</button>
      )}
      {step?.action && (
        <button class="link" onClick={desk.undo}>
          Back to the last plan
        </button>
      )}
    </Fault>
  );
}
