import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type DrawnPlan, type DrawnReading, extentOf, labelOf, usualLength } from '../../src/write/plan-lanes';
import { formatSpan } from '../../src/write/times';
import { type ChartState, Controller, ZOOM_STEP } from './controller';
import { type Spot, layOut, spotOf } from './layout';
import { LOOKS } from './pen';
import { wishesOf } from './wishes';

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

const KEYS = 'Arrow keys select, and with Shift they pan. Plus and minus zoom, 0 shows everything, Escape deselects.';

export function TapeChart(props: TapeChartProps): JSX.Element {
  const { reading, plan, selected, matches, pinned, changed } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const controller = useRef<Controller | null>(null);
  const layout = useMemo(() => layOut(reading, plan), [reading, plan]);
  const range = useMemo(() => ({ extent: extentOf(reading), usual: usualLength(reading) }), [reading.requests]);
  const { request, spot, wishes } = useMemo(() => {
    const request = selected === undefined ? undefined : reading.requests.find(({ id }) => String(id) === selected);
    const spot = request && spotOf(layout, (id) => id === selected);
    return { request, spot, wishes: request && wishesOf(request, layout, reading.options.ends) };
  }, [layout, selected]);

  const describe = ({ bar, row }: Spot): string =>
    `${bar.label}: ${row.lane.name}, ${formatSpan(bar.start, bar.end, reading.times)}` +
    `${pinned.has(bar.id) ? ', pinned' : ''}${changed.has(bar.id) ? ', changed' : ''}`;
  const state: ChartState = { ...props, ...range, layout, times: reading.times, spot, wishes, describe };

  useLayoutEffect(() => {
    controller.current ??= new Controller(canvas.current!, state);
    controller.current.update(state);
  });
  useLayoutEffect(() => controller.current?.reveal(), [selected, spot?.row.lane.name, matches?.size]);
  useLayoutEffect(() => () => controller.current?.dispose(), []);

  const button = (label: string, face: string, act: (view: Controller['view']) => void): JSX.Element => (
    <button type="button" aria-label={label} title={label} onClick={() => act(controller.current!.view)}>
      {face}
    </button>
  );
  const key = (fill: string, meaning: string): JSX.Element => (
    <span>
      <i style={{ background: fill }} /> {meaning}
    </span>
  );
  return (
    <div class="tape">
      <canvas ref={canvas} tabIndex={0} role="application" aria-label={`Tape chart. ${KEYS}`} />
      <div class="tape-bar">
        <p class="tape-selection" aria-live="polite">
          {spot
            ? describe(spot)
            : request
              ? `${labelOf(request)} is not served.${wishes?.places.length ? ' Dashes show where it could have gone.' : ''}`
              : 'Drag to pan. Select a booking, then drag it to another lane.'}
        </p>
        {!spot && !!wishes?.blockers.size && key(LOOKS.blocking.fill, 'in the way')}
        {!!matches?.size && key(LOOKS.match.fill, 'found')}
        {changed.size > 0 && key(LOOKS.changed.fill, 'changed')}
        <div role="group" aria-label="View">
          {button('Earlier', '‹', (view) => view.panBy(-0.75 * view.room, 0))}
          {button('Later', '›', (view) => view.panBy(0.75 * view.room, 0))}
          {button('Zoom out', '−', (view) => view.zoomBy(1 / ZOOM_STEP))}
          {button('Zoom in', '+', (view) => view.zoomBy(ZOOM_STEP))}
          {button('Show all', 'All', (view) => view.zoomBy(0))}
        </div>
      </div>
    </div>
  );
}
