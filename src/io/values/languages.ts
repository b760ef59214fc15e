// Months and weekdays in other languages, as Intl names them.

const LANGUAGES = ['de', 'fr', 'es', 'it', 'nl', 'pt'];
/** Their short forms clash with those above, so only whole weekdays are known. */
const FURTHER_LANGUAGES = ['sv', 'da', 'nb', 'fi', 'pl', 'cs'];
/** Spellings of March that are not the start of its name. */
const MARCH = /^(mrz|mrt|maerz)$/;

type Names = [name: string, index: number][];

let months: Names | undefined;
let weekdays: Names | undefined;
let furtherWeekdays: Names | undefined;

/** In lower case and without accents, which exports often drop. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('-feira', '');
}

function namesIn(languages: string[], unit: 'month' | 'weekday'): Names {
  return languages.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { [unit]: 'long', timeZone: 'UTC' });
    // 2024 began on a Monday.
    const dateOf = (at: number): number => (unit === 'month' ? Date.UTC(2024, at) : Date.UTC(2024, 0, 1 + at));
    return Array.from({ length: unit === 'month' ? 12 : 7 }, (_, at): Names[0] => [
      folded(format.format(dateOf(at))),
      at,
    ]);
  });
}

/** Undefined where the word begins names of different meanings, as "jui" does. */
function onlyMeaning(names: Names, word: string): number | undefined {
  const found = word.length < 3 ? [] : names.filter(([name]) => name.startsWith(word));
  return found.every(([, index]) => index === found[0][1]) ? found[0]?.[1] : undefined;
}

/** From 0 for January. Here and below, the word is folded. */
export function foreignMonth(word: string): number | undefined {
  return MARCH.test(word) ? 2 : onlyMeaning((months ??= namesIn(LANGUAGES, 'month')), word);
}

/** From 0 for Monday, for a whole name or its first three letters. */
export function foreignWeekday(word: string): number | undefined {
  if (word.length < 3) return undefined;
  weekdays ??= namesIn(LANGUAGES, 'weekday');
  if (word.length === 3) return onlyMeaning(weekdays, word);
  const isWord = ([name]: Names[0]): boolean => name === word;
  return (weekdays.find(isWord) ?? (furtherWeekdays ??= namesIn(FURTHER_LANGUAGES, 'weekday')).find(isWord))?.[1];
}

/** Before a date it need not be known which weekday is meant. */
export function beginsWeekday(word: string): boolean {
  return (weekdays ??= namesIn(LANGUAGES, 'weekday')).some(([name]) => name.startsWith(word));
}
