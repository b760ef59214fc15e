import { expect, it } from 'vitest';
import { inBrowser } from '../support/browser';
import { PHONE, may, openDesk } from '../support/desk';

/** A stay from the 2nd to the 6th fits only if Ann and Bob share one room in turn. */
const GAPS = ['Ann,Double,1,3,Double 1', 'Bob,Double,5,7,Double 2', 'Far,Double,20,22,Double 2'];

inBrowser('the page at a front desk', (openUrl) => {
  async function type({ field }, entries) {
    for (const [label, value] of Object.entries(entries)) await field(label).fill(String(value));
  }

  it('keeps a selected bar’s buttons on a phone’s screen, shows moves first, and undoes and redoes', async () => {
    const { page, faults, plan, press, shows } = await openDesk(openUrl, PHONE);
    await plan({ Double: 2 }, ['<img src=x>,Double,1,9,Double 1', 'Ann,Double,1,3,Double 2'], ',given');
    await page.press('canvas', 'ArrowDown');
    for (const name of ['Pin here', 'Move', 'Cancel booking']) {
      const { x, y, width, height } = await page.getByRole('button', { name }).boundingBox();
      expect([x >= 0, y >= 0, x + width <= 360, y + height <= 700], name).toEqual([true, true, true, true]);
    }
    await press('Move');
    await shows('#proposal', 'Ann Double 2 → Double 1');
    await press('Keep the plan');
    await shows('#booking', 'In Double 1');
    await press('Move');
    await press('Do it');
    await shows('#booking', 'Pinned to Double 2');
    await press('Undo');
    await shows('#booking', 'In Double 1');
    await page.keyboard.press('Control+Shift+Z');
    await shows('#booking', 'Pinned to Double 2');
    expect(await page.evaluate(() => [document.images.length, document.documentElement.scrollWidth])).toEqual([0, 360]);
    expect(faults).toEqual([]);
  });

  it('lets one in without moving those who need not move, and asks before anyone loses a room', async () => {
    const { page, faults, plan, addRows, select, press, shows, rooms } = await openDesk(openUrl);
    await plan({ Double: 2 }, ['Ann,Double,1,3,Double 2', ...GAPS.slice(1), 'Full,Double,1,7,Double 1'], ',given');
    await addRows('Cy,Double,2,6,', 'Di,Double,2,6,');
    await select('Cy');
    await shows('#booking', /Double 1.*Full.*Double 2.*Ann.*Bob/);
    await press('Let in');
    await shows('#proposal', 'Full would be left without a room');
    await press('Keep the plan');
    await select('Full');
    await press('Cancel booking');
    await shows('#changes', 'Full frees Double 1');
    const before = await rooms();
    await select('Di');
    await press('Let in');
    await shows('#changes', 'Di gets Double 1');
    expect(await page.locator('#changes li').count()).toBe(1);
    expect(await rooms()).toEqual({ ...before, Di: 'Double 1' });
    expect(faults).toEqual([]);
  });

  it('says whether a booking fits before it is added, and offers other kinds and dates', async () => {
    const desk = await openDesk(openUrl);
    const { page, faults, plan, press, shows, rooms } = desk;
    await plan({ Double: 2, Suite: 1 }, [...GAPS, 'Sue,Suite,10,11,Suite 1'], ',given');
    await press('New booking');
    await type(desk, { Name: 'Cy', From: may(6), To: may(2) });
    await shows('#verdict', 'is not after the start');
    await type(desk, { From: may(2), To: may(6) });
    await shows('#verdict', /It fits in Double \d, with 1 other booking moved:(Ann|Bob)/);
    await shows('#plan-status', '4 of 4');
    await page.keyboard.press('Enter');
    await shows('#plan-status', '5 of 5');

    await press('New booking');
    await type(desk, { Name: 'Di', From: may(5), To: may(7) });
    await shows('#verdict', /It does not fit. .*Double.* taken on 5 May/);
    await shows('#verdict li', 'Double, 2026-05-06 to 2026-05-08');
    await press('Suite, 2026-05-05 to 2026-05-07');
    await shows('#verdict', 'It fits in Suite 1. Nobody moves.');
    await press('Add it');
    await shows('#plan-status', '6 of 6');
    const { Ann, Bob, Far, Di } = await rooms();
    expect([Ann, Far, Di]).toEqual([Bob, 'Double 2', 'Suite 1']);
    expect(faults).toEqual([]);
  });

  it('shows whom a dragged bar would move, goes to a date, and books a drag over empty nights', async () => {
    const { page, faults, plan, field, shows, press } = await openDesk(openUrl);
    await plan({ Double: 2 }, [...GAPS, 'Al,Double,1,3,Double 2'], ',given');
    const { x, y } = await page.locator('canvas').boundingBox();
    const [upper, lower] = [y + 82, y + 110];
    async function drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 2 });
      await page.mouse.up();
    }
    await page.mouse.click(x + 170, upper);
    await shows('#booking h2', 'Ann');
    await drag([x + 170, upper], [x + 170, lower]);
    await shows('#proposal', 'Al Double 2 → Double 1');
    await press('Keep the plan');
    await shows('#booking', 'In Double 1');

    await field('Go to date').fill('2026-09-10');
    await drag([x + 170, lower], [x + 330, lower]);
    await shows('#verdict', 'It fits in Double 2');
    expect(await field('From').inputValue()).toBe('2026-09-10');
    expect(await field('To').inputValue()).toMatch(/^2026-09-1[2-5]$/);
    expect(faults).toEqual([]);
  });

  it('changes dates, moves to another kind and closes a room, and keeps all that when the settings change', async () => {
    const desk = await openDesk(openUrl);
    const { faults, plan, select, press, shows, field, enter, rooms } = desk;
    await plan({ Double: 2, Suite: 1 }, [...GAPS, 'Sue,Suite,10,11,Suite 1'], ',given');
    await select('Ann');
    await shows('#booking dl', /guestAnn.*departure2026-05-03/);
    await press('Change');
    await type(desk, { To: may(6) });
    await shows('#verdict', 'It fits in Double 1. Nobody moves.');
    await press('Change it');
    await select('Far');
    await field('Move to').selectOption('Suite 1');
    await press('Move');
    await shows('#proposal', 'Double → Suite');
    await press('Do it');

    await press('More');
    await field('Room to close').selectOption('Double 2');
    await type(desk, { 'Closed from': may(5), 'Open again on': may(8) });
    await press('Close the room');
    await shows('#proposal', 'Bob would be left without a room');
    await press('Do it anyway');
    await press('Columns and rooms');
    await enter('Suite', 2);
    await shows('#changes', 'Change the settings');
    expect(await rooms()).toEqual({ Ann: 'Double 1', Bob: '', Far: 'Suite 1', Sue: 'Suite 1' });
    await press('Reopen Double 2');
    await desk.page.fill('#search', '');
    await press('Find rooms');
    await shows('#proposal', 'Bob gets Double 2');
    expect(faults).toEqual([]);
  });

  it('leaves guests who have arrived where they are', async () => {
    const desk = await openDesk(openUrl, { today: may(2) });
    const { plan, select, press, shows, field } = desk;
    await plan({ Double: 2 }, GAPS, ',given');
    await select('Bob');
    await press('Pin here');
    await select('Ann');
    await shows('#booking', 'Has arrived, and stays in Double 1');
    await press('More');
    await type(desk, { 'Closed from': may(2), 'Open again on': may(4) });
    await press('Close the room');
    await shows('#refusal', 'Ann has arrived');
    await press('New booking');
    await type(desk, { From: may(2), To: may(6) });
    await shows('#verdict', 'It does not fit');
    await press('Arrivals');
    await field('Day').fill(may(1));
    await press('Take this day as today');
    await shows('#verdict', 'Ann Double 1 → Double 2');
  });

  it('books groups whole and shared rooms by the bed, and draws them as such', async () => {
    const desk = await openDesk(openUrl);
    const { page, faults, plan, press, shows, field, enter, select } = desk;
    await plan({ Double: 4, Dorm: 1 }, ['Choir,Double,1,4,3', 'Family,Dorm,1,4,3', 'Solo,Dorm,2,5,'], ',number');
    await press('Columns and rooms');
    await page.getByText('Shared rooms, booked').click();
    await enter('Beds in each Dorm', 5);
    await shows('#plan-status', '3 of 3');
    await field('Role of number').selectOption('quantity');
    await shows('#plan-notes', '2 bookings with several');
    await press('Print the chart');
    const texts = await page.locator('#paper text').allTextContents();
    expect(texts.filter((text) => /Choir|Family|beds/.test(text))).toEqual([
      ...Array(3).fill('Choir · 3 rooms'),
      'Family · 3 beds',
      '5 beds',
    ]);
    expect(texts.join()).toMatch(/Double,free,1,1,1,4,.*Dorm,free,2,1,1,4/);

    await press('New booking');
    await type(desk, { From: may(3), To: may(5), Rooms: 2 });
    await shows('#verdict', /It needs 2 of .* no more than 1 is free on 3 May/);
    await field('Kind').selectOption('Dorm');
    await shows('#verdict', 'It needs 2 places at Dorm 1');
    await type(desk, { Beds: 1 });
    await shows('#verdict', 'It fits in Dorm 1');
    await page.keyboard.press('Escape');
    await select('Choir');
    const spare = await field('Move to').inputValue();
    await press('Move');
    await shows('#booking', new RegExp(`Pinned to ${spare}, Double \\d, Double \\d`));
    expect(faults).toEqual([]);
  });

  it('prints a day’s arrivals and departures, and the chart with names, dates and free rooms', async () => {
    const { page, plan, press, field } = await openDesk(openUrl);
    await plan(
      { Double: 30 },
      ['Ann,Double,1,3,Double 1', 'Bob,Double,3,7,Double 30', 'Cy,Double,2,7,Double 2'],
      ',given',
    );
    await press('Arrivals');
    await field('Day').fill(may(3));
    await press('Print the list');
    expect(await page.locator('#paper table').allTextContents()).toEqual([
      expect.stringMatching(/^Arrivals on Sunday,? 3 May 2026: 1Double 30Bob/),
      expect.stringMatching(/^Departures on .*: 1Double 1Ann/),
    ]);
    await press('Print the chart');
    await page.emulateMedia({ media: 'print' });
    expect([await page.isVisible('#paper'), await page.isVisible('#plan-tab')]).toEqual([true, false]);
    await page.emulateMedia({ media: null });
    const textsOn = (sheet) => page.locator('#paper svg').nth(sheet).locator('text').allTextContents();
    const [first, second] = [await textsOn(0), await textsOn(1)];
    expect(first).toEqual(expect.arrayContaining(['Ann', 'Cy', 'Double 1', 'May 2026', 'Sun 3']));
    expect(second).toEqual(expect.arrayContaining(['Bob', 'Double 30', 'May 2026', 'Sun 3']));
    expect(first.join()).toMatch(/Double,free,(30,)?29,28,28,28,28,28,30/);
  });
});
