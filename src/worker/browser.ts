import { THREAD_SOURCE } from '../../build/thread-source';
import type { Platform } from './platform';
import { type Pool, type PoolOptions, openPool } from './pool';

export type { Pool, PoolOptions } from './pool';

let scriptUrl: string | undefined;

const BROWSER: Platform = {
  cores: () => globalThis.navigator?.hardwareConcurrency || 2,
  spawn(onMessage, onDeath) {
    scriptUrl ??= URL.createObjectURL(new Blob([THREAD_SOURCE, ';thread.serve(self)'], { type: 'text/javascript' }));
    const worker = new Worker(scriptUrl);
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onmessageerror = () => onDeath('a message could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message || 'it did not start; a content security policy must allow blob: in worker-src');
    };
    return {
      send: (message, transfer) => worker.postMessage(message, transfer),
      setBusy: () => undefined,
      stop: () => worker.terminate(),
    };
  },
};

/** Threads start when there is work for them. */
export function createPool(options: PoolOptions = {}): Pool {
  return openPool(BROWSER, options);
}
