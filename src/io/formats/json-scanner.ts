// Cuts the records out of a JSON document as it streams by, so that the document is never held whole.
// JSON.parse does the real parsing: of each record, and of the outline that is left when they are taken out.

import { InputError } from '../../model/errors';
import { DEEPEST_NESTING, LONGEST_RECORD, tooDeep, tooLong } from '../limits';

export interface RecordSink {
  /** An object in a list. Lists are numbered from 0. */
  record(text: string, line: number, list: number): void;
  /** `field` is the list's key where that is one of the document's own, and otherwise ''. */
  endList(list: number, field: string, lineBreaks: number): void;
}

const [NEWLINE, SPACE, QUOTE, COMMA, BACKSLASH] = [10, 32, 34, 44, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

export class JsonScanner {
  private readonly open: number[] = [];
  private line = 1;
  private inString = false;
  private escaped = false;
  private outline = '';
  /** The text since the last record began or ended. */
  private held = '';
  /** The depth and line at which the present record began; the depth is -1 outside records. */
  private recordDepth = -1;
  private recordLine = 0;
  private list: { name: string; depth: number; line: number } | undefined;
  private lists = 0;

  constructor(private readonly sink: RecordSink) {}

  push(chunk: string): void {
    const { open } = this;
    let from = 0;
    const take = (to: number): string => {
      const text = this.held + chunk.slice(from, to);
      [this.held, from] = ['', to];
      return text;
    };
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (code === NEWLINE) this.line++;
      if (this.inString) {
        this.inString = this.escaped || code !== QUOTE;
        this.escaped = !this.escaped && code === BACKSLASH;
      } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
        if (this.recordDepth < 0 && code === OPEN_OBJECT && open.at(-1) === OPEN_LIST) this.beginRecord(take(at));
        if (open.push(code) > DEEPEST_NESTING) throw tooDeep(this.line);
      } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
        if (open.pop() !== code - 2) throw this.fault(`${chunk[at]} closes nothing`);
        if (open.length === this.recordDepth) {
          this.recordDepth = -1;
          this.sink.record(take(at + 1), this.recordLine, this.lists);
        } else if (this.list && open.length < this.list.depth) {
          const { name, depth, line } = this.list;
          if (take(at).trim() !== '') throw this.fault('a comma follows the last record');
          this.sink.endList(this.lists++, depth === 2 ? name : '', this.line - line);
          this.list = undefined;
        }
      } else {
        this.inString = code === QUOTE;
        if (this.list && this.recordDepth < 0 && code > SPACE && code !== COMMA) throw this.notARecord();
      }
    }
    this.held += chunk.slice(from);
    if (this.held.length + this.outline.length > LONGEST_RECORD)
      throw tooLong('a JSON value', this.line, 'Use a list of flat records.');
  }

  /** The document's text, in which each list of records holds only its number, as a string after a null character. */
  end(): string {
    if (this.open.length > 0 || this.inString) throw this.fault('it stops before all that was opened is closed');
    try {
      JSON.parse(this.outline + this.held);
      return this.outline + this.held;
    } catch {
      throw new InputError('The JSON is not valid outside its records. Look for a stray or missing comma or quote.');
    }
  }

  private beginRecord(gap: string): void {
    if (!this.list) {
      const before = gap.trimEnd();
      if (!before.endsWith('[')) throw this.notARecord();
      this.list = {
        name: /"([^"]*)"\s*:\s*\[$/.exec(before.slice(-200))?.[1] ?? '',
        depth: this.open.length,
        line: this.line,
      };
      this.outline += `${gap}"\\u0000${this.lists}"`;
    } else if (gap.trim() !== ',') throw this.fault('records must have one comma between them');
    [this.recordDepth, this.recordLine] = [this.open.length, this.line];
  }

  private notARecord(): InputError {
    return this.fault('a list of records holds something that is no record');
  }

  private fault(problem: string): InputError {
    return new InputError(`Line ${this.line}: the JSON cannot be read: ${problem}. Correct it, or export it again.`, {
      line: this.line,
    });
  }
}
