// The selected booking: where it is or could go, and what can be done with it.

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Desk } from './desk';
import { prospectsOf } from './obstacles';
import { datesOf } from './phrases';
import { letIn, move, togglePin } from './replanning';
import { type Booking, type Step, choicesOf, isSamePlace } from './step';

export interface CardProps {
  readonly desk: Desk;
  readonly step: Step;
  readonly onSelect: (id: string | undefined) => void;
}

type Props = CardProps & { readonly booking: Booking };

export function BookingCard(props: Props): JSX.Element {
  const { step, booking, onSelect } = props;
  const place = step.places.get(booking.id);
  return (
    <div id="booking" class="card" role="group" aria-label="The selected booking">
      <div class="bar">
        <h2>{booking.label}</h2>
        <button class="link" onClick={() => onSelect(undefined)}>
          Close
        </button>
      </div>
      <p class="soft">{datesOf(booking, step.reading.times, place?.alternative)}</p>
      {place ? <Placed {...props} /> : <Waiting {...props} />}
    </div>
  );
}

function Placed({ desk, step, booking }: Props): JSX.Element {
  const place = step.places.get(booking.id)!;
  const isPinned = step.pins.has(booking.id);
  const others = choicesOf(booking).filter((choice) => !isSamePlace(choice, place));
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const { selectedIndex } = (event.currentTarget as HTMLFormElement).querySelector('select')!;
    void desk.edit((job, now) => move(job, now, booking, others[selectedIndex]));
  };
  return (
    <>
      <div class="place">
        <p>
          {isPinned ? 'Pinned to' : 'In'} <b>{place.provider}</b>
        </p>
        <button onClick={() => void desk.edit((_, now) => togglePin(now, booking))}>
          {isPinned ? 'Unpin' : 'Pin here'}
        </button>
      </div>
      {others.length > 0 && (
        <form class="bar" onSubmit={onSubmit}>
          <select aria-label="Move to">
            {others.map(({ provider, alternative }) => (
              <option>
                {provider}
                {alternative !== place.alternative && `, ${datesOf(booking, step.reading.times, alternative)}`}
              </option>
            ))}
          </select>
          <button>Move</button>
        </form>
      )}
    </>
  );
}

function Waiting({ desk, step, booking, onSelect }: Props): JSX.Element {
  const prospects = useMemo(() => prospectsOf(step, booking), [step, booking]);
  const { times } = step.reading;
  if (prospects.length === 0) return <p>No room is of the kind or size that it asks for. See “Columns and rooms”.</p>;
  return (
    <>
      <div class="bar">
        <button class="primary" onClick={() => void desk.edit((job, now) => letIn(job, now, booking))}>
          Let in
        </button>
        <small>You are asked before anyone loses a room.</small>
      </div>
      <h3>Where it could go, and who is there</h3>
      <ul>
        {prospects.map(({ place, isClosed, holders, canBeFreed }) => (
          <li>
            <div class="place">
              <b>
                {place.provider}
                {isClosed && ' is closed then'}
              </b>
              {canBeFreed && (
                <button
                  class="link"
                  aria-label={`Put in ${place.provider}`}
                  onClick={() => void desk.edit((job, now) => move(job, now, booking, place))}
                >
                  Put here
                </button>
              )}
            </div>
            {place.alternative !== undefined && <small>for {datesOf(booking, times, place.alternative)}</small>}
            {holders.map((holder) => (
              <small>
                <button class="link" onClick={() => onSelect(holder.id)}>
                  {holder.label}
                </button>{' '}
                {datesOf(holder, times, step.places.get(holder.id)?.alternative)}
                {step.pins.has(holder.id) && ', pinned'}
              </small>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
