import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { QUIET, executablePath } from './find-browser';

/**
 * Declares tests that get a way to open pages, or skips them where there is no Chromium. `before` is a script to run
 * first. Tests that give the same `sharedAs` load their page in one tab, which is quicker than a new one.
 */
export function inBrowser(name, declare) {
  describe.skipIf(!executablePath)(name, () => {
    let browser;
    beforeAll(async () => (browser = await chromium.launch({ executablePath, args: QUIET })) && undefined);
    afterAll(() => browser?.close());
    const shared = new Map();
    declare(async (url, { before, sharedAs, ...options } = {}) => {
      let opened = shared.get(sharedAs);
      if (!opened) {
        const context = await browser.newContext(options);
        if (before) await context.addInitScript(before);
        opened = { page: await context.newPage(), faults: [] };
        opened.page.on('pageerror', (error) => opened.faults.push(error.message));
        opened.page.setDefaultTimeout(30_000);
        if (sharedAs) shared.set(sharedAs, opened);
        else onTestFinished(() => context.close());
      }
      opened.faults.length = 0;
      await opened.page.goto(url);
      return opened;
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
