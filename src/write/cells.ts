// Cells as a spreadsheet can open them without harm.

/** What a spreadsheet may split a line at, whichever separator it was written with. */
const BREAKS = /([,;\t\r\n])/;
const NEEDS_CARE = /[,;\t\r\n"]|^[\s#%=+\-@]|\s$/;
const NUMBER = /^[+-]?([\d.,]+(e[+-]?\d+)?|Infinity)$/i;
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
/** Within a cell, a lone sign as in "89,-" is no formula, and nor is a bound as in "[-5,-3]". */
const INNER_FORMULA = /^[\s"]*(?![+-]([\d.]+(e[+-]?\d+)?|Infinity)?[\])>\s]*$)[=+\-@]/i;

/** Quotes a cell where it needs that. What would run as a formula gets an apostrophe, which keeps it text. */
export function writtenCell(cell: string, separator: string): string {
  if (!NEEDS_CARE.test(cell)) return cell;
  if (NUMBER.test(cell)) return cell.includes(separator) ? `"${cell}"` : cell;
  const harmless = (FORMULA.test(cell) ? "'" : '') + withHarmlessParts(cell, separator);
  return /[,;\t\r\n"]|^[\s#%]|\s$/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless;
}

/** Opened with another separator, the quotes stand in mid-field and count for nothing, so each part is a cell. */
function withHarmlessParts(cell: string, separator: string): string {
  if (!/[,;\t\r\n][ "]*[^\w ]/.test(cell)) return cell;
  return cell
    .split(BREAKS)
    .map((part, i, parts) => (i > 0 && parts[i - 1] !== separator && INNER_FORMULA.test(part) ? `'${part}` : part))
    .join('');
}
