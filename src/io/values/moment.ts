import type { TimeKind } from '../reading';

export type DateOrder = 'dmy' | 'mdy';

export interface Moment {
  readonly kind: TimeKind;
  readonly time: number;
  /** A date with no time of day. */
  readonly bare: boolean;
  readonly zoned: boolean;
  /** Day and month were both numbers before the year, so the reading rests on their order. */
  readonly ordered: boolean;
  /** It had digits below a microsecond, which epoch milliseconds cannot hold. */
  readonly rounded: boolean;
}
