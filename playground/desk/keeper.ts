// Keeps the latest save file in the browser's own storage, so that work survives a reload.

import { readSaveFile, saveFileOf } from './save-file';
import type { Step } from './step';

const [DATABASE, SHELF, KEY] = ['timed-matching', 'desk', 'latest'];

interface Kept {
  readonly file: Blob;
  /** New with each write, so that a tab notices when another has written. */
  readonly stamp: number;
}

export class Keeper {
  private stamp: number | undefined;
  /** Writes follow one another, and one that is overtaken while it waits is left out. */
  private queue: Promise<unknown> = Promise.resolve();
  private latest: Step | undefined;
  private written: Step | undefined;

  /** Nothing has been given to keep. */
  get isEmpty(): boolean {
    return this.latest === undefined;
  }

  async load(signal: AbortSignal): Promise<Step | undefined> {
    // A browser without storage has kept nothing, and says so at the first write.
    const kept = await this.change(() => {}).catch(() => undefined);
    if (!kept) return undefined;
    this.written = await readSaveFile('The work stored in this browser', kept.file, signal);
    this.stamp = kept.stamp;
    return this.written;
  }

  /** Resolves with whether the step was written. */
  keep(step: Step): Promise<boolean> {
    this.latest = step;
    return this.inTurn(async () => {
      if (step !== this.latest) return false;
      if (step === this.written) return true;
      const next: Kept = { file: await saveFileOf(step), stamp: Math.random() };
      const isOurs = (kept: Kept | undefined): boolean => !kept || kept.stamp === this.stamp;
      if (!isOurs(await this.change((shelf, kept) => isOurs(kept) && shelf.put(next, KEY))))
        throw new Error('It holds other work, perhaps from another tab, which is left as it is.');
      [this.stamp, this.written] = [next.stamp, step];
      return true;
    });
  }

  async clear(): Promise<void> {
    this.latest = undefined;
    await this.inTurn(() => this.change((shelf) => shelf.delete(KEY)));
    this.written = undefined;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  /** One transaction. It resolves with what was kept before. */
  private change(write: (shelf: IDBObjectStore, kept: Kept | undefined) => unknown): Promise<Kept | undefined> {
    return new Promise((resolve, reject) => {
      const opening = indexedDB.open(DATABASE, 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(SHELF);
      opening.onerror = () => reject(opening.error);
      opening.onsuccess = () => {
        const transaction = opening.result.transaction(SHELF, 'readwrite');
        const reading = transaction.objectStore(SHELF).get(KEY);
        reading.onsuccess = () => {
          try {
            write(transaction.objectStore(SHELF), reading.result);
          } catch (error) {
            reject(error);
          }
        };
        transaction.oncomplete = () => resolve(reading.result);
        transaction.onabort = () => reject(transaction.error);
        opening.result.close();
      };
    });
  }
}
