// The state of a tab, and the one piece of work that may be changing it.

import { useLayoutEffect, useState } from 'preact/hooks';

export class Store<State extends { readonly busy?: string | undefined }> {
  onChange = (): void => {};
  private running: AbortController | undefined;

  constructor(public state: State) {}

  protected set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  /** New work overtakes what is running, whose outcome is dropped. */
  protected async run(
    busy: string,
    work: (signal: AbortSignal) => Promise<void>,
    onError: (error: unknown) => Partial<State>,
  ): Promise<void> {
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    this.set({ busy } as Partial<State>);
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) this.set(onError(error));
    }
    if (!signal.aborted) this.halt();
  }

  protected halt(): void {
    this.running?.abort();
    this.set({ busy: undefined } as Partial<State>);
  }
}

/** Draws the component again whenever the store changes. */
export function useStore<State extends object>(store: Store<State>): State {
  const [, setState] = useState(store.state);
  useLayoutEffect(() => void (store.onChange = () => setState(store.state)), [store]);
  return store.state;
}
