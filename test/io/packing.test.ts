import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { InputError, LimitError } from '../../src';
import { readGraph } from '../../src/io';
import { zip } from '../support/files';

const TABLE = 'u,v,start,end\na,Café,1,5\nb,Café,2,6\n';
const edgesOf = async (source, options) => {
  const { graph } = await readGraph(source, options);
  return Array.from({ length: graph.edgeCount }, (_, index) => graph.edge(index));
};

async function* throughOneBuffer(bytes, size) {
  const buffer = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
}

describe.each([
  ['plain bytes', Buffer.from(TABLE)],
  ['gzip of several members', Buffer.concat([TABLE.slice(0, 20), '', TABLE.slice(20)].map((text) => gzipSync(text)))],
  ['padded gzip', Buffer.concat([gzipSync(TABLE), Buffer.alloc(100)])],
  ['a zip with clutter', zip({ 'a/': '', 'a/t.csv': TABLE, '__MACOSX/a/._t.csv': 'x', 'README.txt': 'Hello' })],
  ['a stored zip', zip({ 't.csv': TABLE }, { isStored: true })],
  ['zip64', zip({ 't.csv': TABLE }, { isWide: true })],
  ['gzip in a zip', zip({ 't.csv.gz': gzipSync(TABLE) })],
])('%s', (_, bytes) => {
  it.each([1, 3, 7, 1000])('is read from a buffer of %i bytes that is reused', async (size) => {
    expect(await edgesOf(throughOneBuffer(bytes, size))).toEqual(await edgesOf(TABLE));
  });
});

it('reads long gzip members, and many', async () => {
  const rows = Array.from({ length: 30_000 }, (_, row) => `a${(row * 7919) % 30_011},b${row},${row},${row * 31}\n`);
  const members = ['u,v,start,end\n', rows.slice(1000).join(''), ...rows.slice(0, 1000)];
  expect((await readGraph(Buffer.concat(members.map((text) => gzipSync(text))))).graph.edgeCount).toBe(30_000);
});

it.each([
  ['gzip', gzipSync(TABLE, { level: 0 })],
  ['zip', zip({ 't.csv': TABLE }, { isStored: true })],
])('never reads another graph from damaged %s', async (_, bytes) => {
  const wanted = await edgesOf(TABLE);
  for (let at = 4; at < bytes.length; at++) {
    for (const damaged of [bytes.subarray(0, at), bytes.with(at, bytes[at] ^ 1)]) {
      const found = await edgesOf(damaged).catch((error) => error);
      if (!(found instanceof InputError)) expect(found).toEqual(wanted);
    }
  }
});

it('asks which member to read', async () => {
  const archive = zip({ 'in/a.csv': 'u,v,time\nx,y,1\n', 'in/b.csv': TABLE });
  await expect(readGraph(archive)).rejects.toThrow(/2 members: 1 .in\/a.csv., 2 .*--sheet/);
  for (const sheet of [2, '2', 'B.csv', 'in/b.csv']) expect(await edgesOf(archive, { sheet })).toHaveLength(2);
  await expect(readGraph(archive, { sheet: 3 })).rejects.toThrow(/no single member/);
  await expect(readGraph(TABLE, { sheet: 1 })).rejects.toThrow(/no workbook/);
});

it('holds an archive to the limit, whatever size it states', async () => {
  await expect(readGraph(zip({ 't.csv': TABLE }, { statedSize: 2 ** 30 }))).rejects.toThrow(LimitError);
  await expect(readGraph(zip({ 't.csv': TABLE.repeat(1e4) }, { statedSize: 10 }))).rejects.toThrow(/damaged/);
});

it.each([
  [Buffer.from('\xd0\xcf\x11\xe0\xa1\xb1', 'latin1'), /xls.*Save it as xlsx/],
  [Buffer.from('%PDF-1.7\n'), /PDF/],
  [zip({ 'content.xml': '<a/>', 'META-INF/manifest.xml': '<a/>' }), /ods.*Save it as xlsx/],
  [zip({ 'word/document.xml': '<a/>' }), /docx/],
  [zip({ 't.csv': TABLE }, { flags: 1 }), /password/],
  ['# plan\na contact +0 +60 4 5 100\n', /contact plan/],
  ['c graph\np edge 3 2\ne 1 2\ne 2 3\n', /DIMACS/],
  ['*Vertices 2\n*Edges\n1 2 1\n', /Pajek/],
  ['<table><tr><td>a</td></tr></table>', /web page/],
])('refuses other kinds by name: %#', async (source, message) => {
  await expect(readGraph(source)).rejects.toThrow(message);
});

it.each([0, 20_000])('refuses two encodings %i lines apart, in either order', async (gap) => {
  const [windows, utf8] = [Buffer.from('a,Café,1,5\n', 'latin1'), Buffer.from('b,Café,2,6\n')];
  const [header, filler] = [Buffer.from('u,v,start,end\n'), Buffer.from('c,d,1,2\n'.repeat(gap))];
  await expect(readGraph(Buffer.concat([header, windows, filler, utf8]))).rejects.toThrow(
    `line ${gap + 3} is UTF-8, and line 2 is not`,
  );
  await expect(readGraph(Buffer.concat([header, utf8, filler, windows]))).rejects.toThrow(
    `line 2 is UTF-8, and line ${gap + 3} is not`,
  );
});

it('remembers a byte order mark', async () => {
  const marked = `\ufeff${TABLE}`;
  for (const source of [marked, Buffer.from(marked), Buffer.from(marked, 'utf16le'), gzipSync(marked), TABLE])
    expect((await readGraph(source, { keepRows: true })).rows.encoding.hasBom).toBe(source !== TABLE);
});
