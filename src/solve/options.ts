import { OptionError } from '../graph/errors';
import { BOOLEAN, type Rule, checkOptions, oneOf } from '../graph/options';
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
}

export interface AsyncSolveOptions extends SolveOptions {
  /** On abort the solve resolves with the best answer so far. */
  readonly signal?: AbortSignal | undefined;
}

const FROM_ZERO: Rule = [(value) => typeof value === 'number' && value >= 0, 'a number from 0'];

export const SOLVE_RULES: Record<keyof SolveOptions, Rule> = {
  method: oneOf('auto', 'tree', 'greedy', 'approx'),
  backend: oneOf('wasm', 'ts'),
  effort: FROM_ZERO,
  timeLimitMs: FROM_ZERO,
  seed: [Number.isSafeInteger, 'a whole number'],
  onProgress: [(value) => typeof value === 'function', 'a function'],
  certificate: BOOLEAN,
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
