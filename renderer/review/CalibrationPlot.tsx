import type { PointerEvent } from 'react';
import { type Calibration, CONFIDENCE_STEPS } from '../../shared/review.ts';
import { formatNumber, t } from '../services/i18n.ts';

const BAND = 5;
const [WIDTH, HEIGHT] = [760, 250];
const PLOT = { left: 62, right: WIDTH - 62, top: 12, bottom: HEIGHT - 42 };
const TICKS = [0, 25, 50, 75, 100];

const x = (step: number) => PLOT.left + ((PLOT.right - PLOT.left) * step) / CONFIDENCE_STEPS;
const y = (share: number) => PLOT.bottom - (PLOT.bottom - PLOT.top) * share;

export const sumSteps = (steps: Calibration) =>
  steps.reduce(
    (sum, { candidate, approved, rejected }) => ({
      waiting: sum.waiting + candidate,
      accepted: sum.accepted + approved,
      decided: sum.decided + approved + rejected,
    }),
    { waiting: 0, accepted: 0, decided: 0 },
  );

interface CalibrationPlotProps {
  steps: Calibration;
  threshold: number;
  side: 'above' | 'below';
  onThreshold: (threshold: number) => void;
}

/** Bars for the pairs that wait, and points for the share accepted so far, by confidence. */
export function CalibrationPlot({ steps, threshold, side, onThreshold }: CalibrationPlotProps) {
  const bands = Array.from({ length: CONFIDENCE_STEPS / BAND }, (_, i) => ({
    from: i * BAND,
    ...sumSteps(steps.slice(i * BAND, (i + 1) * BAND)),
  }));
  const mostWaiting = Math.max(1, ...bands.map(({ waiting }) => waiting));
  const points = bands
    .filter(({ decided }) => decided > 0)
    .map((band) => ({ ...band, cx: x(band.from + BAND / 2), cy: y(band.accepted / band.decided) }));
  const [chosenFrom, chosenTo] = side === 'above' ? [threshold, CONFIDENCE_STEPS] : [0, threshold];

  function point({ buttons, clientX, currentTarget }: PointerEvent<SVGSVGElement>): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = (((clientX - left) / width) * WIDTH - PLOT.left) / (PLOT.right - PLOT.left);
    if (buttons === 1) onThreshold(Math.round(Math.max(0, Math.min(1, share)) * CONFIDENCE_STEPS));
  }

  return (
    <svg
      className="review-plot"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={t('The share of pairs accepted so far, by confidence')}
      onPointerDown={point}
      onPointerMove={point}
    >
      <rect
        className="chosen"
        x={x(chosenFrom)}
        y={PLOT.top}
        width={x(chosenTo) - x(chosenFrom)}
        height={PLOT.bottom - PLOT.top}
      />
      {TICKS.map((tick) => (
        <g key={tick}>
          <line className="rule" x1={PLOT.left} x2={PLOT.right} y1={y(tick / 100)} y2={y(tick / 100)} />
          <text x={PLOT.left - 6} y={y(tick / 100) + 4} textAnchor="end">{`${tick}%`}</text>
          <text x={x(tick)} y={PLOT.bottom + 16} textAnchor="middle">{`${tick}%`}</text>
        </g>
      ))}
      {[0, 1].map((share) => (
        <text key={share} x={PLOT.right + 6} y={y(share) + 4}>
          {formatNumber(share * mostWaiting)}
        </text>
      ))}
      <text x={x(50)} y={HEIGHT - 6} textAnchor="middle">
        {t('Confidence')}
      </text>
      <text transform={`translate(14 ${y(0.5)}) rotate(-90)`} textAnchor="middle">
        {`● ${t('Share accepted')}`}
      </text>
      <text transform={`translate(${PLOT.right + 22} ${y(0.5)}) rotate(90)`} textAnchor="middle">
        {`▮ ${t('Undecided')}`}
      </text>
      {bands.map(({ from, waiting }) => (
        <rect
          key={from}
          className="bar"
          x={x(from) + 2}
          y={y(waiting / mostWaiting)}
          width={x(BAND) - x(0) - 4}
          height={PLOT.bottom - y(waiting / mostWaiting)}
        />
      ))}
      <polyline points={points.map(({ cx, cy }) => `${cx},${cy}`).join(' ')} />
      {points.map(({ from, cx, cy, accepted, decided }) => (
        <circle key={from} cx={cx} cy={cy} r={Math.min(8, 2.5 + Math.sqrt(decided) / 2)}>
          <title>{t('{accepted, number} of {decided, number} accepted', { accepted, decided })}</title>
        </circle>
      ))}
      <line className="threshold" x1={x(threshold)} x2={x(threshold)} y1={PLOT.top} y2={PLOT.bottom} />
    </svg>
  );
}
