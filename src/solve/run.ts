// The two ways to run work to its end.

import type { Work } from './budget';

/** The longest that all running solves together keep the event loop waiting, give or take a slice each. */
const TURN_MS = 8;

let running = 0;

export function runNow<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export async function runPausing<T>(work: Work<T>): Promise<T> {
  running++;
  try {
    for (let turnBegan = performance.now(); ;) {
      const step = work.next();
      if (step.done) return step.value;
      if (performance.now() - turnBegan < TURN_MS / running) continue;
      await nextTask();
      turnBegan = performance.now();
    }
  } finally {
    running--;
  }
}

/** Browsers slow nested timers to 4 ms, and to a second in a hidden tab. A message is not held back. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate: immediately } = globalThis as { setImmediate?: (callback: () => void) => void };
    if (immediately) return immediately(resolve);
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
