import { render } from 'preact';
import { createPool } from '../src/worker/browser';
import { Desk } from './desk/desk';
import { Graphs } from './graph/graphs';
import { Lab } from './graph/lab';
import { Planner } from './plan/planner';
import { acceptDropAndPaste } from './ui/files';

const byId = (id: string): HTMLElement => document.getElementById(id)!;

// A thread for each tab, so that a long search in one does not hold up the other.
const pool = createPool({ threads: 2 });
const desk = new Desk(pool);
render(<Planner desk={desk} />, byId('plan-tab'));
acceptDropAndPaste(byId('plan-tab'), desk.openFile);
addEventListener('beforeunload', (event) => desk.isAtRisk && event.preventDefault());
void desk.start();

let lab: Lab | undefined;
function showTab(): void {
  const shown = location.hash === '#graph' ? 'graph' : 'plan';
  for (const tab of ['plan', 'graph']) {
    byId(`${tab}-tab`).hidden = tab !== shown;
    byId(`${tab}-link`).ariaCurrent = tab === shown ? 'page' : null;
  }
  if (shown !== 'graph' || lab) return;
  lab = new Lab(pool);
  render(<Graphs lab={lab} />, byId('graph-tab'));
  acceptDropAndPaste(byId('graph-tab'), lab.openFile);
  lab.openExample(0);
}
addEventListener('hashchange', showTab);
showTab();
