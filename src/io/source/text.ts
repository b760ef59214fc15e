// From any source to text whose lines end in \n.

import { InputError } from '../../graph/errors';
import { type Source, chunksOf, joinBytes, peek } from './chunks';
import { SIGNATURE_BYTES, checkByteCount, gunzip, isGzip, refuseOtherKinds } from './unpack';

/** Windows-1252 from 0x80 to 0x9F. Some Node releases decode these bytes as Latin-1, so they are mapped here. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export async function* textOf(source: Source, notes: string[]): AsyncGenerator<string> {
  if (source instanceof Blob) checkByteCount(source.size);
  const { head, all } = await peek(chunksOf(source), 1);
  const isText = typeof head[0] === 'string';
  const chunks = sameKind(all, isText);
  const text = isText ? (chunks as AsyncGenerator<string>) : decode(chunks as AsyncGenerator<Uint8Array>, notes);
  let atStart = true;
  let afterReturn = false;
  for await (let chunk of text) {
    if (chunk === '') continue;
    if (chunk.includes('\0')) throw new InputError('The file holds binary data, not text. Export the table as CSV.');
    if (atStart) chunk = chunk.replace(/^\ufeff+/, '');
    if (afterReturn && chunk.startsWith('\n')) chunk = chunk.slice(1);
    atStart = false;
    afterReturn = chunk.endsWith('\r');
    yield chunk.includes('\r') ? chunk.replace(/\r\n?/g, '\n') : chunk;
  }
}

async function* sameKind<T extends Uint8Array | string>(chunks: AsyncGenerator<T>, isText: boolean): AsyncGenerator<T> {
  let length = 0;
  for await (const chunk of chunks) {
    if ((typeof chunk === 'string') !== isText) throw new InputError('The stream mixes text and bytes. Send one kind.');
    checkByteCount((length += chunk.length));
    yield chunk;
  }
}

async function* decode(chunks: AsyncGenerator<Uint8Array>, notes: string[]): AsyncGenerator<string> {
  let { head, all } = await peek(chunks, SIGNATURE_BYTES);
  if (isGzip(joinBytes(head))) ({ head, all } = await peek(gunzip(all), SIGNATURE_BYTES));
  try {
    const start = joinBytes(head);
    refuseOtherKinds(start);
    const utf16 = findUtf16(start);
    yield* utf16 ? decodeUtf16(all, utf16, notes) : decodeUtf8OrWindows(all, notes);
  } finally {
    await chunks.return(undefined);
  }
}

/** By its byte-order mark, or by the zero that most characters of a table have in one of their two bytes. */
function findUtf16(start: Uint8Array): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'UTF-16LE';
  if (start[0] === 0xfe && start[1] === 0xff) return 'UTF-16BE';
  const zeros = [0, 0];
  start.forEach((byte, i) => (zeros[i % 2] += +(byte === 0)));
  if (zeros[1] > start.length / 4 && zeros[0] < start.length / 16) return 'UTF-16LE';
  return zeros[0] > start.length / 4 && zeros[1] < start.length / 16 ? 'UTF-16BE' : undefined;
}

async function* decodeUtf16(chunks: AsyncGenerator<Uint8Array>, name: string, notes: string[]): AsyncGenerator<string> {
  notes.push(`The text is ${name}.`);
  const decoder = new TextDecoder(name, { fatal: true });
  const convert = (bytes?: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new InputError(`The file begins as ${name}, but is damaged or cut short. Save it again as UTF-8.`);
    }
  };
  for await (const chunk of chunks) yield convert(chunk);
  yield convert();
}

/** ASCII reads the same in both, so the choice can wait for the first other character. */
async function* decodeUtf8OrWindows(chunks: AsyncGenerator<Uint8Array>, notes: string[]): AsyncGenerator<string> {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let encoding: 'ascii' | 'utf-8' | 'windows' = 'ascii';
  let offset = 0;
  const convert = (bytes: Uint8Array): string => {
    offset += bytes.length;
    if (encoding !== 'windows') {
      try {
        const text = utf8.decode(bytes);
        if (text.length !== bytes.length) encoding = 'utf-8';
        return text;
      } catch {
        const isMixed = encoding === 'utf-8' || holdsUtf8(bytes);
        if (isMixed) {
          throw new InputError(`The file is UTF-8 with other bytes mixed in, before byte ${offset}. Save it as UTF-8.`);
        }
        encoding = 'windows';
        notes.push('The text is not UTF-8, and was read as Windows-1252.');
      }
    }
    const latin = new TextDecoder('latin1').decode(bytes);
    return latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  };
  let held: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? joinBytes([held, chunk]) : chunk;
    // Hold back the last character if it is not ASCII, since it may go on in the next chunk.
    let cut = bytes.length;
    while (cut > 0 && cut > bytes.length - 3 && bytes[cut - 1] >> 6 === 2) cut--;
    cut = cut > 0 && bytes[cut - 1] >= 0xc0 ? cut - 1 : bytes.length;
    held = bytes.slice(cut);
    yield convert(bytes.subarray(0, cut));
  }
  yield convert(held);
}

/** Whether a character that is sound UTF-8 comes before the first byte that is not. */
function holdsUtf8(bytes: Uint8Array): boolean {
  return /^[\0-\x7f]*[^\0-\x7f\ufffd]/.test(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
}
