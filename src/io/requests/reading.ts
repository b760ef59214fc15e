import type { Ends, Interval } from '../../model/types';
import type { Alternative, AssignRequest, Budget, FlexibleRequest, RequestOptions } from '../../model/requests/types';
import { show } from '../../model/errors';
import type { KeptRows } from '../kept-rows';
import { Question, withChoices } from '../question';
import type { Preview, SkippedRow, TimeKind } from '../reading';
import type { Length } from '../values/durations';
import type { Notation } from '../values/notation';

export interface Provider {
  readonly name: string;
  readonly kind?: string;
  /** @internal All that it may be wanted as, where that is more than `kind`. */
  readonly kinds?: readonly string[];
  readonly size?: number;
  /** @internal A smaller request does not fit. */
  readonly leastSize?: number;
  /** @internal How many alike things it stands for. */
  readonly quantity?: number;
  /** @internal */
  readonly mostHours?: Length;
  /** @internal */
  readonly mostBookings?: number;
  /** @internal */
  readonly turnaround?: Length;
}

type Spans = readonly (readonly [number, number])[];

interface Named {
  readonly id: string;
  /** What to call it, such as the guest's name. Several may have the same. */
  readonly label: string;
}

/** When a request, or one of its alternatives, is to be served, and by whom. */
interface Wish {
  readonly intervals: Spans;
  readonly providers: readonly string[];
}

export interface ReadAlternative extends Wish, Pick<Alternative, 'weight'> {
  readonly also?: readonly string[] | undefined;
}

export type ReadRequest =
  | (Named & Wish & Pick<AssignRequest, 'weight'>)
  | (Named & Pick<FlexibleRequest, 'intervals' | 'weight'> & { readonly alternatives: readonly ReadAlternative[] });

export interface ReadNeed {
  readonly providers: readonly string[];
  readonly units?: number;
  readonly count?: number;
}

type Picks =
  | (Pick<ReadAlternative, 'providers' | 'also'> & { readonly needs?: undefined })
  | { readonly needs: readonly ReadNeed[]; readonly providers?: undefined };

/** An alternative of any shape. In a group of rows, each need has the intervals of its row. */
export type ReadWay = Pick<Alternative, 'weight'> &
  Picks &
  (
    | { readonly intervals: Spans; readonly windows?: undefined }
    | { readonly windows: Spans; readonly duration: number; readonly step: number; readonly intervals?: undefined }
  );

export type AnyReadRequest = Named &
  (
    | (ReadWay & { readonly alternatives?: undefined })
    | { readonly alternatives: readonly ReadWay[]; readonly intervals?: undefined }
  );

/** @internal What a row, or the rows of one id, have of an alternative. */
export interface Share {
  /** The positions of the picks that its cell names. */
  readonly picks: readonly number[];
  readonly intervals?: Spans;
  /** Without its turnaround, where it has windows. */
  readonly duration: number | undefined;
}

export interface ReadPlacement {
  readonly request: string;
  readonly provider: string;
  readonly alternative?: number | undefined;
  readonly providers?: readonly string[] | undefined;
  readonly start?: number | undefined;
}

export interface RequestReading {
  readonly requests: ReadRequest[];
  /** To be passed to `assign` with the requests. */
  readonly options: Pick<RequestOptions, 'capacities'> & {
    readonly ends: Ends;
    readonly openingHours?: Readonly<Record<string, readonly Interval[]>> | undefined;
    readonly closed?: Readonly<Record<string, readonly Interval[]>> | undefined;
    readonly budgets?: Readonly<Record<string, Budget>> | undefined;
    readonly turnaround?: number | undefined;
    readonly now?: number | undefined;
    readonly pinned?: readonly ReadPlacement[] | undefined;
    readonly confirmed?: readonly ReadPlacement[] | undefined;
  };
  /** Those of a kind stand together. What requests only `also` hold is not among them. */
  readonly providers: Provider[];
  /** What the times stand for. */
  readonly times: TimeKind;
  /** How the file was read, as sentences. */
  readonly notes: string[];
  /** The rows that `skipInvalid` left out. */
  readonly skipped: SkippedRow[];
  /** @internal The fate of a row is the position of its share among those of all alternatives. */
  readonly rows?: KeptRows | undefined;
  /** @internal The columns that hold an earlier plan. */
  readonly earlierPlan?: readonly number[];
  /** @internal Why each empty list of providers is so. */
  readonly unmet?: ReadonlyMap<readonly string[], string>;
  /** @internal */
  readonly preview?: Preview;
  /** @internal An alternative that is not here has one share, with its first pick. */
  readonly shares?: ReadonlyMap<object, readonly Share[]>;
  /** @internal How the file writes times. */
  readonly style?: Pick<Notation, 'zone' | 'firstZoned' | 'hasDecimalComma'>;
  /** @internal The providers were made up, so that the fewest of each kind can be found. */
  readonly isStockOpen?: boolean;
}

/** A reading whose requests may have `needs` and `windows`. */
export interface AnyRequestReading extends Omit<RequestReading, 'requests' | 'options'> {
  readonly requests: AnyReadRequest[];
  readonly options: Omit<RequestReading['options'], 'turnaround'> & {
    readonly turnaround?: number | Readonly<Record<string, number>> | undefined;
  };
}

/** The file does not say which providers there are. It carries the kinds that are wanted, so that a form can ask. */
export class ProvidersQuestion extends Question {
  constructor(
    problem: string,
    readonly kinds: readonly string[],
    preview: Preview,
    /** Columns that may name the provider of each row, as an option would spell them. */
    columns: readonly string[] = [],
  ) {
    super(problem, []);
    const counts = kinds.slice(0, 12).map((kind) => `${kind}=N`);
    const count = kinds.length > 0 ? `'${counts.join()}${kinds.length > counts.length ? ',…' : ''}'` : 'N';
    this.message += ` Give --count ${count}, or list them in --providers FILE.`;
    const choices = columns.map((wants) => ({
      meaning: `the providers that ${show(wants)} names`,
      options: { wants },
    }));
    this.message = withChoices(this.message, choices).replace('FILE. Give', 'FILE. Or give');
    this.preview = preview;
  }
}

export function alternativesOf(request: AnyReadRequest): readonly ReadWay[] {
  return request.alternatives ?? [request];
}

export function spansOf(way: ReadWay): Spans {
  return way.intervals ?? way.windows;
}

export function needsOf(way: ReadWay): readonly ReadNeed[] {
  return way.needs ?? [way];
}
