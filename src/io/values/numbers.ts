export type DecimalMark = 'point' | 'comma';

/** The value of up to 15 digits with nothing else, or -1. Most cells are such, and this is the fast way to read them. */
export function smallWholeNumber(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

const SPELLING = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,' \u00a0\u202f]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.' \u00a0\u202f]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const LONGEST_NUMBER = 400;

/** The number as JavaScript spells it, or undefined where the text is no number with that decimal mark. */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > LONGEST_NUMBER || !SPELLING[mark].test(text)) return undefined;
  return mark === 'point' ? text.replace(/[^\w.+-]/g, '') : text.replace(/[^\w,+-]/g, '').replace(',', '.');
}

const CURRENCY = '[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|[Kk]r\\.?|Fr\\.|zł|Kč';
const MONEY = new RegExp(`^(?:(${CURRENCY})\\s?([\\d.,].*?)|([\\d.,].*?)\\s?(${CURRENCY}))$`, 'u');

/** The number and the currency of "$1,240.50" or "80 EUR". Money has no three decimals, so "$1,240" is whole. */
export function splitMoney(text: string): [amount: string, currency: string] {
  const match = text.length <= LONGEST_NUMBER ? MONEY.exec(text) : null;
  if (!match) return [text, ''];
  const amount = (match[2] ?? match[3]).replace(/[.,]-+$/, '');
  return [/^[1-9]\d{0,2}([.,]\d{3})+$/.test(amount) ? amount.replace(/\D/g, '') : amount, match[1] ?? match[4]];
}

export function infinityOf(text: string): number | undefined {
  if (!/^[+-]?(inf|infinity|∞)$/i.test(text)) return undefined;
  return text.startsWith('-') ? -Infinity : Infinity;
}

/** Whether the double stands for the written number. Up to 15 significant digits, it always does. */
export function survives(plain: string, value: number): boolean {
  if (plain.length <= 15) return true;
  if (/^[+-]?\d+$/.test(plain)) return BigInt(plain) === BigInt(value);
  const digits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const written = digits(plain);
  return written.length <= 100 && written === digits(value.toPrecision(Math.max(1, written.length)));
}
