import type { Ends, Interval } from '../../model/types';
import type { Alternative, AssignRequest, FlexibleRequest, RequestOptions } from '../../model/requests/types';
import { show } from '../../model/errors';
import type { KeptRows } from '../kept-rows';
import { Question, withChoices } from '../question';
import type { Preview, SkippedRow, TimeKind } from '../reading';

export interface Provider {
  readonly name: string;
  readonly kind?: string;
  /** @internal All that it may be wanted as, where that is more than `kind`. */
  readonly kinds?: readonly string[];
  readonly size?: number;
}

interface Named {
  readonly id: string;
  /** What to call it, such as the guest's name. Several may have the same. */
  readonly label: string;
}

/** When a request, or one of its alternatives, is to be served, and by whom. */
interface Wish {
  readonly intervals: readonly (readonly [number, number])[];
  readonly providers: readonly string[];
}

export interface ReadAlternative extends Wish, Pick<Alternative, 'weight'> {
  readonly also?: readonly string[] | undefined;
}

export type ReadRequest =
  | (Named & Wish & Pick<AssignRequest, 'weight'>)
  | (Named & Pick<FlexibleRequest, 'intervals' | 'weight'> & { readonly alternatives: readonly ReadAlternative[] });

export interface ReadPlacement {
  readonly request: string;
  readonly provider: string;
  readonly alternative?: number | undefined;
}

export interface RequestReading {
  readonly requests: ReadRequest[];
  /** To be passed to `assign` with the requests. */
  readonly options: Pick<RequestOptions, 'capacities'> & {
    readonly ends: Ends;
    readonly openingHours?: Readonly<Record<string, readonly Interval[]>> | undefined;
    readonly turnaround?: number | undefined;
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
  /** @internal The fate of a row is the position of its alternative among those of all requests. */
  readonly rows?: KeptRows | undefined;
  /** @internal The columns that hold an earlier plan. */
  readonly earlierPlan?: readonly number[];
  /** @internal Why each empty list of providers is so. */
  readonly unmet?: ReadonlyMap<readonly string[], string>;
  /** @internal */
  readonly preview?: Preview;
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

export function alternativesOf(request: ReadRequest): readonly ReadAlternative[] {
  return request.intervals ? [request] : request.alternatives;
}
