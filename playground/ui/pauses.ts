// Long work is cut into slices, so that the page never freezes.

import { chunksOf } from '../../src/io/source/chunks';

const SLICE_MS = 20;
/** Small, since a packed piece may hold ten times as much. */
const PIECE = 2 ** 12;

/** Lets the browser paint and take input. A timer would be slowed down, above all in a hidden tab. */
export function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Visits every item, and may pause after each `stride` of them. It throws once the signal is aborted. */
export async function visitAll<Item>(
  items: Iterable<Item>,
  signal: AbortSignal,
  visit: (item: Item, at: number) => void,
  stride = 64,
): Promise<void> {
  let [at, pausedAt] = [0, performance.now()];
  for (const item of items) {
    visit(item, at++);
    if (at % stride > 0 || performance.now() - pausedAt < SLICE_MS) continue;
    await pause(signal);
    pausedAt = performance.now();
  }
}

export async function pause(signal: AbortSignal): Promise<void> {
  await breathe();
  signal.throwIfAborted();
}

/** A file's content, with pauses. It throws once the signal is aborted. */
export async function* pausedChunks(source: Blob | string, signal: AbortSignal): AsyncGenerator<Uint8Array | string> {
  let pausedAt = performance.now();
  for await (const chunk of chunksOf(source)) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      signal.throwIfAborted();
      yield chunk.slice(at, at + PIECE);
      if (performance.now() - pausedAt < SLICE_MS) continue;
      await breathe();
      pausedAt = performance.now();
    }
  }
}

/** Each slice is encoded at once, since encoding all of them at the end would be a freeze of its own. */
export async function blobOf(pieces: Iterable<string>, type = ''): Promise<Blob> {
  const parts: Blob[] = [];
  let [text, pausedAt] = ['', performance.now()];
  for (const piece of pieces) {
    text += piece;
    if (performance.now() - pausedAt < SLICE_MS / 2) continue;
    parts.push(new Blob([text]));
    await breathe();
    [text, pausedAt] = ['', performance.now()];
  }
  return new Blob([...parts, text], { type });
}
