// The XML parts of a workbook.

import { SaxesParser } from 'saxes';
import { InputError, show } from '../../../model/errors';
import { DEEPEST_NESTING, LONGEST_RECORD, tooDeep, tooLong } from '../../limits';
import { joinBytes, peek } from '../../source/chunks';
import { decode } from '../../source/decode';
import type { Archive } from '../../source/zip';

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is the content of an element without children. */
  close?(name: string, text: string, parent: string | undefined): void;
  isDone?(): boolean;
}

export function damaged(fault: string): InputError {
  return new InputError(`The xlsx workbook is damaged: ${fault}. Save it again, or as CSV.`);
}

export async function visit(archive: Archive, path: string, visitor: Visitor): Promise<void> {
  const member = archive.members.find(({ name }) => name.toLowerCase() === path.toLowerCase());
  if (!member) throw damaged(`its part ${show(path)} is missing`);
  const parser = new SaxesParser();
  const open: string[] = [];
  let text = '';
  let sinceTag = 0;
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    visitor.open?.(local, attributes as Attributes, open.at(-1));
    if (open.push(local) > DEEPEST_NESTING) throw tooDeep(parser.line);
    text = '';
    sinceTag = 0;
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', () => {
    const name = open.pop()!;
    visitor.close?.(name, text, open.at(-1));
  });
  parser.on('error', ({ message }) => {
    throw damaged(`${show(path)} is not sound XML (${message})`);
  });
  const { head, all } = await peek(archive.read(member), 2);
  for await (const chunk of decode(joinBytes(head), all, [])) {
    if ((sinceTag += chunk.length) > LONGEST_RECORD)
      throw tooLong('an XML tag or text', parser.line, 'Save it as CSV.');
    parser.write(chunk);
    if (visitor.isDone?.()) return;
  }
  parser.close();
}

/** Characters that XML cannot hold are written as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
