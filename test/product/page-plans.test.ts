import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inBrowser } from '../support/browser';
import { inMay, openDesk } from '../support/desk';
import { calendar, workbook } from '../support/files';
import { CLI, node, scratchFolder } from '../support/shell';

const folder = scratchFolder();
const STAYS = [
  ['guest', 'kind', 'arrival', 'departure', 'extended'],
  ['Ann', 'Double', '2026-05-01', '2026-05-03', '2026-05-09'],
  ['Bob', 'Double', '2026-05-03', '2026-05-05', '2026-05-09'],
  ['Eve', 'Double', '2026-05-01', '2026-05-09', '2026-05-09'],
];

inBrowser('the page on files of bookings, from disk and offline', (openUrl) => {
  it('opens on a plan that fits the screen, zooms, and downloads what verify accepts', async () => {
    const { page, faults, press, download } = await openDesk(openUrl);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
    const picture = () => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const before = await picture();
    await press('Zoom in');
    await expect.poll(picture, { timeout: 30_000 }).not.toBe(before);

    const plan = join(folder, 'plan.json');
    writeFileSync(plan, await download('JSON'));
    const verdict = node([CLI, 'verify', 'examples/hotel.csv', plan, '--count', 'Single=3,Double=6,Suite=2']);
    expect([verdict.status, verdict.stderr]).toEqual([0, expect.stringContaining('Valid: 47 requests')]);
    expect(await download('Rows')).toMatch(/^Guest,Room type,Arrival,Departure,Price,provider,blocked_by\n/);
    expect(await download('Picture')).toMatch(/^<svg[^]*Suite 2[^]*<\/svg>\s*$/);
    expect(faults).toEqual([]);
  });

  it('plans a workbook, and again with a changed column, a filter and a file of rooms', async () => {
    const { page, faults, give, shows, enter, field, press } = await openDesk(openUrl);
    await give('#plan-file', 'stays.xlsx', workbook({ Stays: { rows: STAYS } }));
    await enter('Double', 2);
    await shows('#plan-status', '3 of 3');
    await field('Role of extended').selectOption('end');
    await field('Role of departure').selectOption('unused');
    await shows('#plan-status', '2 of 3');
    await page.selectOption('#filter [name=test]', '!=');
    await page.fill('#filter [name=value]', 'Bob');
    await press('Add filter');
    await shows('#plan-status', '2 of 2');
    await give('#rooms-file', 'rooms.csv', 'room,kind\n101,Double\n');
    await shows('#plan-status', '1 of 2');
    expect(await page.textContent('#plan-tab')).not.toMatch(/--[a-z]/);
    await press('Add bookings');
    await page.fill('#new-rows', 'Bob\tDouble\t2026-06-01\t\t2026-06-03');
    await press('Add to the plan');
    await shows('#refusal', /Nothing was added.*a filter leaves it out/);
    await page.fill('#new-rows', 'Cy\tDouble\t2026-06-01\t\t2026-06-03');
    await press('Add to the plan');
    await shows('#changes', 'Cy gets 101');
    expect(faults).toEqual([]);
  });

  it('plans a calendar, and offers the answers to a question as buttons', async () => {
    const { page, give, shows } = await openDesk(openUrl);
    const event = (name) => `UID:${name}|SUMMARY:${name}|LOCATION:Hall|DTSTART:20260501T090000Z|DTEND:20260501T100000Z`;
    await give('#plan-file', 'hall.ics', calendar(['Choir', 'Chess'].map(event)));
    await shows('#plan-status', '1 of 2');

    await give('#plan-file', 'a.csv', 'guest,room,arrival,departure\nAnn,1,01/02/2026,03/04/2026\n');
    await page.locator('#fault button').first().waitFor();
    expect(await page.textContent('#fault')).not.toContain('--');
    await page.locator('#fault button').first().click();
    await shows('#plan-status', '1 of 1');
  });

  it('asks about cancelled rows and about every kind before it plans, whoever chose the columns', async () => {
    const { page, give, shows, press, enter, field } = await openDesk(openUrl);
    const rows = inMay('Ann,Double,1,3,ok', 'Bob,Double,1,3,cancelled', 'Cy,Suite,1,3,ok', 'Di,Tent,1,3,ok');
    await give('#plan-file', 'a.csv', `guest,kind,arrival,departure,status\n${rows}\n`);
    await field('Role of guest').selectOption('id');
    await shows('#fault', 'called off');
    await press('The other rows');
    await shows('#fault', 'How many rooms are there of “Double”, “Suite”, “Tent”?');
    await enter('Double', 1);
    await enter('Suite', 1);
    await shows('#fault', 'How many rooms are there of “Tent”?');
    expect(await page.textContent('#plan-tab')).not.toContain('does better');
    await press('There are none');
    await shows('#plan-status', '2 of 3');
  });

  it('leaves a guessed column unused when told to', async () => {
    const { page, plan, shows, press, field, select } = await openDesk(openUrl);
    await plan({ Double: 1, Suite: 1 }, ['Ann,Double,1,3', 'Bob,Double,1,3', 'Cy,Suite,5,6']);
    await shows('#plan-status', '2 of 3');
    await press('Columns and rooms');
    await field('Role of kind').selectOption('unused');
    await shows('#plan-status', '3 of 3');
    expect(await field('Role of kind').inputValue()).toBe('unused');
    await select('Cy');
    expect(await page.textContent('#booking dl')).toContain('kindSuite');
  });

  it('finds bookings without accents, by words in any order, by room and by any column', async () => {
    const { page, plan, shows } = await openDesk(openUrl);
    await plan(
      { Double: 1, Suite: 1 },
      ['Ana García,Double,1,3,cot', 'Søren Berg,Suite,1,3,late', 'Cy,Double,3,4,'],
      ',note',
    );
    const searches = { garcia: 'García', 'berg soren': 'Søren', cot: 'García', 'suite 1': 'Søren' };
    for (const [search, name] of Object.entries(searches)) {
      await page.fill('#search', search);
      await shows('aside', new RegExp(`Found: 1[^\\d]*${name}`));
    }
  });

  it('lists what a newer export adds, changes and removes, and keeps what was typed', async () => {
    const { page, faults, plan, addRows, shows, press, give, select, rooms } = await openDesk(openUrl);
    await plan({ Double: 2 }, ['Ann,Double,1,3', 'Bob,Double,1,3', 'Cy,Double,5,6', 'Gus,Double,20,21']);
    await addRows('Typed,Double,10,12', 'Both,Double,14,15');
    await shows('#plan-status', '6 of 6');
    await select('Gus');
    await press('Cancel booking');
    await shows('#plan-status', '5 of 5');
    const before = await rooms();

    const rows = ['New,Double,7,8', 'Ann,Double,1,3', 'Bob,Double,1,4', 'Both,Double,14,15', 'Gus,Double,20,21'];
    await press('Add bookings');
    await give('#newer-file', 'newer.csv', `guest,kind,arrival,departure\n${inMay(...rows)}\n`);
    await shows('#proposal', 'newer.csv');
    expect((await page.locator('#proposal li').allTextContents()).sort()).toEqual([
      expect.stringMatching(/^Bob stays in .* changed: 2026-05-01 to 2026-05-03 → 2026-05-01 to 2026-05-04/),
      expect.stringMatching(/^Cy frees .* removed/),
      expect.stringMatching(/^Gus .*cancelled here/),
      expect.stringMatching(/^New gets .* added/),
      expect.stringMatching(/^Typed stays in .* typed in here/),
    ]);
    await press('Do it');
    await shows('#plan-status', '5 of 5');
    expect(await rooms()).toEqual({ ...before, Cy: undefined, New: expect.stringContaining('Double') });
    expect(faults).toEqual([]);
  });

  it('says which added bookings got no room, and why', async () => {
    const { page, plan, addRows, shows } = await openDesk(openUrl);
    await plan({ Double: 1 }, ['Ann,Double,1,3']);
    await addRows('Bob,Double,2,4', 'Cy,Igloo,5,6', 'Di,Double,5,6');
    await shows('#changes', '3 added, 2 without a room');
    expect(await page.locator('#changes li').allTextContents()).toEqual([
      expect.stringMatching(/^Bob gets no room.*taken by Ann on 2 May/),
      expect.stringMatching(/^Cy gets no room.*There is no “Igloo”/),
      expect.stringMatching(/^Di gets Double 1/),
    ]);
  });
});
