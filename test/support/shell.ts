import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const CLI = resolve('dist/cli.js');

export function node(args, options = {}) {
  return spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 120_000, ...options });
}

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'timed-matching-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
