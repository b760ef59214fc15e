import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Progress } from '../../src';
import { figure } from '../../src/write/phrases';

const HEIGHT = 130;
const LABELS = 110;
const PAD = 14;

export function ProgressChart({ history }: { history: readonly Progress[] }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const width = holder.current?.clientWidth;
  return (
    <div id="progress" ref={holder}>
      {width && history.length >= 3 ? <Lines history={history} width={width} /> : null}
    </div>
  );
}

/** The answer and the bound over time. The first rough figures run off the chart, so that the later ones show. */
function Lines({ history, width }: { history: readonly Progress[]; width: number }): JSX.Element {
  const last = history[history.length - 1];
  const early = history.find(({ upperBound, weight }) => upperBound - weight <= 4 * (last.upperBound - last.weight));
  const { weight: low, upperBound: high } = early && early.upperBound > early.weight ? early : history[0];
  const x = (ms: number): number => (ms / last.elapsedMs) * (width - LABELS);
  const y = (value: number): number => HEIGHT - 2 * PAD - ((value - low) / (high - low || 1)) * (HEIGHT - 3 * PAD);
  const line = (
    key: 'weight' | 'upperBound',
    label: string,
    stroke: string,
    dashes: string,
    nudge: number,
  ): JSX.Element => {
    const points = history.map((point) => `${x(point.elapsedMs)},${Math.min(y(point[key]), HEIGHT - PAD)}`).join(' ');
    return (
      <>
        <polyline points={points} fill="none" stroke={stroke} stroke-width="2" stroke-dasharray={dashes} />
        <text x={width - LABELS + 8} y={y(last[key]) + nudge}>
          {label} {figure(last[key])}
        </text>
      </>
    );
  };
  return (
    <svg
      width={width}
      height={HEIGHT}
      font-size="12"
      fill="#52606d"
      role="img"
      aria-label="The best answer and the upper bound over time"
    >
      <path d={`M0 ${HEIGHT - PAD}H${width - LABELS}`} stroke="#dde3e9" />
      <text y={HEIGHT - 1}>0 s</text>
      <text x={width - LABELS} y={HEIGHT - 1} text-anchor="end">
        {(last.elapsedMs / 1000).toFixed(1)} s
      </text>
      {line('upperBound', 'bound', '#b45309', '5 3', -2)}
      {line('weight', 'best', '#17698c', 'none', 11)}
    </svg>
  );
}
