// Node dies without a word of use when its heap is full, so the command stops short of that.

import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { LimitError, grouped } from '../model/errors';

const MB = 2 ** 20;
/** The part of the heap's limit that V8 sets aside for new objects. */
const YOUNG_BYTES = 48 * MB;
/** A table of names doubles in one step, which can take as much again as is in use. */
const MOST_SHARE = 0.5;

/** Passes a file's chunks on for as long as the heap has room for what is read from them. */
export async function* whileHeapLasts(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const total = getHeapStatistics().heap_size_limit;
  const limit = Math.max(total - YOUNG_BYTES, total / 4);
  let bytes = 0;
  for await (const chunk of chunks) {
    if (oldBytes() > MOST_SHARE * limit) {
      const megabytes = Math.round(limit / MB);
      throw new LimitError(
        `Node's heap of ${grouped(megabytes)} MB is too small: half is taken after ${grouped(bytes)} bytes of the file. ` +
          `Split the file, or allow more with NODE_OPTIONS=--max-old-space-size=${4 * megabytes}.`,
      );
    }
    bytes += chunk.length;
    yield chunk;
  }
}

function oldBytes(): number {
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('new_'));
  return spaces.reduce((sum, space) => sum + space.space_used_size, 0);
}
