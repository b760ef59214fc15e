import { InputError } from '../../model/errors';
import type { Source } from './chunks';
import { open } from './open';

/** For a source that can only be text, packed or not. */
export async function* textOf(source: Source, notes: string[]): AsyncGenerator<string> {
  const content = await open(source, undefined, notes);
  if ('workbook' in content) throw new InputError('The file is an xlsx workbook. Give a file of text here.');
  yield* content.text;
}
