// The rows in which a report sums itself up.

const LABEL = /^((grand|sub)[ -]?)?(totals?|totale|totaal|totaux|sum|summe|gesamt(summe)?|insgesamt)(?![\p{L}\d])/iu;
/** Nothing, words alone, or a count such as "11 reservations". */
const NO_TIME = /^(\d+ \p{L}{4,})?\D*$/u;

export const isTotalsLabel = (text: string): boolean => LABEL.test(text);

/** A guest may be called Total, but has a time. */
export function isTotals(cells: readonly string[], timeColumn: number): boolean {
  const label = cells[0] || (cells.find(Boolean) ?? '');
  const time = cells[timeColumn] ?? '';
  return LABEL.test(label) && (time === label || (NO_TIME.test(time) && !/inf/i.test(time)));
}
