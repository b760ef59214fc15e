import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports run one way: each folder of src may import from those after it. */
const LAYERS = [
  ['cli'],
  ['write'],
  ['io', 'worker', 'reductions'],
  ['plan'],
  ['solve'],
  ['backend', 'check'],
  ['model'],
];

const oneWay = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const barred = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = barred.map((other) => ({ regex: `^(\\.\\./)+${other}(/|$)`, message: 'Imports run one way.' }));
    if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'This code must run in browsers too.' });
    return {
      files: [`src/${folder}/**`],
      ignores: ['src/worker/node.ts'],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

export default tseslint.config(
  { ignores: ['build', 'dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**', 'assembly/**', 'bench/**', 'playground/**'],
    ignores: ['**/*.json', '**/*.html', '**/*.css'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // AssemblyScript has decorators on functions, and 64-bit integers.
    files: ['assembly/**/*.ts'],
    languageOptions: { parserOptions: { allowInvalidAST: true } },
    rules: { 'no-loss-of-precision': 'off' },
  },
  // File signatures are matched as text.
  { files: ['src/io/source/kinds.ts'], rules: { 'no-control-regex': 'off' } },
  oneWay,
);
