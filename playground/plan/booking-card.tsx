// The selected booking: where it is or could go, and what can be done with it.

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { cancel, letIn, move, prospectsOf, togglePin } from '../desk/actions';
import { hasArrived } from '../desk/clock';
import type { Desk } from '../desk/desk';
import { datesOf, roomsInWords } from '../desk/phrases';
import { reasonFor } from '../desk/reasons';
import {
  type Booking,
  type Place,
  type Step,
  isSamePlace,
  movesOthers,
  placeWith,
  quantityOf,
  roomCountOf,
  roomsAt,
  waysOf,
} from '../desk/step';

export interface CardProps {
  readonly desk: Desk;
  readonly step: Step;
  readonly onSelect: (id: string | undefined) => void;
}

type Props = CardProps & { readonly booking: Booking };

/** It asks first where others would move, or the booking would get another kind of room. */
export function moveTo(desk: Desk, booking: Booking, place: Place): void {
  void desk.editBooking(
    booking,
    (now, { signal }) => move(now, booking, place, signal),
    (next) => movesOthers(booking)(next) || next.changes.some(({ event }) => event),
  );
}

export function BookingCard(props: Props & { onChange(): void }): JSX.Element {
  const { desk, step, booking, onSelect, onChange } = props;
  const place = step.places.get(booking.id);
  const facts = [
    datesOf(booking, step.listing.times, place?.alternative),
    booking.wants,
    quantityOf(step.listing, booking),
  ];
  return (
    <div id="booking" class="card" role="group" aria-label="The selected booking">
      <div class="bar">
        <h2>{booking.label}</h2>
        <button class="link" onClick={() => onSelect(undefined)}>
          Close
        </button>
      </div>
      <p class="soft">{facts.filter(Boolean).join(' · ')}</p>
      {place && <Placed {...props} />}
      <div class="bar">
        {!place && waysOf(booking).some(({ providers }) => providers.length > 0) && (
          <button
            class="primary"
            onClick={() =>
              void desk.editBooking(booking, (now, { signal }) => letIn(now, booking, signal), movesOthers(booking))
            }
          >
            Let in
          </button>
        )}
        {booking.intervals?.length === 1 && <button onClick={onChange}>Change</button>}
        <button onClick={() => void desk.editBooking(booking, (now) => cancel(now, booking))}>Cancel booking</button>
      </div>
      {!place && <Waiting {...props} />}
      <Cells {...props} />
    </div>
  );
}

function Cells({ step, booking: { id, rows } }: Props): JSX.Element {
  if (rows.length === 0) return <h3>Typed in here</h3>;
  const { columns } = step.listing.table;
  return (
    <>
      <h3>{step.edits.has(id) ? 'Its row, as it was first given' : 'Its row'}</h3>
      <dl>
        {columns.map((name, at) => {
          const values = [...new Set(rows.map((cells) => cells[at]).filter(Boolean))];
          return (
            values.length > 0 && (
              <>
                <dt>{name}</dt>
                <dd>{values.join(', ')}</dd>
              </>
            )
          );
        })}
      </dl>
    </>
  );
}

function Placed({ desk, step, booking }: Props): JSX.Element {
  const { listing } = step;
  const place = step.places.get(booking.id)!;
  const isPinned = step.pins.has(booking.id);
  if (hasArrived(step, booking))
    return (
      <p>
        Has arrived, and stays in <b>{roomsInWords(place)}</b>
      </p>
    );
  const own = waysOf(booking).flatMap(({ providers }, at) =>
    providers.map((provider): Place => ({ provider, alternative: booking.intervals ? undefined : at })),
  );
  const strange = booking.intervals ? listing.rooms.filter(({ name }) => !booking.providers.includes(name)) : [];
  const isOther = (choice: Place): boolean =>
    place.providers ? !place.providers.includes(choice.provider) : !isSamePlace(choice, place);
  const lists = {
    'Its kind': own.filter(isOther),
    'Another kind': strange.map(({ name }): Place => ({ provider: name })),
  };
  const choices = Object.values(lists).flat();
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const menus = [...(event.currentTarget as HTMLFormElement).querySelectorAll('select')];
    const choice = choices[menus.at(-1)!.selectedIndex];
    moveTo(desk, booking, place.providers ? placeWith(booking, place, menus[0].value, choice.provider) : choice);
  };
  return (
    <>
      <div class="place">
        <p>
          {isPinned ? 'Pinned to' : 'In'} <b>{roomsInWords(place)}</b>
        </p>
        <button onClick={() => void desk.editBooking(booking, (now) => togglePin(now, booking))}>
          {isPinned ? 'Unpin' : 'Pin here'}
        </button>
      </div>
      {choices.length > 0 && (
        <form class="bar" onSubmit={onSubmit}>
          {place.providers && (
            <select aria-label="Move from">
              {roomsAt(place).map((room) => (
                <option value={room}>{room}</option>
              ))}
            </select>
          )}
          <select aria-label="Move to">
            {Object.entries(lists).map(
              ([label, list]) =>
                list.length > 0 && (
                  <optgroup label={label}>
                    {list.map(({ provider, alternative }) => (
                      <option>
                        {provider}
                        {alternative !== place.alternative && `, ${datesOf(booking, listing.times, alternative)}`}
                      </option>
                    ))}
                  </optgroup>
                ),
            )}
          </select>
          <button>Move</button>
        </form>
      )}
    </>
  );
}

function Waiting({ desk, step, booking, onSelect }: Props): JSX.Element {
  const prospects = useMemo(() => prospectsOf(step, booking), [step, booking]);
  const { times } = step.listing;
  const count = roomCountOf(step.listing, booking);
  const reason = useMemo(() => reasonFor(step, booking), [step, booking]);
  return (
    <>
      <p>{reason}</p>
      {prospects.length > 0 && <h3>Where it could go, and who is there</h3>}
      <ul>
        {prospects.map(({ place, isClosed, holders, canBeFreed }) => (
          <li>
            <div class="place">
              <b>
                {place.provider}
                {isClosed && ' is closed then'}
              </b>
              {canBeFreed && count === 1 && (
                <button
                  class="link"
                  aria-label={`Put in ${place.provider}`}
                  onClick={() => moveTo(desk, booking, place)}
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
                {hasArrived(step, holder) ? ', has arrived' : step.pins.has(holder.id) && ', pinned'}
              </small>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
