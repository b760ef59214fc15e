// Drives the page's planning tab as a user would.

import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

export const PHONE = { viewport: { width: 360, height: 700 } };
const HEADER = 'guest,kind,arrival,departure';

/** Rows for May 2026, from such as 'Ann,Double,1,3'. */
export const inMay = (...stays) =>
  stays
    .map((stay) => stay.replace(/^([^,]*,[^,]*),(\d+),(\d+)/, (_, who, from, to) => `${who},${may(from)},${may(to)}`))
    .join('\n');
export const may = (day) => `2026-05-${String(day).padStart(2, '0')}`;

/** Only a reload finds what the page has stored, and printing opens no dialog. */
const FRESH = `
  if (performance.getEntriesByType('navigation')[0].type !== 'reload') indexedDB.deleteDatabase('timed-matching');
  print = () => {};`;
let visits = 0;

/** The page's clock stands at `today`. */
export async function openDesk(openUrl, settings = {}) {
  const { today = '2026-01-01', before = '', ...options } = settings;
  const { page, faults } = await openUrl(`${pathToFileURL('dist/playground.html').href}?${visits++}`, {
    viewport: { width: 1366, height: 768 },
    offline: true,
    timezoneId: 'UTC',
    before: `${FRESH} Date.now = () => Date.parse('${today}T12:00Z'); ${before}`,
    sharedAs: Object.keys(settings).length === 0 ? 'desk' : undefined,
    ...options,
  });
  const desk = deskIn(page);
  await desk.shows('#plan-status', 'placed');
  return { ...desk, faults };
}

export function deskIn(page) {
  const shows = (id, text) => page.locator(id).filter({ hasText: text }).waitFor();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const give = (id, name, content) => page.setInputFiles(id, { name, mimeType: '', buffer: Buffer.from(content) });
  const field = (label) => page.getByLabel(label, { exact: true });

  async function enter(label, value) {
    await field(label).fill(String(value));
    await page.keyboard.press('Enter');
  }
  async function select(name) {
    await page.fill('#search', name);
    await page.locator('#waiting [role=option]').filter({ hasText: name }).first().click();
    await shows('#booking h2', name);
  }
  async function download(name) {
    if (name !== 'Save' && !(await page.isVisible('#plan-tab .downloads'))) await press('More');
    const [file] = await Promise.all([page.waitForEvent('download'), press(name)]);
    return readFileSync(await file.path(), 'utf8');
  }
  /** Opens stays in May. A column `given` says where they are. */
  async function plan(counts, stays, more = '') {
    await give('#plan-file', 'stays.csv', `${HEADER}${more}\n${inMay(...stays)}\n`);
    await shows('#fault', 'how many');
    for (const [kind, count] of Object.entries(counts)) {
      if (!(await field(kind).isVisible())) await enter('Another kind', kind);
      await enter(kind, count);
    }
    if (more.includes('given')) await field('Role of given').selectOption('confirmed');
    await press('Show the plan');
    await shows('#plan-status', 'placed');
  }
  async function addRows(...stays) {
    await press('Add bookings');
    await page.fill('#new-rows', inMay(...stays));
    await press('Add to the plan');
  }
  /** Each name with its room, as the downloaded rows have them. */
  async function rooms() {
    const [header, ...rows] = (await download('Rows'))
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const name = Math.max(0, header.indexOf('planned_name'));
    const kept = rows.filter((cells) => cells.at(-1) !== 'Left out.');
    return Object.fromEntries(kept.map((cells) => [cells[name], cells[header.indexOf('provider')]]));
  }
  return { page, shows, press, give, field, enter, select, download, plan, addRows, rooms };
}
