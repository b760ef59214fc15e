import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { inBrowser } from '../support/browser';

// Two lanes of ten hours. Ann is in the first half of the upper one, and Bob in the second half of the lower one.
const HOST = `
  import { h, render } from 'preact';
  import { layOut } from './playground/chart/layout';
  import { TapeChart } from './playground/chart/tape-chart';
  const stay = (id, from, to) => ({ id, intervals: [[from * 36e5, to * 36e5]], providers: ['Oak', 'Elm'] });
  const requests = [stay('Ann', 8, 13), stay('Bob', 13, 18), stay('Cy', 9, 17)];
  const props = {
    reading: { requests, providers: [{ name: 'Oak' }, { name: 'Elm' }], options: {}, times: 'clock' },
    plan: { assignments: [{ request: 'Ann', provider: 'Oak' }, { request: 'Bob', provider: 'Elm' }] },
    pinned: new Set(['Bob']),
    changed: new Set(),
    onSelect: (selected) => show({ selected }),
    onMove: (...move) => moves.push(move),
  };
  window.moves = [];
  window.show = (change) => {
    Object.assign(props, change);
    render(h(TapeChart, { ...props, layout: layOut(props.reading, props.plan) }), document.body);
  };
  show({});`;
const [UPPER, LOWER] = [60, 88];

inBrowser('the tape chart', (open) => {
  async function chart(options = {}) {
    const { page, faults } = await open('about:blank', { viewport: { width: 390, height: 300 }, ...options });
    const [script] = buildSync({
      stdin: { contents: HOST, resolveDir: '.' },
      bundle: true,
      write: false,
      jsx: 'automatic',
      jsxImportSource: 'preact',
    }).outputFiles;
    await page.setContent('<body style="margin: 0; height: 300px">');
    await page.addStyleTag({ path: 'playground/chart/chart.css' });
    await page.addScriptTag({ content: script.text });
    return { page, faults, selection: () => page.textContent('.tape-selection'), moves: () => page.evaluate('moves') };
  }

  it('selects by click and by key, and says what is selected', async () => {
    const { page, faults, selection } = await chart();
    await page.mouse.click(120, UPPER);
    expect(await selection()).toBe('Ann: Oak, from 08:00 to 13:00');
    await page.keyboard.press('ArrowDown');
    expect(await selection()).toBe('Bob: Elm, from 13:00 to 18:00, pinned');
    await page.evaluate('show({ selected: "Cy" })');
    expect(await page.textContent('.tape-bar')).toMatch(/Cy is not served.*in the way/);
    expect(faults).toEqual([]);
  });

  it('zooms, pans, and keeps its view when the plan changes', async () => {
    const { page, selection } = await chart();
    for (let i = 0; i < 3; i++) await page.getByLabel('Zoom in').click();
    await page.press('canvas', 'Home');
    await page.evaluate('show({ plan: { assignments: [{ request: "Ann", provider: "Elm" }] } })');
    await page.mouse.click(360, LOWER);
    expect(await selection()).toContain('Ann: Elm');
  });

  it('moves the selected booking by mouse', async () => {
    const { page, selection, moves } = await chart();
    await page.mouse.click(120, UPPER);
    await page.mouse.down();
    await page.mouse.move(120, LOWER, { steps: 3 });
    await page.mouse.up();
    expect(await moves()).toEqual([['Ann', 'Elm', 'Oak']]);
    expect(await selection()).toContain('Ann');
  });

  it('moves it by finger, on a sharp screen', async () => {
    const { page, moves } = await chart({ hasTouch: true, deviceScaleFactor: 2 });
    await page.touchscreen.tap(120, UPPER);
    await page.getByText('Ann: Oak').waitFor();
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...ys) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x: 120, y })) });
    await touch('touchStart', UPPER);
    await touch('touchMove', LOWER);
    await touch('touchEnd');
    await expect.poll(moves).toEqual([['Ann', 'Elm', 'Oak']]);
    expect(await page.getAttribute('canvas', 'width')).toBe('780');
  });
});
