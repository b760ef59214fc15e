interface Entry<T> {
  readonly cost: number;
  settled?: PromiseSettledResult<T>;
}

/**
 * Starts work for each item of a source, and yields how each ended, in order. Reading and yielding go on side by
 * side, so a slow source holds back no finished answer. Reading pauses while the unread answers cost more than `room`.
 */
export async function* inOrder<Item, T>(
  source: Iterable<Item> | AsyncIterable<Item>,
  start: (item: Item) => { answer: Promise<T>; cost: number },
  room: number,
  signal: AbortSignal,
): AsyncGenerator<PromiseSettledResult<T>, void, undefined> {
  const entries: Entry<T>[] = [];
  let held = 0;
  let ending: { error?: unknown } | undefined;
  let wakeReader: (() => void) | undefined;
  let wakeCaller: (() => void) | undefined;

  const take = (item: Item): void => {
    const { answer, cost } = start(item);
    const entry: Entry<T> = { cost };
    const settle = (settled: PromiseSettledResult<T>): void => {
      entry.settled = settled;
      if (entry === entries[0]) wakeCaller?.();
    };
    answer.then(
      (value) => settle({ status: 'fulfilled', value }),
      (reason: unknown) => settle({ status: 'rejected', reason }),
    );
    entries.push(entry);
    held += cost;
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
