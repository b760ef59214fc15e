import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted } from '../../src/write/phrases';
import { LongList } from '../ui/long-list';

interface Props {
  readonly edges: readonly number[];
  readonly selected: number | undefined;
  readonly nameOf: (edge: number) => string;
  readonly onSelect: (edge: number) => void;
}

export function Rejected({ edges, selected, nameOf, onSelect }: Props): JSX.Element {
  const [search, setSearch] = useState('');
  const found = useMemo(
    () => (search ? edges.filter((edge) => nameOf(edge).toLowerCase().includes(search.toLowerCase())) : edges),
    [edges, search],
  );
  return (
    <>
      <label>
        {counted(edges.length, 'rejected edge')}: select one here, or a dashed bar
        <input
          type="search"
          placeholder="Search by name"
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
      </label>
      <LongList
        id="rejected"
        label="Rejected edges"
        items={found}
        selected={selected}
        describe={(edge) => [nameOf(edge), `edge ${edge}`]}
        onSelect={onSelect}
      />
    </>
  );
}
