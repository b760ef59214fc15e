import { show } from '../model/errors';
import type { Preview } from '../io/reading';
import { KIND, VAGUE_KIND, WISH } from '../io/requests/names';
import { wordsOf } from '../io/table/names';

/** A line for whoever gives `solve` requests that want a kind, or one of a list. It would take each for one vertex. */
export function pointToAssign(preview: Preview | undefined): string[] {
  if (!preview?.hasHeader) return [];
  const { columns, roles } = preview;
  const booked = roles.v ?? roles.resource;
  for (const [column, name] of columns.entries()) {
    if (booked && !booked.includes(column)) continue;
    const words = wordsOf(name).join(' ');
    const isKind = KIND.test(words) && !VAGUE_KIND.test(words);
    if (!isKind && !WISH.test(words) && !(booked && preview.kindOf(column) === 'list')) continue;
    const command = `timed-matching assign FILE${isKind ? ' --count KIND=N,…' : ''}`;
    return [`${show(name)} looks like what each row wants. To choose a provider for each, write: ${command}`];
  }
  return [];
}
