import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { inBrowser } from '../support/browser';
import { scratchFolder } from '../support/shell';

// A copy with nothing beside it shows that the file needs nothing.
const copy = join(scratchFolder(), 'playground.html');
copyFileSync('dist/playground.html', copy);

inBrowser('the page on graphs, from disk and offline', (openUrl) => {
  const shows = (page, id, text) => page.locator(id).filter({ hasText: text }).waitFor();
  async function open(options) {
    const opened = await openUrl(`${pathToFileURL(copy).href}#graph`, { offline: true, ...options });
    await shows(opened.page, '#status', 'Chose 7 of 10 edges. Proven optimal.');
    return opened;
  }

  it('opens solved, explains an edge by mouse and by keyboard, and downloads', async () => {
    const { page, faults } = await open();
    await page.locator('#timeline .rejected[data-edge="0"]').first().click();
    expect(await page.textContent('#why')).toMatch(/^Choir - Hall is blocked: edge/);
    await page.locator('#rejected').press('ArrowDown');
    expect(await page.textContent('#why')).toMatch(/^(?!Choir).* is blocked/);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('button:text-is("Rows")')]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^consumer,provider,start,end,edge,chosen/);
    expect(faults).toEqual([]);
  });

  it('shows an error in place, lets the columns be corrected, and keeps names as text', async () => {
    const { page, faults } = await open({ viewport: { width: 360, height: 700 } });
    const buffer = Buffer.from('p,q,r,s\n<img src=x onerror=alert(1)>,room,1,5\nbob,room,2,3\ncy,room,3,4\n');
    await page.setInputFiles('#file', { name: 'mine.csv', mimeType: 'text/csv', buffer });
    await shows(page, '#read-error', 'cannot be told');
    expect(await page.textContent('#read-error')).toMatch(/^(?!.*--).*“One vertex”/);
    for (const [name, column] of Object.entries({ 'One vertex': 'p', 'Other vertex': 'q', Start: 'r', End: 's' }))
      await page.getByLabel(name, { exact: true }).selectOption(column);
    await shows(page, '#status', 'Chose 2 of 3 edges');
    await page.click('#rejected [role=option]');
    expect(await page.textContent('#why')).toContain('<img src=x');
    expect(await page.evaluate(() => [document.images.length, document.documentElement.scrollWidth])).toEqual([0, 360]);
    expect(faults).toEqual([]);
  });

  it('solves every example, shows progress on the hard one, and stops', async () => {
    const { page, faults } = await open();
    await page.selectOption('#example', '1');
    await shows(page, '#notes', 'SocioPatterns');
    await page.selectOption('#example', '2');
    await shows(page, '#status', 'of 300 edges. Proven optimal');
    expect(await page.textContent('#notes')).toContain('weight from "value"');
    await page.selectOption('#limit', '60000');
    await page.selectOption('#example', '3');
    await page.locator('#progress svg').waitFor();
    await page.click('button:text-is("Stop")');
    await shows(page, '#status', 'Stopped');
    const chosen = Number(/Chose ([\d,]+)/.exec(await page.textContent('#status'))[1].replace(',', ''));
    await page.locator('#rejected').press('End');
    expect(await page.getAttribute('#rejected [aria-selected=true]', 'aria-posinset')).toBe(String(20_000 - chosen));
    expect(faults).toEqual([]);
  });

  it('charts WASM against TypeScript', async () => {
    const { page } = await open();
    await page.click('#race');
    await page.locator('.race').nth(3).waitFor();
    expect(await page.textContent('#race-chart')).toMatch(/Tree program: WASM is \d+\.\d\d times/);
    await page.click('#race-own');
    await shows(page, '#race-chart', 'Tree program on your graph');
    expect(await page.textContent('.race')).toContain('Greedy on your graph');
    expect(await page.locator('#race-chart .error').count()).toBe(0);
  });
});
