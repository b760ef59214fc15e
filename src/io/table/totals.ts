// The rows in which a report sums itself up.

const LABEL = /^((grand|sub)[ -]?)?(totals?|totale|totaal|totaux|sum|summe|gesamt(summe)?|insgesamt)(?![\p{L}\d])/iu;
/** Nothing, words alone, or a count such as "11 reservations". */
const NO_TIME = /^(\d+ \p{L}{4,})?\D*$/u;

const isDigit = (text: string, at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;

export const isTotalsLabel = (text: string): boolean => LABEL.test(text);

/** A guest may be called Total, but has a time. */
export function isTotals(cells: readonly string[], timeColumn: number): boolean {
  const time = cells[timeColumn] ?? '';
  // Nearly every row is cleared by the digits that its time ends with.
  if (isDigit(time, time.length - 2) && isDigit(time, 0)) return false;
  const label = cells[0] || (cells.find(Boolean) ?? '');
  return LABEL.test(label) && (time === label || (NO_TIME.test(time) && !/inf/i.test(time)));
}
