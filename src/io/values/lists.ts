// Several names in one cell. A comma or a semicolon may as well be a part of one name, as in "Loft, sea view".

/** The surer mark first. */
const MARKS = [/[;|\n]/, /,/];
const ITEM = /\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|([^\s,"'[\]{}:][^,"[\]{}:]*))\s*(?:,|$)/gy;

/** Spellings that fold alike are one name. */
export const folded = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

const partsAt = (text: string, mark: RegExp): string[] =>
  [...new Set(text.split(mark).map((part) => part.trim()))].filter(Boolean);

export function isJsonText(cell: string): boolean {
  return /^(\[\s*([[{"'\d].*)?\]|\{.*\})$/s.test(cell);
}

/** The names in a list as JSON, Python or PostgreSQL write it. Undefined for anything else, such as an object. */
export function jsonList(cell: string): string[] | undefined {
  if (!isJsonText(cell)) return undefined;
  const names: string[] = [];
  const rest = cell.slice(1, -1).replace(ITEM, (_, double?: string, single?: string, bare?: string) => {
    names.push((double?.replace(/\\(["\\/])/g, '$1') ?? single ?? bare!).trim());
    return '';
  });
  return rest.trim() === '' ? names.filter(Boolean) : undefined;
}

/** A cell is parted only where it is no known name itself, and a part of it is. */
export function splitList(cell: string, isKnown: (name: string) => boolean, marks = MARKS): string[] {
  if (cell === '' || marks.length === 0 || isKnown(cell)) return cell === '' ? [] : [cell];
  const listed = jsonList(cell);
  const parts = partsAt(cell, marks[0]).flatMap((part) => splitList(part, isKnown, marks.slice(1)));
  return listed ?? (parts.some(isKnown) ? parts : [cell]);
}

/** What is known of a column beside its cells. */
export interface Expectation {
  /** The marks that are sure to part names, such as all under the heading "Rooms". */
  readonly sureMarks?: RegExp | undefined;
  /** Every part must be known, and not only one, since the cells may be addresses. */
  readonly needsAll?: boolean;
}

/** All the names in a column, where no list of names is given. */
export function namesIn(cells: Iterable<string>, expectation: Expectation): string[] {
  const distinct = [...new Set(cells)].filter(Boolean);
  const listed = distinct.flatMap((cell) => jsonList(cell) ?? []);
  let names = distinct.filter((cell) => !isJsonText(cell));
  for (const mark of MARKS) names = splitOnEvidence(names, mark, listed, expectation);
  return [...new Set([...names, ...listed])];
}

function splitOnEvidence(
  cells: string[],
  mark: RegExp,
  others: string[],
  { sureMarks, needsAll }: Expectation,
): string[] {
  const split = cells.map((cell) => partsAt(cell, mark));
  // "B" is a name if it stands alone, or leads one cell and follows in another. "sea view" only ever follows.
  const leaders = new Set(split.map(([first = '']) => folded(first)));
  const alone = split.flatMap((parts) => (parts.length === 1 ? parts : []));
  const moving = needsAll ? [] : split.flatMap((parts) => parts.slice(1)).filter((part) => leaders.has(folded(part)));
  const known = new Set([...others, ...alone, ...moving].map(folded));
  const isKnown = (part: string): boolean => known.has(folded(part));
  const isList = (parts: string[], at: number): boolean => {
    const [written] = mark.exec(cells[at]) ?? [''];
    if (parts.length <= 1 || parts.every(isKnown) || areAlike(parts)) return true;
    if (sureMarks?.test(written) && written !== ',') return true;
    if (needsAll || isDescription(parts)) return false;
    return sureMarks?.test(written) === true || !/[;|,] /.test(cells[at]) || parts.some(isKnown);
  };
  // The parts of one list are evidence for the next.
  for (const parts of split.filter(isList)) for (const part of parts) known.add(folded(part));
  return split.flatMap((parts, at) => (isList(parts, at) ? parts : [cells[at]]));
}

/** "Room 1, Room 2", "A, B" or "Red Hall, Blue Hall". */
function areAlike(parts: string[]): boolean {
  const shapes = [
    (part: string) => part.replace(/\S*\d\S*/g, '0').replace(/(?<!\S)\p{L}(?!\S)/gu, 'a'),
    (part: string) => part.replace(/^\S+ /, ' '),
  ];
  return shapes.some((shape) => new Set(parts.map((part) => shape(folded(part)))).size === 1);
}

/** A name, and then words in lower case. */
export function isDescription([first, ...others]: string[]): boolean {
  return /^\p{Lu}|^\d/u.test(first) && others.length > 0 && others.every((part) => /^\p{Ll}/u.test(part));
}

/** Whether a heading leads one to expect several names in a cell. */
export function isPlural(heading: string): boolean {
  return /[^su]s$|\b(wants?|wanted|wish|equipment|list)$/.test(heading);
}
