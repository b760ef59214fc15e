// What runs in each thread. The build turns this file into a string, so that no bundler has to find a second file.

import { solveProblem } from '../plan/solve-problem';
import { init } from '../backend/wasm/workspace';
import type { Certificate } from '../check/certificate';
import type { InputError } from '../model/errors';
import { Control } from '../solve/control';
import { solveData } from '../solve/dispatch';
import type { Progress } from '../solve/options';
import { runPausing } from '../solve/run';
import {
  type Failure,
  FIGURES,
  packOutcome,
  type FromThread,
  type PlainOptions,
  type Task,
  type ToThread,
  unpackGraphs,
} from './messages';

interface Port {
  onmessage: ((event: { data: ToThread }) => void) | null;
  postMessage(message: FromThread, transfer: ArrayBuffer[]): void;
}

function failureOf(error: unknown): Failure {
  const { name, message, edge } = error as InputError;
  return { name, message, edge };
}

export function serve(port: Port): void {
  const running = new Map<number, { aborted: boolean }>();
  let ready: Promise<void> | undefined;

  /** Returns what makes each job's control. */
  function begin({ batch, aborted, reports }: Task): (options: PlainOptions) => Control {
    const signal = { aborted } as AbortSignal;
    const report = (progress: Progress): void => port.postMessage({ kind: 'progress', batch, progress }, []);
    running.set(batch, signal);
    return (options) => new Control({ ...options, onProgress: reports ? report : undefined, signal });
  }

  async function assign(message: Extract<ToThread, { kind: 'assign' }>): Promise<void> {
    const { batch, problem, options } = message;
    const controlFor = begin(message);
    const answer = await Promise.resolve(ready)
      .then(() => runPausing(solveProblem(problem, controlFor(options))))
      .catch(failureOf);
    running.delete(batch);
    port.postMessage({ kind: 'assigned', batch, answer }, []);
  }

  async function solveBatch(message: Extract<ToThread, { kind: 'solve' }>): Promise<void> {
    const { batch } = message;
    const controlFor = begin(message);
    const graphs = unpackGraphs(message.graphs, message.names);
    // A matching is smaller than its graph, so it only ever overwrites graphs that are done with.
    const indices = new Uint32Array(message.graphs);
    const figures = new Float64Array(FIGURES * graphs.length);
    const extras = new Map<number, Certificate | Failure>();
    let filled = 0;
    for (const [i, data] of graphs.entries()) {
      try {
        // The first job waits for the kernels, and if they fail, so does each.
        if (i === 0 || extras.size === i) await ready;
        const outcome = await runPausing(solveData(data, controlFor(message.options[i])));
        packOutcome(outcome, figures, i);
        if (outcome.certificate) extras.set(i, outcome.certificate);
        indices.set(outcome.indices, filled);
        filled += outcome.indices.length;
      } catch (error) {
        extras.set(i, failureOf(error));
      }
    }
    running.delete(batch);
    port.postMessage({ kind: 'done', batch, figures, extras, indices: message.graphs }, [message.graphs]);
  }

  port.onmessage = ({ data: message }) => {
    if (message.kind === 'solve') void solveBatch(message);
    else if (message.kind === 'assign') void assign(message);
    else if (message.kind === 'module') ready = init(message.module);
    else if (running.has(message.batch)) running.get(message.batch)!.aborted = true;
  };
}
