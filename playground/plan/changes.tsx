// What a step changed, or would change.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, figure } from '../../src/write/phrases';
import { moveOf, tallyOf } from '../desk/phrases';
import { type Change, isLoss } from '../desk/step';
import { Asking } from '../ui/asking';
import type { CardProps } from './booking-card';

const AT_ONCE = 100;

export function ChangeList({
  changes,
  onSelect,
}: {
  changes: readonly Change[];
  onSelect?: CardProps['onSelect'];
}): JSX.Element {
  const [shown, setShown] = useState(AT_ONCE);
  return (
    <ul>
      {changes.slice(0, shown).map((change) => {
        const { booking, event, detail } = change;
        return (
          <li>
            {onSelect && event !== 'removed' ? (
              <button class="link" onClick={() => onSelect(booking.id)}>
                {booking.label}
              </button>
            ) : (
              <span>{booking.label}</span>
            )}{' '}
            <span class="change">{moveOf(change)}</span>{' '}
            {(event ?? detail) && <small>{[event, detail].filter(Boolean).join(': ')}</small>}
          </li>
        );
      })}
      {changes.length > shown && (
        <li>
          <button type="button" class="link" onClick={() => setShown(shown + AT_ONCE)}>
            {figure(changes.length - shown)} more
          </button>
        </li>
      )}
    </ul>
  );
}

export function Changes({ step, onSelect }: CardProps): JSX.Element {
  return (
    <div id="changes" class="card" role="status">
      <p>
        <b>Done: {step.action}.</b> {tallyOf(step.changes)}
      </p>
      <ChangeList changes={step.changes} onSelect={onSelect} />
    </div>
  );
}

export function Proposal({ desk, step: { action, changes } }: CardProps): JSX.Element {
  const losers = changes.filter(isLoss);
  const who = losers.length === 1 ? losers[0].booking.label : counted(losers.length, 'booking');
  const summary = (
    <p>
      {tallyOf(changes) || 'Nothing would change.'}{' '}
      {losers.length > 0 && (
        <>
          <b>{who}</b> would be left without a room.
        </>
      )}
    </p>
  );
  return (
    <Asking
      id="proposal"
      question={`${action}?`}
      yes={losers.length > 0 ? 'Do it anyway' : 'Do it'}
      isGrave={losers.length > 0}
      summary={summary}
      onAnswer={(isYes) => desk.answer(isYes)}
    >
      <ChangeList changes={changes} />
    </Asking>
  );
}
