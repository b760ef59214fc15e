import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** Keeps Chromium off the network. */
export const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--disable-gpu',
];

/** Runs once, before all tests. */
export function setup() {
  if (executablePath) return;
  if (process.env.REQUIRE_BROWSER) throw new Error('REQUIRE_BROWSER is set, but there is no Chromium on the PATH.');
  console.warn('There is no Chromium on the PATH, so the browser tests are skipped.');
}
