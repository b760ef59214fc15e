import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type DrawnReading, extentOf, labelOf, usualLength } from '../../src/write/plan-lanes';
import { formatSpan } from '../../src/write/times';
import { usePrintable } from '../ui/print';
import { type ChartState, Controller, ZOOM_STEP } from './controller';
import { type Spot, spotOf } from './layout';
import { LOOKS } from './pen';
import { Sheets } from './sheets';
import { wishesOf } from './wishes';

type Passed = 'layout' | 'selected' | 'matches' | 'pinned' | 'changed' | 'parties' | 'now' | 'draft';

/** The chart fills its parent, which must have a height. `reading` and `layout` are compared by identity. */
export interface TapeChartProps extends Pick<ChartState, Passed | 'onSelect' | 'onMove' | 'onMark'> {
  readonly reading: DrawnReading;
}

const KEYS = 'Arrow keys select, and with Shift they pan. Plus and minus zoom, 0 shows everything, Escape deselects.';

export function TapeChart(props: TapeChartProps): JSX.Element {
  const { reading, layout, selected, matches, pinned, changed, parties, draft } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const controller = useRef<Controller | null>(null);
  const range = useMemo(() => ({ extent: extentOf(reading), usual: usualLength(reading) }), [reading.requests]);
  const { request, spot, wishes } = useMemo(() => {
    const request = selected === undefined ? undefined : reading.requests.find(({ id }) => String(id) === selected);
    const spot = request && spotOf(layout, (id) => id === selected);
    return { request, spot, wishes: request && wishesOf(request, layout, reading.options.ends) };
  }, [layout, selected]);

  const describe = ({ bar, row }: Spot): string =>
    `${bar.label}: ${row.lane.name}, ${formatSpan(bar.start, bar.end, reading.times)}` +
    `${parties?.has(bar.id) ? `, ${parties.get(bar.id)}` : ''}` +
    `${pinned.has(bar.id) ? ', pinned' : ''}${changed.has(bar.id) ? ', changed' : ''}`;
  const state: ChartState = { ...props, ...range, times: reading.times, spot, wishes, describe };

  useLayoutEffect(() => {
    controller.current ??= new Controller(canvas.current!, state);
    controller.current.update(state);
  });
  useLayoutEffect(
    () => controller.current?.reveal(),
    [selected, spot?.row.lane.name, matches?.size, draft?.start, draft?.end, draft?.rooms[0]],
  );
  useLayoutEffect(() => () => controller.current?.dispose(), []);

  const print = usePrintable(
    () => canvas.current?.offsetParent && <Sheets scene={state} view={controller.current!.view} usual={range.usual} />,
  );
  const goTo = ({ currentTarget: { valueAsNumber } }: { currentTarget: HTMLInputElement }): void => {
    // While a year is being typed, it passes through 2, 20 and 202.
    if (valueAsNumber > Date.UTC(1000, 0)) controller.current!.view.goTo(valueAsNumber);
  };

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
              : 'Drag over empty time to book it. Select a booking, then drag it to another room.'}
        </p>
        {!spot && !!wishes?.blockers.size && key(LOOKS.blocking.fill, 'in the way')}
        {!!matches?.size && key(LOOKS.match.fill, 'found')}
        {changed.size > 0 && key(LOOKS.changed.fill, 'changed')}
        <div role="group" aria-label="View">
          {reading.times === 'date' && <input type="date" aria-label="Go to date" title="Go to date" onChange={goTo} />}
          {button('Earlier', '‹', (view) => view.panBy(-0.75 * view.room, 0))}
          {button('Later', '›', (view) => view.goTo(view.timeAt(view.left + 0.8 * view.room)))}
          {button('Zoom out', '−', (view) => view.zoomBy(1 / ZOOM_STEP))}
          {button('Zoom in', '+', (view) => view.zoomBy(ZOOM_STEP))}
          {button('Show all', 'All', (view) => view.zoomBy(0))}
          {button('Print the chart', 'Print', () => print())}
        </div>
      </div>
    </div>
  );
}
