// Takes a room out of use for a while.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { closeRoom, reopenRoom } from '../desk/actions';
import { isNightly, timeFieldOf } from '../desk/clock';
import { spanInWords } from '../desk/phrases';
import { movesOthers } from '../desk/step';
import type { SheetProps } from './text-sheets';
import { TimeInput, spanIn } from './time-input';

export function ClosuresSheet({ desk, step: { listing, closures }, onDone }: SheetProps): JSX.Element {
  const field = timeFieldOf(listing);
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const onSubmit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const room = (event.currentTarget as HTMLFormElement).querySelector('select')!.value;
    const span = spanIn(field, from, to);
    if (typeof span === 'string') return desk.refuse(span);
    if (await desk.edit((now, { signal }) => closeRoom(now, { room, ...span }, signal), movesOthers())) onDone();
  };
  return (
    <div id="closures">
      <h2>Close a room</h2>
      <form class="controls" onSubmit={onSubmit}>
        <select aria-label="Room to close">
          {listing.rooms.map(({ name }) => (
            <option value={name}>{name}</option>
          ))}
        </select>
        <TimeInput label="Closed from" field={field} value={from} onInput={setFrom} />
        <TimeInput
          label={isNightly(listing) && listing.rules.ends === 'exclusive' ? 'Open again on' : 'Closed until'}
          field={field}
          value={to}
          onInput={setTo}
        />
        <button>Close the room</button>
      </form>
      {closures.map((closure) => (
        <p>
          {closure.room} is closed from {spanInWords(closure, listing.times)}.{' '}
          <button
            class="link"
            aria-label={`Reopen ${closure.room}`}
            onClick={() => void desk.edit((now) => reopenRoom(now, closure))}
          >
            Reopen
          </button>
        </p>
      ))}
    </div>
  );
}
