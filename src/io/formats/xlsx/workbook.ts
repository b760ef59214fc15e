// What the sheets of a workbook share, and the choice among them.

import { describeChoice, namedPart, onlyPart } from '../../source/choice';
import type { Archive } from '../../source/zip';
import { type NumberFormat, builtInFormat, customFormat } from './number-formats';
import { unescaped, visit } from './parts';
import { type SheetContent, SheetReader } from './sheet';

interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** A sheet that is only a chart has none. */
  readonly path: string | undefined;
}

type Relations = Map<string | undefined, { type: string; path: string }>;

/** The rows of one sheet, as text. */
export async function readSheet(
  archive: Archive,
  options: { sheet: string | number | undefined; decimal: 'point' | 'comma' | undefined },
  notes: string[],
): Promise<SheetContent> {
  const main = archive.members.find(({ name }) => /^xl\/workbook\d*\.xml$/i.test(name))!.name;
  const relations = await readRelations(archive, `xl/_rels/${main.slice(3)}.rels`);
  const { sheets, ...settings } = await readContents(archive, main, relations);
  const sheet =
    options.sheet === undefined
      ? onlyPart(await filledSheets(archive, sheets), sheets, 'sheet')
      : namedPart(sheets, options.sheet, 'sheet');
  notes.push(`An xlsx workbook. ${describeChoice(sheet, sheets, 'sheet')}`);
  const pathOf = (wanted: string): string | undefined =>
    [...relations.values()].find(({ type }) => type === wanted)?.path;
  const strings = await readStrings(archive, pathOf('sharedStrings'));
  const formats = await readFormats(archive, pathOf('styles'));
  const reader = new SheetReader({ strings, formats, ...settings, mark: options.decimal === 'comma' ? ',' : '.' });
  if (sheet.path) await visit(archive, sheet.path, reader);
  return reader.finish(notes);
}

async function readRelations(archive: Archive, path: string): Promise<Relations> {
  const relations: Relations = new Map();
  await visit(archive, path, {
    open(_, { Id, Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`.replace(/^xl\/\.\.\/|\.\//, '');
      relations.set(Id, { type: Type.slice(Type.lastIndexOf('/') + 1), path });
    },
  });
  return relations;
}

async function readContents(
  archive: Archive,
  path: string,
  relations: Relations,
): Promise<{ sheets: Sheet[]; isFrom1904: boolean; awaitsCalculation: boolean }> {
  const sheets: Sheet[] = [];
  let [isFrom1904, awaitsCalculation] = [false, false];
  await visit(archive, path, {
    open(element, attributes) {
      const { date1904, fullCalcOnLoad, name = '', state = 'visible' } = attributes;
      if (element === 'workbookPr') isFrom1904 ||= date1904 === '1' || date1904 === 'true';
      if (element === 'calcPr') awaitsCalculation = fullCalcOnLoad === '1' || fullCalcOnLoad === 'true';
      if (element !== 'sheet') return;
      const part = relations.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      sheets.push({ name, isHidden: state !== 'visible', path: part?.type === 'worksheet' ? part.path : undefined });
    },
  });
  return { sheets, isFrom1904, awaitsCalculation };
}

async function filledSheets(archive: Archive, sheets: Sheet[]): Promise<Sheet[]> {
  if (sheets.length === 1) return sheets;
  const filled: Sheet[] = [];
  for (const sheet of sheets) {
    if (sheet.isHidden || !sheet.path) continue;
    let hasValue = false;
    await visit(archive, sheet.path, {
      open: (name) => (hasValue ||= name === 'v' || name === 'is'),
      isDone: () => hasValue,
    });
    if (hasValue) filled.push(sheet);
  }
  return filled;
}

async function readStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!path) return strings;
  let runs = '';
  await visit(archive, path, {
    close(name, text, parent) {
      // An rPh holds the pronunciation, which is no part of the text.
      if (name === 't' && parent !== 'rPh') runs += text;
      if (name !== 'si') return;
      strings.push(unescaped(runs));
      runs = '';
    },
  });
  return strings;
}

/** One for each cell style. */
async function readFormats(archive: Archive, path: string | undefined): Promise<NumberFormat[]> {
  if (!path) return [];
  const custom = new Map<number, NumberFormat>();
  const ids: number[] = [];
  await visit(archive, path, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (parent === 'numFmts') custom.set(Number(numFmtId), customFormat(formatCode));
      else if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}
