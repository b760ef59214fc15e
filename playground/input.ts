// The input section: examples, files, pasted text, and the form that corrects the columns.

import { type ReadOptions, type Reading, readGraph } from '../src/io';
import { chunksOf } from '../src/io/source/chunks';
import { ColumnsError } from '../src/io/table/table';
import { counted } from '../src/write/phrases';
import { breathe, byId, element, offer, say, sayError } from './dom';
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
  /** Counts readings, so that one that was overtaken is dropped. */
  private turn = 0;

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
    this.acceptDropAndPaste();
  }

  openExample(index: number): void {
    const { text, fields } = EXAMPLES[index];
    this.open('the example', text(), fields);
    this.example.selectedIndex = index;
  }

  private acceptDropAndPaste(): void {
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      document.addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        document.body.classList.toggle('dropping', type === 'dragover');
        if (type === 'drop') this.openFile(event.dataTransfer.files[0]);
      });
    }
    document.addEventListener('paste', ({ target, clipboardData }) => {
      if (!clipboardData || (target as Element).matches?.('textarea, input:not([type])')) return;
      if (clipboardData.files.length > 0 && !clipboardData.getData('text')) this.openFile(clipboardData.files[0]);
      else this.open('the pasted text', clipboardData.getData('text'));
    });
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
    const turn = ++this.turn;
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
      const reading = await readGraph(this.chunks(turn), { ...options, keepRows: true });
      if (turn === this.turn) this.show(reading);
    } catch (error) {
      if (turn !== this.turn) return;
      say('read-summary', '');
      sayError('read-error', error);
      if (error instanceof ColumnsError) this.offerColumns(error.columns);
      if (String(error).includes('--')) byId<HTMLDetailsElement>('columns-box').open = true;
    }
  }

  /** Pauses between chunks, so that a large file does not freeze the page. */
  private async *chunks(turn: number): AsyncGenerator<Uint8Array | string> {
    let pausedAt = performance.now();
    for await (const chunk of chunksOf(this.source)) {
      if (turn !== this.turn) return;
      yield chunk;
      if (performance.now() - pausedAt < 20) continue;
      await breathe();
      pausedAt = performance.now();
    }
  }

  private show(reading: Reading): void {
    const { graph, notes, skipped, columns = [] } = reading;
    const vertices = counted(graph.vertexCount, 'vertex', 'vertices');
    say('read-summary', `Read ${this.name}: ${counted(graph.edgeCount, 'edge')} between ${vertices}.`);
    const faults = skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ line, reason }) => `Line ${line}: ${reason}`);
    const skips =
      skipped.length > 0 ? [`Skipped ${counted(skipped.length, 'row')}; the CSV lists them all.`, ...faults] : [];
    byId('notes').replaceChildren(...[...notes, ...skips].map((note) => element('li', note)));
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
