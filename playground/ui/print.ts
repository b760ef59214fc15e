// What goes on paper is drawn apart from the screen, in an element that only a printer sees.

import { type ComponentChild, render } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

const paper = (): HTMLElement => document.getElementById('paper')!;

export function printOut(content: ComponentChild): void {
  render(content, paper());
  addEventListener('afterprint', () => render(null, paper()), { once: true });
  print();
}

/** Makes the content what the browser's own command prints, and returns a way to print it. */
export function usePrintable(make: () => ComponentChild): () => void {
  const latest = useRef(make);
  latest.current = make;
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => paper().hasChildNodes() || render(latest.current(), paper()), listening);
    addEventListener('afterprint', () => render(null, paper()), listening);
    return () => listening.abort();
  }, []);
  return () => printOut(latest.current());
}
