// A calendar's long lines are folded by bytes, and some programs fold within a character (RFC 5545, 3.1).

import { joinBytes, peek, piecesOf } from './chunks';

const [TAB, FEED, RETURN, SPACE] = [9, 10, 13, 32];

/** Moves the rest of each such character in front of its fold, so that it can be decoded. */
export async function* withWholeCharacters(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  const bytes = joinBytes((await peek(chunks, Infinity)).head);
  for (let at = 3; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte >> 6 !== 2 || bytes[at - 2] !== FEED || (bytes[at - 1] !== SPACE && bytes[at - 1] !== TAB)) continue;
    const fold = bytes[at - 3] === RETURN ? at - 3 : at - 2;
    bytes.copyWithin(fold + 1, fold, at)[fold] = byte;
  }
  yield* piecesOf(bytes);
}
