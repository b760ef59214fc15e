import { render } from 'preact';
import { createPool } from '../src/worker/browser';
import { byId } from './graph/dom';
import { startGraphs } from './graph/start';
import { Desk } from './plan/desk';
import { HOTEL } from './plan/input';
import { Planner } from './plan/planner';
import { acceptDropAndPaste } from './ui/files';

// A thread for each tab, so that a long search in one does not hold up the other.
const pool = createPool({ threads: 2 });
const desk = new Desk(pool);
desk.open(HOTEL);
render(<Planner desk={desk} />, byId('plan-tab'));
acceptDropAndPaste(byId('plan-tab'), desk.openFile);

let hasGraphs = false;
function showTab(): void {
  const shown = location.hash === '#graph' ? 'graph' : 'plan';
  for (const tab of ['plan', 'graph']) {
    byId(`${tab}-tab`).hidden = tab !== shown;
    byId(`${tab}-link`).ariaCurrent = tab === shown ? 'page' : null;
  }
  if (shown !== 'graph' || hasGraphs) return;
  hasGraphs = true;
  startGraphs(pool);
}
addEventListener('hashchange', showTab);
showTab();
