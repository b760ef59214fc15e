// Makes the playground one file that needs nothing beside it.

import { readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

/**
 * @param {string} entry
 * @returns {string}
 */
function bundled(entry) {
  /** @type {Record<string, import('esbuild').Loader>} */
  const loader = { '.csv': 'text', '.txt': 'text' };
  return buildSync({ entryPoints: [entry], bundle: true, minify: true, target: 'es2022', write: false, loader })
    .outputFiles[0].text;
}

// Inside a script element, this sequence would change how the rest is parsed.
const script = bundled('playground/main.tsx').replaceAll('<!--', '\\x3c!--');
const page = readFileSync('playground/page.html', 'utf8')
  .replace('<link rel="stylesheet" href="style.css" />', () => `<style>${bundled('playground/style.css')}</style>`)
  .replace('<script src="main.tsx"></script>', () => `<script>${script}</script>`);
writeFileSync('dist/playground.html', page);
