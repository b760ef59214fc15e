// A list of any length. Only the rows in view are drawn.

import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';

const ROW = 46;
/** More than the tallest list has room for. */
const DRAWN_ROWS = 32;

interface Props<Item> {
  readonly id: string;
  readonly label: string;
  readonly items: readonly Item[];
  readonly selected: Item | undefined;
  readonly describe: (item: Item) => [title: string, detail: string];
  readonly onSelect: (item: Item) => void;
}

export function LongList<Item>({ id, label, items, selected, describe, onSelect }: Props<Item>): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const at = useMemo(() => (selected === undefined ? -1 : items.indexOf(selected)), [items, selected]);
  useEffect(() => {
    const list = box.current!;
    if (at >= 0) list.scrollTop = Math.min(at * ROW, Math.max(list.scrollTop, (at + 1) * ROW - list.clientHeight));
  }, [at]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -Infinity, End: Infinity };
    const step = steps[event.key as keyof typeof steps];
    if (!step || items.length === 0) return;
    event.preventDefault();
    onSelect(items[Math.max(0, Math.min(items.length - 1, at + step))]);
  };
  const first = Math.max(0, Math.min(Math.floor(top / ROW) - 2, items.length - DRAWN_ROWS));
  return (
    <div
      id={id}
      ref={box}
      class="long-list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={at >= 0 ? `${id}-${at}` : undefined}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${items.length * ROW}px`, paddingTop: `${first * ROW}px` }}>
        {items.slice(first, first + DRAWN_ROWS).map((item, i) => {
          const [title, detail] = describe(item);
          return (
            <div
              key={first + i}
              id={`${id}-${first + i}`}
              role="option"
              style={{ height: `${ROW}px` }}
              aria-selected={item === selected}
              aria-posinset={first + i + 1}
              aria-setsize={items.length}
              onClick={() => onSelect(item)}
            >
              <b>{title}</b>
              <small>{detail}</small>
            </div>
          );
        })}
      </div>
    </div>
  );
}
