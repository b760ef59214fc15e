// Files on their way into the page, and out of it.

import { blobOf, breathe } from './pauses';

export type Opener = (name: string, source: Blob | string) => void;

const TYPES = { csv: 'text/csv', json: 'application/json', svg: 'image/svg+xml' };
export type Extension = keyof typeof TYPES;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function save(name: string, extension: Extension, write: () => Iterable<string>): Promise<void> {
  await breathe();
  download(`${name}.${extension}`, await blobOf(write(), TYPES[extension]));
}

/** A picked file can no longer be read once a newer export has been saved over it. */
export async function inMemory(source: Blob | string): Promise<Blob> {
  return new Blob([typeof source === 'string' ? source : await source.arrayBuffer()]);
}

/** Takes what is dropped or pasted anywhere while the panel shows, unless a part of it has taken the drop. */
export function acceptDropAndPaste(panel: HTMLElement, open: Opener): void {
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (panel.hidden || !event.dataTransfer?.types.includes('Files')) return;
      const [file] = event.dataTransfer.files;
      if (type === 'drop' && file && !event.defaultPrevented) open(file.name, file);
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
    });
  }
  document.addEventListener('paste', ({ target, clipboardData }) => {
    if (panel.hidden || !clipboardData || (target as Element).matches?.('textarea, input:not([type=file])')) return;
    const [text, file] = [clipboardData.getData('text'), clipboardData.files[0]];
    if (text) open('the pasted text', text);
    else if (file) open(file.name, file);
  });
}
