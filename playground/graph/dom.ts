// Everything from a file goes into the page through these, as text.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export function say(id: string, text: string): void {
  byId(id).textContent = text;
}

export function sayError(id: string, error: unknown): void {
  say(id, error instanceof Error ? error.message : String(error));
}

/** Keeps the selection where it is still on offer. */
export function offer(select: HTMLSelectElement, choices: [value: string, label: string][]): void {
  const { value } = select;
  select.replaceChildren(...choices.map(([key, label]) => new Option(label, key)));
  if (choices.some(([key]) => key === value)) select.value = value;
}

export function parseSvg(svg: string): Element {
  return new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
}
