import type { JSX } from 'preact';
import { Decimal, ZERO } from '../../../engine/decimal';
import { figureText } from '../../../examples/model/figure';
import type { Plot, Series } from '../../../examples/model/outcome';
import type { Drawing } from './drawing';
import { bottomTicks, fittedText, shortText, sideTicks } from './labels';
import { linearScale, spreadLabels } from './scale';

// Text is placed in percents and only the lines are stretched, so labels keep their size at any width.

const LABEL_GAP = 16;
const LONGEST_LABEL = 12;

export function drawPlot(plot: Plot): Drawing {
  const { xs, xKind, yKind, series, marker } = plot;
  const [left = ZERO] = xs;
  const right = xs.at(-1) ?? ZERO;
  const values = series.flatMap((one) => one.values).concat(plot.zoomed ? [] : ZERO);
  const bottom = Decimal.min(...values);
  const top = Decimal.max(...values);

  const across = linearScale(left, right);
  const down = top.eq(bottom) ? () => 100 : linearScale(top, bottom);
  const places = xs.map(across);
  const text = (value: Decimal): string => figureText({ kind: yKind, value });

  const shape = ({ style, tone, values: heights }: Series): JSX.Element => {
    const points = heights.map((value, index) => `${places[index]},${down(value)}`);
    const ground = down(ZERO);
    const joined = `M${points.join('L')}`;
    const line =
      style === 'columns'
        ? points.map((point) => `M${point}V${ground}`).join('')
        : style === 'stairs'
          ? joined.replace(/L(.*?),/g, 'H$1V')
          : joined;
    return (
      <g class={`tone-${tone} ${style}`}>
        {style === 'area' && <path class="fill" d={`${line}V${ground}H0Z`} />}
        <path
          d={line}
          style={style === 'columns' ? { strokeWidth: Math.min(12, 150 / xs.length) } : undefined}
        />
      </g>
    );
  };

  const ends = series.map((one) => one.values[marker ?? one.values.length - 1] ?? ZERO);
  const labelPlaces = spreadLabels(ends.map(down), LABEL_GAP);

  return {
    points: xs.length,
    pointAt(x) {
      const distances = places.map((place) => Math.abs(place - x));
      return distances.indexOf(Math.min(...distances));
    },
    readout(point) {
      const x = figureText({ kind: xKind, value: xs[point] ?? ZERO });
      const name = plot.pointName?.(point) ?? `${xKind === 'years' ? 'After' : 'At'} ${x}`;
      const parts = series.flatMap(({ label, values: { [point]: value } }) =>
        value ? `${label} ${text(value)}`.replaceAll(' ', '\u00a0') : [],
      );
      return `${name}: ${parts.join(' · ')}`;
    },
    picture: (point, pointing) => (
      <svg class="plot" aria-hidden="true">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          {series.map(shape)}
        </svg>
        {sideTicks(yKind, bottom, top).map((tick) => (
          <svg y={`${down(tick)}%`} class="tick">
            <line x2="100%" />
            <text x="-6" y="4" text-anchor="end">
              {shortText(yKind, tick)}
            </text>
          </svg>
        ))}
        {bottomTicks(xKind, left, right).map((tick) => (
          <text class="tick" x={`${across(tick)}%`} y="100%" dy="18" text-anchor="middle">
            {shortText(xKind, tick)}
          </text>
        ))}
        <text class={xKind === 'years' ? 'q-t' : 'q-r'} x="100%" y="100%" dx="24" dy="18">
          {plot.xLabel}
        </text>
        <svg x={`${places[point]}%`}>
          {(pointing || marker !== undefined) && <line class="cursor" y2="100%" />}
          {series.map(
            ({ tone, values: { [point]: value } }) =>
              value && <circle class={`tone-${tone}`} cy={`${down(value)}%`} r="4" />,
          )}
        </svg>
        {ends.map((end, index) => (
          <svg x="100%" y={`${labelPlaces[index]}%`} class={`tone-${series[index]?.tone}`}>
            <text x="10" y="-2" class="series-name">
              {series[index]?.label}
            </text>
            <text x="10" y="12">
              {fittedText({ kind: yKind, value: end }, LONGEST_LABEL)}
            </text>
          </svg>
        ))}
      </svg>
    ),
  };
}
