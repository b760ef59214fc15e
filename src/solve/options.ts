import { type Claim, checkMatching } from '../check/verify';
import { OptionError } from '../model/errors';
import { BOOLEAN, type Rule, checkOptions, oneOf } from '../model/options';
import type { GraphData } from '../model/types';
import type { Method } from './outcome';

export interface Progress {
  /** Never falls. */
  readonly weight: number;
  /** Never rises. */
  readonly upperBound: number;
  readonly elapsedMs: number;
}

export interface SolveOptions {
  /** The default is 'auto'. */
  readonly method?: Method | undefined;
  /** 'ts' runs the paper's algorithms in TypeScript. There 'auto' is 'tree' where that applies, else 'approx'. */
  readonly backend?: 'wasm' | 'ts' | undefined;
  /** A multiple of the default work budget, counted in steps. The default is 1, or no limit with `timeLimitMs`. */
  readonly effort?: number | undefined;
  /** Search until the answer is proven optimal or until then, preparation included. */
  readonly timeLimitMs?: number | undefined;
  readonly seed?: number | undefined;
  /** Called with the first answer, about ten times a second after that, and with the last. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Adds `result.certificate`, from which `verify` recomputes an upper bound. */
  readonly certificate?: boolean | undefined;
  /** An earlier answer to go on from: a result, its stored form or `{ indices }`. The answer never weighs less. */
  readonly initial?: Claim | undefined;
}

export interface AsyncSolveOptions extends SolveOptions {
  /** On abort the solve resolves with the best answer so far. */
  readonly signal?: AbortSignal | undefined;
}

const FROM_ZERO: Rule = [(value) => typeof value === 'number' && value >= 0, 'a number from 0'];

/** What `solve` and `assign` have in common. */
export const SEARCH_RULES = {
  method: oneOf('auto', 'tree', 'greedy', 'approx'),
  backend: oneOf('wasm', 'ts'),
  effort: FROM_ZERO,
  timeLimitMs: FROM_ZERO,
  seed: [Number.isSafeInteger, 'a whole number'],
  onProgress: [(value) => typeof value === 'function', 'a function'],
  certificate: BOOLEAN,
} satisfies Record<string, Rule>;

export const SOLVE_RULES: Record<keyof SolveOptions, Rule> = {
  ...SEARCH_RULES,
  initial: [(value) => typeof value === 'object' && value !== null, 'a result, its stored form or { indices }'],
};

export const ASYNC_RULES: Record<keyof AsyncSolveOptions, Rule> = {
  ...SOLVE_RULES,
  signal: [(value) => typeof (value as AbortSignal | null)?.aborted === 'boolean', 'an AbortSignal'],
};

export function checkSolveOptions(options: SolveOptions, rules: Record<string, Rule>): void {
  checkOptions(options, rules);
  if (options.certificate && options.backend === 'ts') {
    throw new OptionError("A certificate needs the 'wasm' back end. Leave out either certificate or backend.");
  }
}

/** Whether the options ask for the paper's algorithms, which know nothing of capacities or earlier answers. */
export function wantsPaper({ method = 'auto', backend }: SolveOptions): boolean {
  return method !== 'auto' || backend === 'ts';
}

export function refuseForPaper(options: SolveOptions, what: string): void {
  if (!wantsPaper(options)) return;
  const asked = options.backend === 'ts' ? "The 'ts' back end" : `Method '${options.method}'`;
  throw new OptionError(`${asked} cannot take ${what}. Leave out method and backend, to use the default method.`);
}

/** Checks the options against the graph, and returns them with an `initial` of their own that holds only indices. */
export function fitToGraph<O extends SolveOptions>(options: O, data: GraphData): O {
  if (data.capacity) refuseForPaper(options, 'capacities');
  if (!options.initial) return options;
  refuseForPaper(options, 'an initial answer');
  checkMatching(data, options.initial, 'Option initial');
  return { ...options, initial: { indices: Uint32Array.from(options.initial.indices) } };
}
