// Writes the kernels' signatures as TypeScript, so that the boundary is stated in assembly/ alone.

import { writeFileSync } from 'node:fs';
import ts from 'typescript';

const ENTRY = 'assembly/index.ts';

/** @type {Record<string, string>} */
const PLAIN = {
  ...{ i32: 'number', u8: 'number', usize: 'number', f64: 'number', bool: 'boolean | Done', void: 'void' },
  ...{ 'Vec<u8>': 'Bytes', 'Vec<i32>': 'Ints', 'Vec<f64>': 'Doubles' },
};

const PRELUDE = `// Generated from ${ENTRY} by scripts/describe-kernels.mjs.

/** An address in the module's memory. The name keeps one kind from being passed as another; 0 is null. */
export type Pointer<Kind extends string> = number & { readonly kind?: Kind };
export type Task<Result> = Pointer<'Task'> & { readonly result?: Result };
export type Bytes = Pointer<'u8[]'>;
export type Ints = Pointer<'i32[]'>;
export type Doubles = Pointer<'f64[]'>;
/** A boolean, as WebAssembly returns one. */
type Done = 0 | 1;
`;

/**
 * @param {string} written A type as AssemblyScript has it.
 * @returns {string}
 */
function translate(written) {
  const type = written.replace(' | null', '');
  if (Object.hasOwn(PLAIN, type)) return PLAIN[type];
  const result = /^Task<(.+)>$/.exec(type)?.[1];
  if (result) return `Task<${translate(result)}>`;
  if (/^[A-Z]\w+$/.test(type)) return `Pointer<'${type}'>`;
  throw new Error(`The type "${written}" cannot cross the WASM boundary. Add it to scripts/describe-kernels.mjs.`);
}

const program = ts.createProgram([ENTRY], { noLib: true, types: [] });
const checker = program.getTypeChecker();
const entry = /** @type {ts.Symbol} */ (
  checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(ENTRY)))
);
const signatures = checker.getExportsOfModule(entry).map((symbol) => {
  const { valueDeclaration: node } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  if (!node || !ts.isFunctionDeclaration(node))
    throw new Error(`${ENTRY} exports ${symbol.name}, which is no function.`);
  const parameters = node.parameters.map(({ name, type }) => `${name.getText()}: ${translate(type?.getText() ?? '')}`);
  const result = translate(node.type?.getText() ?? '').replace('boolean | ', '');
  const comment = ts.displayPartsToString(checker.getSignatureFromDeclaration(node)?.getDocumentationComment(checker));
  return `${comment && `  /** ${comment} */\n`}  ${symbol.name}(${parameters.join(', ')}): ${result};\n`;
});

writeFileSync(
  'build/kernels.ts',
  `${PRELUDE}\nexport interface Exports {\n  readonly memory: { readonly buffer: ArrayBuffer };\n${signatures.join('')}}\n`,
);
