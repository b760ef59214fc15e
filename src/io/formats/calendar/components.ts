// The content lines of iCalendar (RFC 5545, 3.1), gathered into components.

import { InputError, show } from '../../../model/errors';
import { DEEPEST_NESTING, tooDeep } from '../../limits';
import { linesOf } from '../../source/lines';

export interface Property {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly value: string;
}

const CONTENT_LINE = /^([\w.-]+)((?:;[\w-]+=(?:"[^"]*"|[^";:])*)*):/;
const PARAMETER = /;([\w-]+)=((?:"[^"]*"|[^";:])*)/g;
/** Of a name with its parameters. */
const LONGEST_HEAD = 2 ** 16;

export class Component {
  readonly properties: Property[] = [];
  readonly children: Component[] = [];

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  all(name: string): Property[] {
    return this.properties.filter((property) => property.name === name);
  }

  first(name: string): Property | undefined {
    return this.properties.find((property) => property.name === name);
  }

  /** Empty where there is no such property. */
  text(name: string): string {
    return unescaped(this.first(name)?.value ?? '');
  }

  /** The values of a property that may both repeat and list several. */
  list(name: string): string[] {
    return this.all(name).flatMap(({ value }) => value.match(/(?:\\.|[^,])+/g)?.map(unescaped) ?? []);
  }
}

function unescaped(written: string): string {
  return written.replace(/\\([n,;\\])/gi, (_, mark: string) => (/n/i.test(mark) ? '\n' : mark)).trim();
}

function broken(line: number, fault: string): InputError {
  return new InputError(`Line ${line}: ${fault}. Export the calendar again.`, { line });
}

export async function readCalendars(text: AsyncIterable<string>): Promise<Component[]> {
  const open = [new Component('', 0)];
  let [unfolded, begun] = ['', 0];
  for await (const { lines, first } of linesOf(text)) {
    lines.forEach((line, index) => {
      if (line === '') return;
      if (unfolded && /^[ \t]/.test(line)) return void (unfolded += line.slice(1));
      addLine(open, unfolded, begun);
      [unfolded, begun] = [line.trimStart(), first + index];
    });
  }
  addLine(open, unfolded, begun);
  const { name, line, children } = open.at(-1)!;
  if (open.length > 1) throw broken(line, `${show(name)} begins and never ends, so the file is cut short`);
  return children;
}

function addLine(open: Component[], text: string, line: number): void {
  if (text === '') return;
  const match = CONTENT_LINE.exec(text.slice(0, LONGEST_HEAD));
  if (!match) throw broken(line, `${show(text)} is no iCalendar property`);
  const [name, value, current] = [match[1].toUpperCase(), text.slice(match[0].length).trim(), open.at(-1)!];
  if (name === 'BEGIN') {
    const child = new Component(value.toUpperCase(), line);
    if ((child.name === 'VCALENDAR') !== (open.length === 1)) throw broken(line, `${show(text)} is out of place`);
    current.children.push(child);
    if (open.push(child) > DEEPEST_NESTING) throw tooDeep(line);
  } else if (name === 'END') {
    if (open.length === 1 || value.toUpperCase() !== current.name) throw broken(line, `${show(text)} is out of place`);
    open.pop();
  } else {
    const pairs = [...match[2].matchAll(PARAMETER)].map(
      ([, key, text]) => [key.toUpperCase(), text.replaceAll('"', '')] as const,
    );
    current.properties.push({ name, parameters: new Map(pairs), value });
  }
}
