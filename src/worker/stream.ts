/** Gets how some work has ended. A promise for each would cost as much as a small solve. */
export type Settle<T> = (settled: PromiseSettledResult<T>) => void;

interface Entry<T> {
  cost: number;
  settled: PromiseSettledResult<T> | undefined;
}

/**
 * Starts work for each item of a source, and yields how each ended, in order. Reading and yielding go on side by
 * side, so a slow source holds back no finished answer. Reading pauses while the unread answers cost more than `room`.
 */
export async function* inOrder<Item, T>(
  source: Iterable<Item> | AsyncIterable<Item>,
  /** Returns the cost. */
  start: (item: Item, settle: Settle<T>) => number,
  room: number,
  signal: AbortSignal,
): AsyncGenerator<PromiseSettledResult<T>, void, undefined> {
  const entries: Entry<T>[] = [];
  let held = 0;
  let ending: { error?: unknown } | undefined;
  let wakeReader: (() => void) | undefined;
  let wakeCaller: (() => void) | undefined;

  const take = (item: Item): void => {
    const entry: Entry<T> = { cost: 0, settled: undefined };
    entry.cost = start(item, (settled) => {
      entry.settled ??= settled;
      if (entry === entries[0]) wakeCaller?.();
    });
    held += entry.cost;
    if (entries.push(entry) === 1 && entry.settled) wakeCaller?.();
  };
  const untilRoom = (): Promise<void> => new Promise((resolve) => (wakeReader = resolve));
  const read = async (): Promise<void> => {
    // Awaiting each item of a plain iterable would send them one by one, and not in batches.
    if (Symbol.iterator in source) {
      for (const item of source) {
        take(item);
        if (held >= room) await untilRoom();
        if (signal.aborted) return;
      }
    } else {
      for await (const item of source) {
        if (signal.aborted) return;
        take(item);
        if (held >= room) await untilRoom();
      }
    }
  };
  const end = (how: { error?: unknown }): void => {
    ending ??= how;
    wakeCaller?.();
    wakeReader?.();
  };
  signal.addEventListener('abort', () => end({}));
  read().then(
    () => end({}),
    (error: unknown) => end({ error }),
  );

  while (entries.length > 0 || !ending) {
    const { settled, cost = 0 } = entries.at(0) ?? {};
    if (!settled) {
      await new Promise<void>((resolve) => (wakeCaller = resolve));
      continue;
    }
    entries.shift();
    if ((held -= cost) <= 0.75 * room) wakeReader?.();
    yield settled;
  }
  if ('error' in ending) throw ending.error;
}
