import type { JSX } from 'preact';
import type { DrawnPlan, DrawnReading } from '../../src/write/plan-lanes';
import { planSvg } from '../../src/write/plan-svg';

/** The chart fills its parent, which must have a height. Keep `reading` and `plan` the same objects until they change. */
export interface TapeChartProps {
  readonly reading: DrawnReading;
  readonly plan: DrawnPlan;
  readonly selected?: string | undefined;
  readonly matches?: ReadonlySet<string> | undefined;
  readonly pinned: ReadonlySet<string>;
  readonly changed: ReadonlySet<string>;
  onSelect(id: string | undefined): void;
  onMove(id: string, provider: string): void;
}

export function TapeChart({ reading, plan }: TapeChartProps): JSX.Element {
  return <img alt="Plan" src={`data:image/svg+xml,${encodeURIComponent(planSvg(reading, plan))}`} />;
}
