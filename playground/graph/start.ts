import type { Reading } from '../../src/io';
import type { Pool } from '../../src/worker/browser';
import { byId } from './dom';
import { InputPanel } from './input';
import { ownRaces, runRaces, standardRaces } from './race';
import { SolvingPanel } from './solving';

export function startGraphs(pool: Pool): void {
  const solving = new SolvingPanel(pool);
  const ownButton = byId<HTMLButtonElement>('race-own');
  const use = (reading: Reading | undefined): void => {
    solving.use(reading);
    ownButton.disabled = !reading;
    ownButton.onclick = () => reading && void runRaces(ownRaces(reading.graph));
  };
  new InputPanel(use).openExample(0);
  byId('race').onclick = () => void runRaces(standardRaces());
}
