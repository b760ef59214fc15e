// The offline page on the resort hotel, driven through its controls in Chromium.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Page, chromium } from 'playwright-core';
import { QUIET, executablePath } from '../../test/support/find-browser';
import { SKIPPED, type Settings, figure, heading, row } from '../measure';

const COUNTS = { A: 75, B: 2, C: 13, D: 53, E: 33, F: 13, G: 9, H: 4 };
const ROLES = {
  arrival_date_year: 'start',
  arrival_date_month: 'start',
  arrival_date_day_of_month: 'start',
  stays_in_weekend_nights: 'duration',
  stays_in_week_nights: 'duration',
  reserved_room_type: 'wants',
};

const settled = (tab: Page): Promise<void> => tab.locator('#plan-status', { hasText: /placed|No plan/ }).waitFor();

/** Says all that the file needs but the filter. */
async function setUp(tab: Page, file: string): Promise<void> {
  await settled(tab);
  await tab.setInputFiles('#plan-file', file);
  for (const [column, role] of Object.entries(ROLES)) {
    await tab.getByLabel(`Role of ${column}`, { exact: true }).selectOption(role);
    await settled(tab);
  }
  for (const [kind, count] of Object.entries(COUNTS)) {
    await tab.getByLabel(kind, { exact: true }).fill(String(count));
    await tab.keyboard.press('Enter');
  }
  await settled(tab);
  await tab.selectOption('#filter [name=column]', 'adr');
  await tab.selectOption('#filter [name=test]', '>=');
  await tab.fill('#filter [name=value]', '1');
}

/** Browsers report only the tasks of 50 ms or more. */
async function longestTask(tab: Page, name: string, work: () => Promise<unknown>): Promise<void> {
  const watch = await tab.evaluateHandle(() => {
    const lengths = [0];
    const observer = new PerformanceObserver((list) =>
      lengths.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    return lengths;
  });
  await work();
  await tab.waitForTimeout(300);
  const ms = Math.max(...(await watch.jsonValue()));
  row(`Longest task while ${name}`, ms > 0 ? `${figure(ms)} ms` : 'under 50 ms', '100 ms', ms <= 100);
}

async function measure(tab: Page): Promise<void> {
  const startedAt = performance.now();
  await tab.click('#filter button');
  await settled(tab);
  await tab.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const ms = performance.now() - startedAt;
  row(`From the last setting to “${await tab.textContent('#plan-status')}”`, `${figure(ms)} ms`, '3 s', ms <= 3000);

  await tab.getByRole('button', { name: 'Columns and rooms' }).click();
  await longestTask(tab, 'zooming', async () => {
    for (const name of ['Zoom out', 'Zoom in']) {
      for (let i = 0; i < 8; i++) await tab.getByRole('button', { name }).click();
    }
  });
  await longestTask(tab, 'searching', () => tab.locator('#search').pressSequentially('e 1234', { delay: 100 }));
  for (const name of ['Rows', 'JSON', 'Picture']) {
    const click = (): Promise<void> => tab.getByRole('button', { name, exact: true }).click();
    await longestTask(tab, `saving: ${name}`, () => Promise.all([tab.waitForEvent('download'), click()]));
  }
}

export async function page({ data }: Settings): Promise<void> {
  heading('The page');
  if (!data || !executablePath) return row('The resort hotel', data ? 'skipped: no Chromium on the PATH' : SKIPPED);
  const browser = await chromium.launch({ executablePath, args: QUIET });
  try {
    const tab = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await tab.goto(pathToFileURL('dist/playground.html').href);
    await setUp(tab, join(data, 'hotel_resort.csv.gz'));
    await measure(tab);
  } finally {
    await browser.close();
  }
}
