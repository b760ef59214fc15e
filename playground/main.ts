import { createPool } from '../src/worker/browser';
import { byId } from './dom';
import { InputPanel } from './input';
import { runRaces } from './race';
import { SolvingPanel } from './solving';

const solving = new SolvingPanel(createPool({ threads: 1 }));
new InputPanel((reading) => solving.use(reading)).openExample(0);
byId('race').onclick = () => void runRaces();
