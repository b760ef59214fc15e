import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { QUIET, executablePath } from './find-browser';

/** Declares tests that get a way to open pages, or skips them where there is no Chromium. `before` is a script to run first. */
export function inBrowser(name, declare) {
  describe.skipIf(!executablePath)(name, () => {
    let browser;
    beforeAll(async () => (browser = await chromium.launch({ executablePath, args: QUIET })) && undefined);
    afterAll(() => browser?.close());
    declare(async (url, { before, ...options } = {}) => {
      const context = await browser.newContext(options);
      onTestFinished(() => context.close());
      if (before) await context.addInitScript(before);
      const page = await context.newPage();
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.setDefaultTimeout(30_000);
      await page.goto(url);
      return { page, faults };
    });
  });
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** Serves a folder on this machine for as long as `work` takes. */
export async function serving(folder, headers, work) {
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url, 'http://localhost').pathname);
    if (!TYPES[extname(path)] || !existsSync(path)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(path)], ...headers }).end(readFileSync(path));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    return await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
