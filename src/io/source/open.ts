// From any source, through its packing, to text or a workbook. Code for a packing is loaded when it is met.

import { InputError } from '../../model/errors';
import { describeChoice, namedPart, onlyPart } from './choice';
import { type Source, chunksOf, joinBytes, peek } from './chunks';
import { withWholeCharacters } from './folds';
import { SIGNATURE_BYTES, isCalendar, isGzip, isZip, refuseOtherArchives, refuseOtherBytes } from './kinds';
import { checkByteCount } from './sizes';
import { type Encoding, decode, withPlainLineEnds } from './decode';
import type { Archive } from './zip';

type Sheet = string | number | undefined;

/** A workbook counts as having a byte order mark, since rows written from it go back to Excel, which needs one. */
export type Content = ({ readonly text: AsyncGenerator<string> } | { readonly workbook: Archive }) & {
  /** The choice that is still to be made, within the content. */
  readonly sheet: Sheet;
  readonly encoding: Encoding;
};

/** Enough for a zipped workbook, and an end to an archive that holds itself. */
const MOST_LAYERS = 2;
/** Folders, and what systems put into an archive unasked. */
const CLUTTER = /\/$|^__MACOSX\/|(^|\/)(\.[^/]*|Thumbs\.db|desktop\.ini)$/;
const PAPERWORK = /(^|\/)(readme|licen[cs]e)[^/]*$/i;

/** The caller reads the text to its end or returns it, which closes the source. */
export async function open(source: Source, sheet: Sheet, notes: string[]): Promise<Content> {
  if (source instanceof Blob) checkByteCount(source.size);
  const { head, all } = await peek(chunksOf(source), 1);
  const [first] = head;
  const chunks = sameKind(all, typeof first === 'string');
  if (typeof first !== 'string') return unpack(chunks as AsyncGenerator<Uint8Array>, sheet, notes, 0);
  return {
    text: withPlainLineEnds(chunks as AsyncGenerator<string>),
    sheet,
    encoding: { hasBom: first[0] === '\ufeff' },
  };
}

async function unpack(
  chunks: AsyncGenerator<Uint8Array>,
  sheet: Sheet,
  notes: string[],
  layers: number,
): Promise<Content> {
  const { head, all } = await peek(chunks, SIGNATURE_BYTES);
  const start = joinBytes(head);
  try {
    if (layers < MOST_LAYERS && isGzip(start)) {
      const { gunzip } = await import('./gzip');
      return await unpack(gunzip(all), sheet, notes, layers + 1);
    }
    if (layers < MOST_LAYERS && isZip(start)) return await unzip(all, sheet, notes, layers + 1);
    refuseOtherBytes(start);
    const bytes = isCalendar(start) ? withWholeCharacters(all) : all;
    const encoding = { hasBom: false };
    return { text: withPlainLineEnds(decode(start, bytes, notes, encoding)), sheet, encoding };
  } catch (error) {
    await chunks.return(undefined);
    throw error;
  }
}

/** An archive lists its members at its end, so it is held whole. */
async function unzip(
  chunks: AsyncGenerator<Uint8Array>,
  sheet: Sheet,
  notes: string[],
  layers: number,
): Promise<Content> {
  const { Archive } = await import('./zip');
  const archive = new Archive(joinBytes((await peek(chunks, Infinity)).head));
  const names = archive.members.map(({ name }) => name);
  refuseOtherArchives(names);
  if (names.some((name) => /^xl\/workbook\d*\.xml$/i.test(name)))
    return { workbook: archive, sheet, encoding: { hasBom: true } };
  const files = archive.members.filter(({ name }) => !CLUTTER.test(name));
  const candidates = files.filter(({ name, size }) => size > 0 && !PAPERWORK.test(name));
  // Where the archive holds one workbook or JSON document, the choice is within it.
  const passesOn =
    candidates.length === 1 &&
    /\.(xls[xm]|json)$/i.test(candidates[0].name) &&
    !files.some(({ name }) => name === sheet);
  const member =
    sheet === undefined || passesOn ? onlyPart(candidates, files, 'member') : namedPart(files, sheet, 'member');
  notes.push(`A zip archive. ${describeChoice(member, files, 'member')}`);
  return unpack(archive.read(member), passesOn ? sheet : undefined, notes, layers);
}

async function* sameKind<T extends Uint8Array | string>(chunks: AsyncGenerator<T>, isText: boolean): AsyncGenerator<T> {
  let length = 0;
  for await (const chunk of chunks) {
    if ((typeof chunk === 'string') !== isText) throw new InputError('The stream mixes text and bytes. Send one kind.');
    checkByteCount((length += chunk.length));
    yield chunk;
  }
}
