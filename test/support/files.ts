// Small writers of archives, workbooks and calendars.

import { deflateRawSync, gzipSync } from 'node:zlib';

function littleEndian(...fields: [value: number, width: number][]): Buffer {
  return Buffer.concat(
    fields.map(([value, width]) => {
      const bytes = Buffer.alloc(width);
      bytes.writeUIntLE(value, 0, Math.min(width, 6));
      return bytes;
    }),
  );
}

/** `statedSize` makes the directory lie. `isWide` puts the sizes into a zip64 field. */
export function zip(
  files: Record<string, string | Uint8Array>,
  { isStored = false, isWide = false, flags = 0, statedSize = -1 } = {},
): Buffer {
  const [bodies, entries]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = isStored ? bytes : deflateRawSync(bytes);
    const crc = gzipSync(bytes, { level: 1 }).subarray(-8).readUInt32LE();
    const size = statedSize < 0 ? bytes.length : statedSize;
    const extra = isWide ? littleEndian([1, 2], [16, 2], [size, 8], [packed.length, 8]) : Buffer.alloc(0);
    const sizes = [packed.length, size].map((value): [number, number] => [isWide ? 0xffffffff : value, 4]);
    const shared = littleEndian(
      [20, 2],
      [flags, 2],
      [isStored ? 0 : 8, 2],
      [0, 4],
      [crc, 4],
      ...sizes,
      [name.length, 2],
      [extra.length, 2],
    );
    entries.push(
      Buffer.concat([littleEndian([0x02014b50, 4], [20, 2]), shared, littleEndian([0, 10], [offset, 4]), name, extra]),
    );
    bodies.push(Buffer.concat([littleEndian([0x04034b50, 4]), shared, name, extra, packed]));
    offset += bodies.at(-1)!.length;
  }
  const directory = Buffer.concat(entries);
  const end = littleEndian(
    [0x06054b50, 4],
    [0, 4],
    [entries.length, 2],
    [entries.length, 2],
    [directory.length, 4],
    [offset, 4],
    [0, 2],
  );
  return Buffer.concat([...bodies, directory, end]);
}

/** Text is a shared string, a pair is a number with its format's id or code, and `xml` ends a cell's open tag. */
export type Cell = string | number | null | [number, number | string] | { xml: string };

export interface Sheet {
  readonly rows: Cell[][];
  readonly merges?: string[];
  readonly isHidden?: boolean;
}

const escaped = (text: string): string => text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function workbookParts(sheets: Record<string, Sheet>, isFrom1904 = false): Record<string, string> {
  const strings: string[] = [];
  const formats: (number | string)[] = [0];
  const cellXml = (cell: Cell, address: string): string => {
    if (cell === null) return '';
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    if (typeof cell === 'string') return `<c r="${address}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (!Array.isArray(cell)) return `<c r="${address}" ${cell.xml}</c>`;
    return `<c r="${address}" s="${formats.push(cell[1]) - 1}"><v>${cell[0]}</v></c>`;
  };
  const parts: Record<string, string> = {};
  const relation = (id: string, type: string): string =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${id}.xml"/>`;
  let relations = relation('strings', 'sharedStrings') + relation('styles', 'styles');
  let list = '';
  Object.entries(sheets).forEach(([name, { rows, merges = [], isHidden }], index) => {
    const data = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (row + 1))).join('')}</row>`,
    );
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
    parts[`xl/s${index}.xml`] =
      `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
    relations += relation(`s${index}`, 'worksheet');
    list += `<sheet name="${name}" r:id="s${index}" state="${isHidden ? 'hidden' : 'visible'}"/>`;
  });
  const codes = formats.map((code, at) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>` : '',
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${typeof code === 'string' ? 164 + at : code}"/>`);
  return {
    ...parts,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${isFrom1904}"/><sheets>${list}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  };
}

export const workbook = (sheets: Record<string, Sheet>, isFrom1904 = false): Buffer =>
  zip(workbookParts(sheets, isFrom1904));

/** An event's lines are separated by `|`. Lines are folded short, so that every test unfolds some. */
export function calendar(events: string[], head: string[] = []): string {
  const lines = [
    'BEGIN:VCALENDAR',
    ...head,
    ...events.map((event) => `BEGIN:VEVENT|${event}|END:VEVENT`),
    'END:VCALENDAR',
  ];
  return lines
    .flatMap((text) => text.split('|'))
    .map((line) => `${line.replace(/.{30}(?=.)/g, '$&\r\n ')}\r\n`)
    .join('');
}
