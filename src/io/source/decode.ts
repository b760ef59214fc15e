// From bytes to text whose lines end in \n.

import { InputError } from '../../model/errors';
import { joinBytes } from './chunks';

/** Windows-1252 from 0x80 to 0x9F. Some Node releases decode these bytes as Latin-1, so they are mapped here. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Latin letters, punctuation, a byte order mark, or two other characters running. */
const LIKELY_UTF8 = /[\xa0-\u017f\u2010-\u20ac\ufeff]|[^\0-\x7f\ufffd]{2}/;

export async function* withPlainLineEnds(text: AsyncIterable<string>): AsyncGenerator<string> {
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

/** Excel takes UTF-8 without a mark for the machine's code page, so text that came in another encoding gets one. */
export interface Encoding {
  /** Whether to write one. It is final only at the end of the text, where Windows-1252 may first show. */
  hasBom: boolean;
}

/** `start` is the first bytes of `chunks`. */
export function decode(
  start: Uint8Array,
  chunks: AsyncGenerator<Uint8Array>,
  notes: string[],
  encoding: Encoding = { hasBom: false },
): AsyncGenerator<string> {
  const utf16 = findUtf16(start);
  encoding.hasBom = utf16 !== undefined || (start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf);
  return utf16 ? decodeUtf16(chunks, utf16, notes) : decodeUtf8OrWindows(chunks, notes, encoding);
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
async function* decodeUtf8OrWindows(
  chunks: AsyncGenerator<Uint8Array>,
  notes: string[],
  encoding: Encoding,
): AsyncGenerator<string> {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  // The first line that shows each encoding.
  let utf8Line: number | undefined;
  let windowsLine: number | undefined;
  let line = 1;
  const convert = (bytes: Uint8Array): string => {
    let text = utf8.decode(bytes);
    const lineAt = (at: number): number => line + countLines(text.slice(0, at));
    if (text.length !== bytes.length || text.includes('\ufffd')) {
      const isSound = !text.includes('\ufffd') || isUtf8(bytes);
      // Among Windows-1252, a capital with an accent before a quotation mark is sound UTF-8 by chance.
      const witness = utf8Line ? -1 : text.search(isSound && !windowsLine ? /[^\0-\x7f]/ : LIKELY_UTF8);
      if (witness >= 0) utf8Line = lineAt(witness);
      if (!isSound && !windowsLine) {
        windowsLine = lineAt(text.indexOf('\ufffd'));
        encoding.hasBom = true;
        notes.push('The text is not UTF-8, and was read as Windows-1252.');
      }
      if (utf8Line && windowsLine) {
        throw new InputError(
          `The file is UTF-8 with other bytes mixed in: line ${utf8Line} is UTF-8, and line ${windowsLine} is not. ` +
            `One name could be read as two. Save all of it as UTF-8.`,
          { line: Math.max(utf8Line, windowsLine) },
        );
      }
      if (windowsLine) text = decodeWindows(bytes);
    }
    line += countLines(text);
    return text;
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

function decodeWindows(bytes: Uint8Array): string {
  const latin = new TextDecoder('latin1').decode(bytes);
  return latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function countLines(text: string): number {
  const end = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}
