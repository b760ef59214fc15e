// The offline page on the resort hotel, driven through its controls in Chromium.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Page, chromium } from 'playwright-core';
import { QUIET, executablePath } from '../../test/support/find-browser';
import { SKIPPED, type Settings, figure, heading, row } from '../measure';

const COUNTS = { A: 75, B: 2, C: 13, D: 53, E: 33, F: 13, G: 9, H: 4 };
/** One in the full season, and one that fits. */
const STAYS = [
  ['2016-08-01', '2016-08-15', 'does not fit'],
  ['2016-01-10', '2016-01-24', 'It fits'],
];
const ROLES = {
  arrival_date_year: 'start',
  arrival_date_month: 'start',
  arrival_date_day_of_month: 'start',
  stays_in_weekend_nights: 'duration',
  stays_in_week_nights: 'duration',
  reserved_room_type: 'wants',
};

const settled = (tab: Page): Promise<void> => tab.locator('#plan-status', { hasText: /placed|No plan/ }).waitFor();
const shows = (tab: Page, id: string, hasText: string | RegExp): Promise<void> =>
  tab.locator(id, { hasText }).waitFor();
// By text, since finding a button by its role is itself a long task.
const press = (tab: Page, name: string): Promise<void> => tab.locator(`button:text-is("${name}")`).first().click();
const fill = (tab: Page, label: string, value: string): Promise<void> =>
  tab.getByLabel(label, { exact: true }).fill(value);

/** Says all that the file needs, but for the last answer. */
async function setUp(tab: Page, file: string): Promise<void> {
  await settled(tab);
  await tab.setInputFiles('#plan-file', file);
  for (const [column, role] of Object.entries(ROLES)) {
    await tab.getByLabel(`Role of ${column}`, { exact: true }).selectOption(role);
    await settled(tab);
  }
  await tab.selectOption('#filter [name=column]', 'adr');
  await tab.selectOption('#filter [name=test]', '>=');
  await tab.fill('#filter [name=value]', '1');
  await press(tab, 'Add filter');
  await settled(tab);
  await press(tab, 'All rows');
  await settled(tab);
  for (const [kind, count] of Object.entries(COUNTS)) {
    await fill(tab, kind, String(count));
    await tab.keyboard.press('Enter');
  }
  await settled(tab);
}

/** Runs in the page from its start. Browsers report only the tasks of 50 ms or more. */
function watchTasks(): void {
  const lengths: number[] = [];
  Object.assign(window, { lengths });
  new PerformanceObserver((list) => lengths.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  });
}

async function longestTask(tab: Page, name: string, work: () => Promise<unknown>): Promise<void> {
  await tab.evaluate('lengths.length = 0');
  await work();
  await tab.waitForTimeout(300);
  const ms = await tab.evaluate<number>('Math.max(0, ...lengths)');
  row(`Longest task while ${name}`, ms > 0 ? `${figure(ms)} ms` : 'under 50 ms', '100 ms', ms <= 100);
}

async function timed(tab: Page, name: string, work: () => Promise<unknown>): Promise<void> {
  await longestTask(tab, name, async () => {
    const startedAt = performance.now();
    await work();
    await shows(tab, '#plan-status', 'placed');
    await tab.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    const ms = performance.now() - startedAt;
    row(`Time for ${name}, to “${await tab.textContent('#plan-status')}”`, `${figure(ms)} ms`, '3 s', ms <= 3000);
    await shows(tab, '#kept', 'Stored');
  });
}

async function measure(tab: Page, file: string): Promise<void> {
  await timed(tab, 'planning', () => press(tab, 'There are none'));
  await press(tab, 'Show the plan');
  await longestTask(tab, 'zooming', async () => {
    for (const face of ['−', '+']) for (let i = 0; i < 8; i++) await press(tab, face);
  });
  await longestTask(tab, 'booking, closing a room and undoing', async () => {
    await press(tab, 'New booking');
    await fill(tab, 'Name', 'Walk-in');
    for (const [from, to, verdict] of STAYS) {
      await fill(tab, 'From', from);
      await fill(tab, 'To', to);
      await shows(tab, '#verdict', verdict);
    }
    await press(tab, 'Add it');
    await shows(tab, '#changes', 'Walk-in');
    await press(tab, 'More');
    await fill(tab, 'Closed from', '2016-08-01');
    await fill(tab, 'Open again on', '2016-08-15');
    await press(tab, 'Close the room');
    await tab.locator('#proposal button').first().click();
    await press(tab, 'Undo');
  });
  await longestTask(tab, 'searching', () => tab.locator('#search').pressSequentially('e 1234', { delay: 100 }));
  await press(tab, 'More');
  for (const name of ['Save', 'Rows', 'JSON', 'Picture'])
    await longestTask(tab, `saving: ${name}`, () => Promise.all([tab.waitForEvent('download'), press(tab, name)]));
  await longestTask(tab, 'taking a newer export', async () => {
    await press(tab, 'Add bookings');
    await tab.setInputFiles('#newer-file', file);
    await press(tab, 'Do it');
    await shows(tab, '#kept', 'Stored');
  });
  await timed(tab, 'a reload', () => tab.reload());
}

export async function page({ data }: Settings): Promise<void> {
  heading('The page');
  if (!data || !executablePath) return row('The resort hotel', data ? 'skipped: no Chromium on the PATH' : SKIPPED);
  const browser = await chromium.launch({ executablePath, args: QUIET });
  try {
    const tab = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await tab.addInitScript(watchTasks);
    await tab.goto(pathToFileURL('dist/playground.html').href);
    const file = join(data, 'hotel_resort.csv.gz');
    await setUp(tab, file);
    await measure(tab, file);
  } finally {
    await browser.close();
  }
}
