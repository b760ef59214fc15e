import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inBrowser } from '../support/browser';
import { deskIn, may, openDesk } from '../support/desk';

inBrowser('the page keeping its work', (openUrl) => {
  /** With a worth, a pin, a typed booking and a cancelled one. */
  async function workedOn() {
    const desk = await openDesk(openUrl);
    const { plan, press, field, select, addRows, shows } = desk;
    await plan({ Double: 3 }, ['=1+1 Tours,Double,1,3,70', 'Bob,Double,2,5,200', 'Cy,Double,8,9,5'], ',fee');
    await press('Columns and rooms');
    await field('Role of fee').selectOption('weight');
    await shows('#plan-source', 'Worth 275');
    await select('=1+1 Tours');
    await field('Move to').selectOption('Double 3');
    await press('Move');
    await shows('#booking', 'Pinned to Double 3');
    await addRows('Typed,Double,4,6,30');
    await shows('#plan-status', '4 of 4');
    await select('Cy');
    await press('Cancel booking');
    await shows('#plan-source', 'Worth 300');
    return desk;
  }
  async function expectSame({ shows, select, download }, rows) {
    await shows('#plan-source', 'Worth 300');
    await select('=1+1 Tours');
    await shows('#booking', /^=1\+1 Tours.*Pinned to Double 3/);
    expect(await download('Rows')).toBe(rows);
  }

  it('goes on after a reload, asks before another file takes its place, and forgets when told to', async () => {
    const desk = await workedOn();
    const { page, faults, shows, give, press, download } = desk;
    const rows = await download('Rows');
    await shows('#kept', 'Stored');
    await page.reload();
    await expectSame(desk, rows);

    await give('#plan-file', 'other.csv', 'guest,room,arrival,departure\nAnn,Oak,2026-05-01,2026-05-02\n');
    await shows('#discard', 'Open other.csv?');
    await press('Keep the plan');
    await expectSame(desk, rows);
    await press('Clear this browser’s copy');
    await press('Clear without saving');
    await shows('#plan-source', 'the example hotel');
    await page.reload();
    await shows('#plan-source', /the example hotel, in 11 rooms/);
    expect(faults).toEqual([]);
  });

  it('opens its save file, its rows and its JSON to the same plan with nothing stored', async () => {
    const { download } = await workedOn();
    const [saved, rows, json] = [await download('Save'), await download('Rows'), await download('JSON')];
    const desk = await openDesk(openUrl);
    const { faults, give, shows, enter, press, select } = desk;
    await give('#plan-file', 'plan.json', json);
    await shows('#refusal', /plan for other bookings.*Open those first/);
    await give('#plan-file', 'plan.csv', rows);
    await shows('#fault', 'How many rooms');
    await enter('Double', 3);
    await expectSame(desk, rows);

    await give('#plan-file', 'room-plan.jsonl', saved);
    await shows('#plan-source', 'stays.csv');
    expect(await desk.download('Save')).toBe(saved);
    await expectSame(desk, rows);
    await select('=1+1 Tours');
    await press('Unpin');
    await give('#plan-file', 'plan.json', json);
    await shows('#proposal', 'Nothing would change');
    expect(faults).toEqual([]);
  });

  it('opens a save file of version 1, and refuses one that is cut short, double-booked or newer', async () => {
    const saved = readFileSync('test/product/desk-1.jsonl', 'utf8');
    const { faults, give, shows, select, press, rooms, enter } = await openDesk(openUrl);
    const damaged = {
      'its end is missing': saved.slice(0, -200),
      'of version 99': saved.replace('"version":1', '"version":99'),
      'does not hold': saved.replace('{"provider":"Double 1"}', '{"provider":"Double 3"}'),
    };
    for (const [words, content] of Object.entries(damaged)) {
      await give('#plan-file', 'bad.jsonl', content);
      await shows('#refusal', words);
    }
    await give('#plan-file', 'room-plan.jsonl', saved);
    await shows('#plan-source', 'stays.csv');
    await select('=1+1 Tours');
    await shows('#booking', 'Pinned to Double 3');
    const places = { "'=1+1 Tours": 'Double 3', Bob: 'Double 1', Typed: 'Double 2' };
    expect(await rooms()).toMatchObject(places);
    await shows('#closures', `Double 2 is closed from ${may(10)} to ${may(12)}`);
    await press('Columns and rooms');
    await enter('Double', 4);
    await shows('#changes', 'Change the settings');
    expect(await rooms()).toMatchObject(places);
    expect(faults).toEqual([]);
  });

  it('warns where storing fails, and does not write over another tab’s work', async () => {
    const pinFirst = async ({ page, press }) => {
      await page.press('canvas', 'ArrowDown');
      await press('Pin here');
    };
    const full = await openDesk(openUrl, {
      before: 'IDBObjectStore.prototype.put = () => { throw new Error("No space.") }',
    });
    await pinFirst(full);
    await full.shows('#not-kept', /not storing your work.*No space/);

    const first = await openDesk(openUrl);
    const second = deskIn(await first.page.context().newPage());
    await second.page.goto(first.page.url());
    await second.shows('#plan-status', 'placed');
    await pinFirst(first);
    await first.shows('#kept', 'Stored');
    await pinFirst(second);
    await second.shows('#not-kept', 'another tab');
    await second.page.close();
  });
});
