// Dates, times and lengths are numbers of days, told from other numbers only by their format (ECMA-376, 18.8.30).

/** A number stands for the digits to which a whole number is padded with zeros. */
export type NumberFormat = 'date' | 'date and clock' | 'clock' | 'elapsed' | number;

const DAY_SECONDS = 86_400;
/** The serial number of 1970-01-01, and of the day after 9999-12-31. */
const [EPOCH, END_OF_DATES] = [25_569, 2_958_466];
const DAYS_TO_1904 = 1462;

/** From 27 on, these are the formats of East Asian and Thai editions. */
export function builtInFormat(id: number): NumberFormat {
  const isIn = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 22 || id === 77) return 'date and clock';
  if (id === 46 || id === 79) return 'elapsed';
  if (isIn(18, 21) || isIn(32, 35) || isIn(45, 47) || isIn(75, 80)) return 'clock';
  return isIn(14, 17) || isIn(27, 36) || isIn(50, 58) || isIn(71, 81) ? 'date' : 0;
}

export function customFormat(code: string): NumberFormat {
  if (/^0{2,30}$/.test(code)) return code.length;
  const unquoted = code.replace(/"[^"]*"|[\\_*]./g, '');
  if (/\[(h+|m+|s+)\]/i.test(unquoted)) return 'elapsed';
  const letters = unquoted.replace(/\[[^[\]]*\]|general|am\/pm/gi, '');
  const hasClock = /[hs]/i.test(letters);
  if (/[dy]|mmm/i.test(letters)) return hasClock ? 'date and clock' : 'date';
  if (hasClock) return 'clock';
  return /m/i.test(letters) ? 'date' : 0;
}

/** The stored value in full, even where the format shows only a part of it. Times are rounded to the second. */
export function formatNumber(value: number, format: NumberFormat, isFrom1904: boolean): string {
  if (typeof format === 'number' || value < 0 || value >= END_OF_DATES - DAYS_TO_1904) {
    if (Number.isInteger(value))
      return String(value).padStart(typeof format === 'number' && value >= 0 ? format : 0, '0');
    // Spreadsheets show 15 digits, and so hide the noise of their sums.
    return String(Number(value.toPrecision(15)));
  }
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
