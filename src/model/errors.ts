/** The base of every error that the library throws on purpose. */
export class TimedMatchingError extends Error {
  override name = 'TimedMatchingError';
}

/** The graph, file or result is faulty. The message names the place, the value and the remedy. */
export class InputError extends TimedMatchingError {
  override name = 'InputError';
  /** The position of the faulty edge, counted from 0, where there is one. */
  readonly edge: number | undefined;
  /** The faulty line of a file, counted from 1, where there is one. */
  readonly line: number | undefined;

  constructor(message: string, place: { edge?: number; line?: number } = {}) {
    super(message);
    this.edge = place.edge;
    this.line = place.line;
  }
}

/** An option is unknown or has a bad value. */
export class OptionError extends TimedMatchingError {
  override name = 'OptionError';
}

/** The input is sound, but larger than a stated limit or than the memory at hand. */
export class LimitError extends TimedMatchingError {
  override name = 'LimitError';
}

/** The host will not run WebAssembly or start a worker, or a worker died. */
export class HostError extends TimedMatchingError {
  override name = 'HostError';
}

const LONGEST_QUOTE = 60;

/** A value as an error message shows it: short, and with its type plain to see. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : value.toISOString();
  if (Array.isArray(value)) {
    const items = value.slice(0, 4).map((item) => (Array.isArray(item) ? '[…]' : show(item)));
    return `[${items.join(', ')}${value.length > 4 ? ', …' : ''}]`;
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** 1234567 as "1,234,567", whatever the locale. */
export function grouped(count: number): string {
  return String(count).replace(/^\d{4,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));
}
