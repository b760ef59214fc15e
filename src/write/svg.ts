// What the pictures share.

export const INK = '#1f2933';
export const FAINT = '#dde3e9';
/** A generous width of one character. */
export const CHARACTER = 6.6;

export const round = (value: number): number => Math.round(value * 10) / 10;

export function shortened(name: string, most: number): string {
  const characters = [...name];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : name;
}

export function text(x: number, y: number, content: string, look = ''): string {
  return `<text x="${round(x)}" y="${y}"${look && ` ${look}`}>${escaped(content)}</text>`;
}

/** XML allows no control characters and no lone surrogates, not even as references. */
export function escaped(content: string): string {
  return content.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd').replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}
