import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly id: string;
  readonly question: string;
  readonly yes: string;
  /** Whether a yes costs something. The focus then starts on the no. */
  readonly isGrave: boolean;
  readonly summary?: ComponentChildren;
  readonly otherButton?: ComponentChildren;
  readonly children?: ComponentChildren;
  onAnswer(isYes: boolean): void;
}

/** A question that takes the focus, and gives it back. */
export function Asking({ id, question, yes, isGrave, summary, otherButton, children, onAnswer }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const before = document.activeElement as HTMLElement | null;
    box.current!.querySelector<HTMLElement>('.primary')!.focus();
    // What had the focus may be gone with the answer.
    const list = document.querySelector<HTMLElement>('main:not([hidden]) [role=listbox]');
    return () => (before?.isConnected && before !== document.body ? before : list)?.focus({ preventScroll: true });
  }, [question]);
  return (
    <div
      id={id}
      ref={box}
      class="card asking"
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      onKeyDown={({ key }) => key === 'Escape' && onAnswer(false)}
    >
      <h2 id={`${id}-title`}>{question}</h2>
      {summary}
      <div class="bar">
        <button class={isGrave ? '' : 'primary'} onClick={() => onAnswer(true)}>
          {yes}
        </button>
        {otherButton}
        <button class={isGrave ? 'primary' : ''} onClick={() => onAnswer(false)}>
          Keep the plan
        </button>
      </div>
      {children}
    </div>
  );
}
