// Rows that say they were called off. They would take the place of real ones.

import { grouped, show } from '../../model/errors';
import type { Choice } from '../question';
import { UNSET } from './profile';
import type { Table } from './table';
import type { Where } from './where';

const CALLED_OFF =
  /^(cancel+ed|cancel+ation$|cancel$|canc?$|cxl|late cancel|no[ _-]?show|did not (attend|show|arrive)|not attended|dna$|failed$|(payment|charge) failed|(fully )?refunded|aborted$|abandoned$|rejected|declined|denied|void(ed)?$|deleted|withdrawn|stor(no|niert)|abgesagt|annul|cancelad|geannuleerd)/i;
const FLAG_NAME =
  /^(is |was )?(cancel+ed|cancel+ation|no ?show|refunded|deleted|void(ed)?|storniert)( at| on| date| flag)?$/;
const MOST_SPELLINGS = 40;

interface Watched {
  readonly column: number;
  readonly isFlag: boolean;
  /** The values that mean "called off", or in a flag's column those that do not. */
  readonly spellings: Set<string>;
  count: number;
  first?: string;
}

export class Cancellations {
  private readonly watched: Watched[];

  constructor(
    private readonly table: Table,
    private readonly where: Where,
  ) {
    this.watched = table.unused().flatMap((column) => {
      const isFlag = FLAG_NAME.test(table.words[column]);
      const isStatus =
        /\b(status|state)\b/.test(table.words[column]) || table.cells(column).some((cell) => CALLED_OFF.test(cell));
      return isFlag || isStatus ? [{ column, isFlag, spellings: new Set<string>(), count: 0 }] : [];
    });
  }

  see(cells: readonly string[], line: number): void {
    for (const watched of this.watched) {
      const cell = cells[watched.column] ?? '';
      const isOff = watched.isFlag ? !UNSET.test(cell) : CALLED_OFF.test(cell);
      if (isOff !== watched.isFlag && watched.spellings.size < MOST_SPELLINGS) watched.spellings.add(cell);
      if (isOff && watched.count++ === 0) watched.first = `${show(cell)} on line ${line}`;
    }
  }

  /** `asChosen` holds the options with which the user would confirm the reading. */
  finish(isChosen: boolean, asChosen: Choice['options']): void {
    const { table, where } = this;
    for (const { column, isFlag, spellings, count, first } of this.watched) {
      if (count === 0) continue;
      const condition = `${table.spell([column])}${isFlag ? '=' : '!='}${[...spellings].join('|')}`;
      table.doubt(
        isChosen || where.columns.includes(column),
        `${table.show([column])} marks rows as called off: ${grouped(count)}, first ${first}.`,
        [{ meaning: 'the other rows', options: { where: [...where.conditions, condition] } }],
        { meaning: 'all rows', options: asChosen },
      );
    }
  }
}
