import type { FromThread, ToThread } from './messages';

export interface Thread {
  send(message: ToThread, transfer: ArrayBuffer[]): void;
  /** Whether the thread keeps the program running. */
  setBusy(busy: boolean): void;
  stop(): Promise<unknown> | void;
}

/** All that differs between Node and browsers. */
export interface Platform {
  cores(): number;
  spawn(onMessage: (message: FromThread) => void, onDeath: (cause: string) => void): Thread;
}
