import { InputError, show } from '../../model/errors';

/** A file's content, whole or as a stream. A string is the text itself, never a path. */
export type Source =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** Small enough for the cache, large enough that the cost per chunk does not show. */
const CHUNK = 2 ** 16;

export async function* chunksOf(source: Source): AsyncGenerator<Uint8Array | string> {
  if (typeof source === 'string') {
    for (let at = 0; at < source.length; at += CHUNK) yield source.slice(at, at + CHUNK);
  } else if (source instanceof ArrayBuffer) {
    yield* chunksOf(new Uint8Array(source));
  } else if (ArrayBuffer.isView(source)) {
    yield* piecesOf(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  } else if (typeof source === 'object' && source !== null && 'getReader' in source) {
    for await (const chunk of streamChunks(source)) yield* copiesOf(chunk);
  } else if (typeof source === 'object' && source !== null && Symbol.asyncIterator in source) {
    for await (const chunk of source) yield* copiesOf(chunk);
  } else if (source instanceof Blob) {
    yield* chunksOf(source.stream());
  } else throw new InputError(`The input is ${show(source)}. Pass text, bytes, a Blob, or a stream of text or bytes.`);
}

export function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
}

/** A stream may fill the same buffer again while its last chunk is still held here. */
async function* copiesOf(chunk: Source): AsyncGenerator<Uint8Array | string> {
  for await (const part of chunksOf(chunk)) yield typeof part === 'string' ? part : part.slice();
}

/** Not every browser can iterate over a stream. */
async function* streamChunks<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that failed has already thrown its error from read().
    await reader.cancel().catch(() => undefined);
  }
}

/** Reads at least `length` units ahead, or all there are. `all` still yields everything, and closes the source. */
export async function peek<T extends { length: number }>(
  chunks: AsyncGenerator<T>,
  length: number,
): Promise<{ head: T[]; all: AsyncGenerator<T> }> {
  const head: T[] = [];
  for (let seen = 0; seen < length;) {
    const next = await chunks.next();
    if (next.done) break;
    head.push(next.value);
    seen += next.value.length;
  }
  async function* all(): AsyncGenerator<T> {
    try {
      yield* head;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  return { head, all: all() };
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}
