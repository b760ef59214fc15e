import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { inBrowser } from '../support/browser';
import { calendar, workbook } from '../support/files';
import { CLI, node, scratchFolder } from '../support/shell';

const folder = scratchFolder();
const STAYS = [
  ['guest', 'kind', 'arrival', 'departure', 'extended'],
  ['Ann', 'Double', '2026-05-01', '2026-05-03', '2026-05-09'],
  ['Bob', 'Double', '2026-05-03', '2026-05-05', '2026-05-09'],
  ['<img src=x>', 'Double', '2026-05-01', '2026-05-09', '2026-05-09'],
];
const asCsv = (rows) => Buffer.from(rows.map((row) => `${row}\n`).join(''));

inBrowser('the page on plans, from disk and offline', (openUrl) => {
  const shows = (page, id, text) => page.locator(id).filter({ hasText: text }).waitFor();
  const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
  const give = (page, id, name, buffer) => page.setInputFiles(id, { name, mimeType: '', buffer });
  async function open(options = { viewport: { width: 1366, height: 768 } }) {
    const opened = await openUrl(pathToFileURL('dist/playground.html').href, { offline: true, ...options });
    await shows(opened.page, '#plan-status', 'placed');
    return opened;
  }
  async function count(page, kind, number) {
    await page.getByLabel(kind, { exact: true }).fill(String(number));
    await page.keyboard.press('Enter');
  }
  async function select(page, name) {
    await page.fill('#search', name);
    await shows(page, '#listed', 'Found: 1');
    await page.locator('#waiting').press('Home');
    await shows(page, '#booking h2', name);
  }
  async function download(page, name) {
    const [file] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
    return readFileSync(await file.path(), 'utf8');
  }
  async function openStays(rooms, options) {
    const opened = await open(options);
    await give(opened.page, '#plan-file', 'stays.csv', asCsv(STAYS));
    await shows(opened.page, '#setup', 'extended');
    await count(opened.page, 'Double', rooms);
    await shows(opened.page, '#plan-status', `${rooms + 1} of 3`);
    return opened;
  }

  it('opens on a plan that fits the screen, zooms, and downloads what verify accepts', async () => {
    const { page, faults } = await open();
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
    const picture = () => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const before = await picture();
    await press(page, 'Zoom in');
    await expect.poll(picture).not.toBe(before);

    const plan = join(folder, 'plan.json');
    writeFileSync(plan, await download(page, 'JSON'));
    const verdict = node([CLI, 'verify', 'examples/hotel.csv', plan, '--count', 'Single=3,Double=6,Suite=2']);
    expect([verdict.status, verdict.stderr]).toEqual([0, expect.stringContaining('Valid: 47 requests')]);
    expect(await download(page, 'Rows')).toMatch(/^.*provider,blocked_by/);
    expect(await download(page, 'Picture')).toMatch(/^<svg[^]*Suite 2[^]*<\/svg>\s*$/);
    expect(faults).toEqual([]);
  });

  it('plans a workbook, and again with a changed column, a filter and a file of rooms', async () => {
    const { page, faults } = await open();
    await give(page, '#plan-file', 'stays.xlsx', workbook({ Stays: { rows: STAYS } }));
    await shows(page, '#setup', 'extended');
    await count(page, 'Double', 2);
    await shows(page, '#plan-status', '3 of 3');
    await page.getByLabel('Role of extended').selectOption('end');
    await page.getByLabel('Role of departure').selectOption('');
    await shows(page, '#plan-status', '2 of 3');
    await page.selectOption('#filter [name=test]', '!=');
    await page.fill('#filter [name=value]', 'Bob');
    await press(page, 'Add filter');
    await shows(page, '#plan-status', '2 of 2');
    await give(page, '#rooms-file', 'rooms.csv', Buffer.from('room,kind\n101,Double\n'));
    await shows(page, '#plan-status', '1 of 2');
    expect(await page.textContent('#plan-tab')).not.toMatch(/--[a-z]/);
    await press(page, 'Add bookings');
    await page.fill('#new-rows', 'Cy\tDouble\t2026-06-01\t\t2026-06-03');
    await press(page, 'Add to the plan');
    await shows(page, '#changes', /1 change:.*Cy gets 101/);
    expect(faults).toEqual([]);
  });

  it('plans a calendar', async () => {
    const { page } = await open();
    const event = (name) => `UID:${name}|SUMMARY:${name}|LOCATION:Hall|DTSTART:20260501T090000Z|DTEND:20260501T100000Z`;
    await give(page, '#plan-file', 'hall.ics', Buffer.from(calendar(['Choir', 'Chess'].map(event))));
    await shows(page, '#plan-status', '1 of 2');
  });

  it('offers the answers to a question as buttons', async () => {
    const { page } = await open();
    await give(page, '#plan-file', 'a.csv', Buffer.from('guest,room,arrival,departure\nAnn,1,01/02/2026,03/04/2026\n'));
    await page.locator('#fault button').first().waitFor();
    expect(await page.textContent('#fault')).not.toContain('--');
    await page.locator('#fault button').first().click();
    await shows(page, '#plan-status', '1 of 1');
  });

  it('searches, pins, moves and undoes, at phone width and with names as text', async () => {
    const { page, faults } = await openStays(2, { viewport: { width: 360, height: 700 } });
    await select(page, '<img');
    const room = await page.textContent('#booking b');
    await press(page, 'Pin here');
    await shows(page, '#booking', `Pinned to ${room}`);
    await press(page, 'Undo');
    await shows(page, '#booking', `In ${room}`);
    await press(page, 'Move');
    await shows(page, '#changes', '3 changes');
    await press(page, 'Undo');
    await shows(page, '#booking', `In ${room}`);
    expect(await page.evaluate(() => [document.images.length, document.documentElement.scrollWidth])).toEqual([0, 360]);
    expect(faults).toEqual([]);
  });

  it('asks before anyone loses a room, and keeps those placed when rows are added', async () => {
    const { page, faults } = await openStays(1);
    await page.click('#waiting [role=option]');
    await shows(page, '#booking', /Double 1.*Ann.*Bob/);
    await press(page, 'Let in');
    await shows(page, '#proposal', '2 bookings would be left without a room');
    await press(page, 'Keep the plan');
    await press(page, 'Let in');
    await press(page, 'Do it anyway');
    await shows(page, '#plan-status', '1 of 3');
    await press(page, 'Unpin');

    await press(page, 'Add bookings');
    await page.fill('#new-rows', 'Cy,Double,2026-05-06,2026-05-07,\nDi,Double,2026-05-10,2026-05-11,');
    await press(page, 'Add to the plan');
    await shows(page, '#plan-status', '2 of 5');
    await shows(page, '#changes', /1 change:.*Di gets Double 1/);
    expect(faults).toEqual([]);
  });
});
