// What a step changed, or would change.

import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { grouped } from '../../src/model/errors';
import { counted } from '../../src/write/phrases';
import type { CardProps } from './booking-card';
import { changeOf } from './phrases';

const AT_ONCE = 100;

function ChangeList({ step: { changes }, onSelect }: CardProps): JSX.Element {
  const [shown, setShown] = useState(AT_ONCE);
  return (
    <ul>
      {changes.slice(0, shown).map((change) => (
        <li>
          <button class="link" onClick={() => onSelect(change.booking.id)}>
            {change.booking.label}
          </button>{' '}
          <span class="change">{changeOf(change)}</span>
        </li>
      ))}
      {changes.length > shown && (
        <li>
          <button class="link" onClick={() => setShown(shown + AT_ONCE)}>
            {grouped(changes.length - shown)} more
          </button>
        </li>
      )}
    </ul>
  );
}

export function Changes(props: CardProps): JSX.Element {
  const { desk, step } = props;
  return (
    <div id="changes" class="card" role="status">
      <div class="place">
        <p>
          <b>{step.action}.</b>{' '}
          {step.changes.length > 0 ? `${counted(step.changes.length, 'change')}:` : 'Nobody moved.'}
        </p>
        <button disabled={desk.state.history.length === 0} onClick={() => desk.undo()}>
          Undo
        </button>
      </div>
      <ChangeList {...props} />
    </div>
  );
}

export function Proposal(props: CardProps): JSX.Element {
  const { desk, step } = props;
  const keep = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    keep.current?.focus();
    // The answer removes the button that has the focus.
    const list = keep.current?.closest('aside')?.querySelector<HTMLElement>('[role=listbox]');
    return () => list?.focus({ preventScroll: true });
  }, [step]);
  const losers = step.changes.filter(({ to }) => to === undefined);
  return (
    <div id="proposal" class="card asking" role="alertdialog" aria-labelledby="proposal-title">
      <h2 id="proposal-title">{step.action}?</h2>
      <p>
        Even with others moved,{' '}
        <b>{losers.length === 1 ? losers[0].booking.label : counted(losers.length, 'booking')}</b> would be left without
        a room.
      </p>
      <div class="bar">
        <button ref={keep} class="primary" onClick={() => desk.answer(false)}>
          Keep the plan
        </button>
        <button onClick={() => desk.answer(true)}>Do it anyway</button>
      </div>
      <ChangeList {...props} />
    </div>
  );
}
