import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { THREAD_SOURCE } from '../../build/thread-source';
import type { Platform } from './platform';
import { type Pool, type PoolOptions, openPool } from './pool';

export type { Pool, PoolOptions } from './pool';

const NODE: Platform = {
  cores: availableParallelism,
  spawn(onMessage, onDeath) {
    const source = `${THREAD_SOURCE};thread.serve(require('node:worker_threads').parentPort)`;
    // The parent's flags, such as --input-type=module, are not meant for this script.
    const worker = new Worker(source, { eval: true, execArgv: [] });
    worker.on('message', onMessage);
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`exit code ${code}`));
    return {
      send: (message, transfer) => worker.postMessage(message, transfer),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      stop: () => worker.terminate(),
    };
  },
};

/** Threads start when there is work for them, and an idle pool does not keep Node running. */
export function createPool(options: PoolOptions = {}): Pool {
  return openPool(NODE, options);
}
