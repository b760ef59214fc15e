// Dates, times and lengths are numbers of days, told from other numbers only by their format (ECMA-376, 18.8.30).

/** How a plain number is padded, as in 007, 9.30 or "Room 7". */
interface Padding {
  readonly prefix: string;
  readonly digits: number;
  readonly decimals: number;
}

export type NumberFormat = 'date' | 'date and clock' | 'clock' | 'elapsed' | Padding;

export const GENERAL: Padding = { prefix: '', digits: 0, decimals: 0 };

const DAY_SECONDS = 86_400;
/** The serial number of 1970-01-01, and of the day after 9999-12-31. */
const [EPOCH, END_OF_DATES] = [25_569, 2_958_466];
const DAYS_TO_1904 = 1462;

/** From 27 on, these are the formats of East Asian and Thai editions. */
export function builtInFormat(id: number): NumberFormat {
  const isIn = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 2) return { ...GENERAL, decimals: 2 };
  if (id === 22 || id === 77) return 'date and clock';
  if (id === 46 || id === 79) return 'elapsed';
  if (isIn(18, 21) || isIn(32, 35) || isIn(45, 47) || isIn(75, 80)) return 'clock';
  return isIn(14, 17) || isIn(27, 36) || isIn(50, 58) || isIn(71, 81) ? 'date' : GENERAL;
}

export function customFormat(code: string): NumberFormat {
  const plain = /^(?:"(\p{L}[\p{L} .-]*)")?(0{1,30})(?:\.(00))?$/u.exec(code);
  if (plain) return { prefix: plain[1] ?? '', digits: plain[2].length, decimals: plain[3]?.length ?? 0 };
  const unquoted = code.replace(/"[^"]*"|[\\_*]./g, '');
  if (/\[(h+|m+|s+)\]/i.test(unquoted)) return 'elapsed';
  const letters = unquoted.replace(/\[[^[\]]*\]|general|am\/pm/gi, '');
  const hasClock = /[hs]/i.test(letters);
  if (/[dy]|mmm/i.test(letters)) return hasClock ? 'date and clock' : 'date';
  if (hasClock) return 'clock';
  return /m/i.test(letters) ? 'date' : GENERAL;
}

function padded(value: number, { prefix, digits, decimals }: Padding): string {
  // Spreadsheets show 15 digits, and so hide the noise of their sums.
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (!/^[\d.]+$/.test(text)) return prefix + text;
  const [whole, fraction = ''] = text.split('.');
  return prefix + whole.padStart(digits, '0') + (fraction || decimals ? `.${fraction.padEnd(decimals, '0')}` : '');
}

/** The stored value in full, even where the format shows only a part of it. Times are rounded to the second. */
export function formatNumber(value: number, format: NumberFormat, isFrom1904: boolean): string {
  if (typeof format === 'object') return padded(value, format);
  if (value < 0 || value >= END_OF_DATES - DAYS_TO_1904) return padded(value, GENERAL);
  const seconds = Math.round(value * DAY_SECONDS);
  // A clock time may run on past midnight. Any later one has a date that its format hides.
  if (format === 'elapsed' || value < (format === 'clock' ? 2 : isFrom1904 ? 0 : 1)) {
    const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(part).padStart(2, '0')).join(':');
  }
  // The 1900 system counts a 29 February 1900.
  const shift = isFrom1904 ? DAYS_TO_1904 : Number(value < 60);
  const iso = new Date((seconds + (shift - EPOCH) * DAY_SECONDS) * 1000).toISOString();
  return format === 'date' && seconds % DAY_SECONDS === 0 ? iso.slice(0, 10) : iso.slice(0, 19).replace('T', ' ');
}
