// Telling a file's kind from its start, so that no other format is taken for a table.

import { InputError } from '../../model/errors';

type Kind = readonly [signature: RegExp, kind: string, remedy: string];

const AS_XLSX = 'Save it as xlsx or CSV, and read that.';
const UNPACK = 'Unpack it, and read the file inside.';
const EXPORT = 'Export the table as CSV, and read that.';
const COPY = 'Copy its table into a spreadsheet, and save that as xlsx or CSV.';

const BY_BYTES: Kind[] = [
  [
    /^\xd0\xcf\x11\xe0/,
    'an old Office file (xls, doc) or a workbook with a password',
    `Remove any password. ${AS_XLSX}`,
  ],
  [/^BZh\d1AY/, 'a bzip2 archive', UNPACK],
  [/^\xfd7zXZ/, 'an xz archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7z archive', UNPACK],
  [/^Rar!\x1a/, 'a rar archive', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'a zstd archive', UNPACK],
  [/^.{257}ustar[\0 ]/s, 'a tar archive', UNPACK],
  [/^(\x1f\x8b|PK\x03\x04)/, 'an archive within an archive', UNPACK],
  [/^%PDF-\d/, 'a PDF document', COPY],
  [/^PAR1\x15/, 'a Parquet file', EXPORT],
  [/^SQLite format 3\0/, 'an SQLite database', EXPORT],
  [/^(\x89PNG|\xff\xd8\xff)/, 'a picture', EXPORT],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32 text', 'Save it as UTF-8.'],
  [/^ARROW1\0/, 'an Arrow file', EXPORT],
  [/^\x89HDF/, 'an HDF5 file', EXPORT],
  [/^\0\x01\0\0Standard (Jet|ACE)/, 'an Access database', EXPORT],
];

const BY_TEXT: Kind[] = [
  [
    /^a[ \t]+(contact|range)[ \t]+[+\d]\S*[ \t]+[+\d]\S*[ \t]+\d+[ \t]+\d+/m,
    'an ION contact plan',
    'Write each line "a contact START END FROM TO RATE" as a row of a table with the header start,end,from,to.',
  ],
  [/^\{\\rtf/, 'an RTF document', COPY],
  [
    /^\s*<(!doctype html|html|table)\b/i,
    'a web page (HTML), not GEXF or a table',
    `Open it in a spreadsheet. ${AS_XLSX}`,
  ],
  [/^\s*<\?xml[^]*<Workbook\b/, 'an Excel 2003 XML workbook', AS_XLSX],
  [/^\s*<\?xml[^]*<office:document\b/, 'a flat OpenDocument file (fods)', AS_XLSX],
  [/^ID;P.*\n[A-Z];/, 'a SYLK sheet', AS_XLSX],
  [/^TABLE\n0,1\n/, 'a DIF sheet', AS_XLSX],
  [/^\s*BEGIN:VCARD\n/i, 'an address book (vCard)', 'Export the calendar instead, as iCalendar.'],
  [
    /^p[ \t]+(edge|col|sp|cnf)[ \t]+\d+[ \t]+\d+\s*$/m,
    'a DIMACS file',
    'Give a table with two vertices and a time in each row.',
  ],
  [/^\*vertices[ \t]+\d+/im, 'a Pajek network', EXPORT],
  [/^(Creator .*\n)?\s*graph\s*\[/, 'a GML graph', EXPORT],
  [/^\s*(strict\s+)?(di)?graph(\s+[\w"]+)?\s*\{/, 'a Graphviz graph', EXPORT],
  [/^DGS00\d\n/, 'a GraphStream (DGS) file', EXPORT],
  [/^@attribute[ \t]/im, 'an ARFF file', EXPORT],
  [/^(CREATE TABLE [^\n,]*\(|INSERT INTO [^\n]*\bVALUES\b)/m, 'an SQL dump', EXPORT],
];

const BY_MEMBER: Kind[] = [
  [/^META-INF\/manifest\.xml$/m, 'an OpenDocument file (ods, odt)', AS_XLSX],
  [/^xl\/workbook\.bin$/m, 'a binary Excel workbook (xlsb)', AS_XLSX],
  [/^word\/document\d*\.xml$/m, 'a Word document (docx)', COPY],
  [/^ppt\/presentation\.xml$/m, 'a PowerPoint presentation (pptx)', COPY],
  [/^Index\/Document\.iwa$/m, 'an Apple Numbers or Pages document', 'Export it as xlsx or CSV, and read that.'],
];

export const SIGNATURE_BYTES = 1024;

const signatureOf = (head: Uint8Array): string => String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES));

export const isGzip = (head: Uint8Array): boolean => head[0] === 0x1f && head[1] === 0x8b;
export const isCalendar = (head: Uint8Array): boolean => /^(\xef\xbb\xbf)?\s*BEGIN:VCALENDAR/i.test(signatureOf(head));
export const isZip = (head: Uint8Array): boolean => /^PK(\x03\x04|\x05\x06)/.test(signatureOf(head));

export const refuseOtherBytes = (head: Uint8Array): void => refuse(BY_BYTES, signatureOf(head));
export const refuseOtherText = (start: string): void => refuse(BY_TEXT, start);
export const refuseOtherArchives = (members: string[]): void => refuse(BY_MEMBER, members.join('\n'));

function refuse(kinds: Kind[], text: string): void {
  for (const [signature, kind, remedy] of kinds) {
    if (signature.test(text)) throw new InputError(`The file is ${kind}. ${remedy}`);
  }
}
