// The input section: examples, files, pasted text, and the form that corrects the columns.

import { type ReadOptions, type Reading, readGraph } from '../../src/io';
import { ColumnsError } from '../../src/io/table/table';
import { counted } from '../../src/write/phrases';
import { acceptDropAndPaste } from '../ui/files';
import { pausedChunks } from '../ui/pauses';
import { inPageWords } from '../ui/wording';
import { byId, element, offer, say } from './dom';
import { EXAMPLES } from './examples';

/** Longer text makes a text area slow. */
const LONGEST_EDITABLE = 100_000;
const MOST_SKIPPED_SHOWN = 5;

export class InputPanel {
  private readonly form = byId<HTMLFormElement>('columns');
  private readonly example = byId<HTMLSelectElement>('example');
  private readonly text = byId<HTMLTextAreaElement>('text');
  private source: Blob | string = '';
  private name = '';
  private running: AbortController | undefined;

  constructor(private readonly onReading: (reading: Reading | undefined) => void) {
    offer(
      this.example,
      EXAMPLES.map(({ title }, i) => [String(i), title]),
    );
    this.example.onchange = () => this.openExample(Number(this.example.value));
    const picker = byId<HTMLInputElement>('file');
    picker.onchange = () => this.openFile(picker.files?.[0]);
    picker.onclick = () => (picker.value = '');
    byId('read-text').onclick = () => this.open('the text', this.text.value);
    this.form.onchange = () => void this.read();
    this.form.onsubmit = (event) => event.preventDefault();
    acceptDropAndPaste(byId('graph-tab'), (name, source) => this.open(name, source));
  }

  openExample(index: number): void {
    const { text, fields } = EXAMPLES[index];
    this.open('the example', text(), fields);
    this.example.selectedIndex = index;
  }

  private openFile(file: File | undefined): void {
    if (file) this.open(file.name, file);
  }

  private open(name: string, source: Blob | string, fields: Record<string, string> = {}): void {
    [this.name, this.source] = [name, source];
    this.example.selectedIndex = -1;
    const isEditable = typeof source === 'string' && source.length <= LONGEST_EDITABLE;
    this.text.value = isEditable ? source : '';
    this.form.reset();
    this.offerColumns(Object.values(fields));
    for (const [field, value] of Object.entries(fields))
      (this.form.elements.namedItem(field) as HTMLInputElement).value = value;
    void this.read();
  }

  private async read(): Promise<void> {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    const options = Object.fromEntries(
      [...new FormData(this.form)]
        .filter(([, value]) => value !== '')
        .map(([name, value]) => [name, name === 'bipartite' || name === 'skipInvalid' || value]),
    ) as ReadOptions;
    this.onReading(undefined);
    say('read-error', '');
    say('read-summary', `Reading ${this.name}…`);
    byId('notes').replaceChildren();
    try {
      const reading = await readGraph(pausedChunks(this.source, signal), { ...options, keepRows: true });
      if (!signal.aborted) this.show(reading);
    } catch (error) {
      if (signal.aborted) return;
      say('read-summary', '');
      say('read-error', this.inFormWords((error as Error).message));
      if (error instanceof ColumnsError) this.offerColumns(error.columns);
      if (String(error).includes('--')) byId<HTMLDetailsElement>('columns-box').open = true;
    }
  }

  private inFormWords(message: string): string {
    const controlFor = (option: string): Element | null => this.form.querySelector(`[name=${option}]`);
    const textOf = (label: Element): string =>
      [...label.childNodes]
        .map((node) => node.nodeValue ?? '')
        .join('')
        .trim();
    return inPageWords(message, (option) => {
      const label = controlFor(option)?.parentElement;
      return label ? textOf(label) : undefined;
    });
  }

  private show(reading: Reading): void {
    const { graph, notes, skipped, columns = [] } = reading;
    const vertices = counted(graph.vertexCount, 'vertex', 'vertices');
    say('read-summary', `Read ${this.name}: ${counted(graph.edgeCount, 'edge')} between ${vertices}.`);
    const faults = skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ line, reason }) => `Line ${line}: ${reason}`);
    const skips =
      skipped.length > 0 ? [`Skipped ${counted(skipped.length, 'row')}; the CSV lists them all.`, ...faults] : [];
    byId('notes').replaceChildren(...[...notes, ...skips].map((note) => element('li', this.inFormWords(note))));
    this.offerColumns(columns);
    this.onReading(reading);
  }

  /** A column goes by its name where that is its own, and otherwise by its position. */
  private offerColumns(columns: readonly string[]): void {
    const choices = columns.map((name, i): [string, string] => {
      const isOwn = name !== '' && name !== `column ${i + 1}` && columns.indexOf(name) === columns.lastIndexOf(name);
      return [isOwn ? name : String(i + 1), name || `column ${i + 1}`];
    });
    for (const select of this.form.querySelectorAll<HTMLSelectElement>('[data-column]')) {
      offer(select, [['', select.dataset.column || 'automatic'], ...choices]);
    }
    const groups = choices.map(([value, name]): [string, string] => [value, `pair and ${name}`]);
    offer(this.form.elements.namedItem('group') as HTMLSelectElement, [['', 'pair'], ['row', 'row'], ...groups]);
  }
}
