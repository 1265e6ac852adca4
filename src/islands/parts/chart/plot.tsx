import type { JSX } from 'preact';
import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { figureText } from '../../../kit/example/figure';
import type { ExactChart, Series } from '../../../kit/pictures/chart';
import type { Drawing } from './drawing';
import { EndLabels } from './EndLabels';
import { bottomTicks, shortText, sideTicks } from './labels';
import { linearScale, type Range, rangeOf, sharedRange } from './scale';

// Text is placed in percents and only the lines are stretched, so labels keep their size at any width.

const valuesOf = ({ points }: Series<Decimal>): Decimal[] => points.map(([, y]) => y);
const xsOf = ({ series }: ExactChart): Decimal[] =>
  series.reduce((a, b) => (b.points.length > a.points.length ? b : a)).points.map(([x]) => x);
const heightsOf = ({ series, reach = [] }: ExactChart): Range =>
  rangeOf([...series.flatMap(valuesOf), ...reach.map((size) => ZERO.plus(size))]);
const widthOf = (plot: ExactChart): Range => [xsOf(plot)[0] ?? ZERO, xsOf(plot).at(-1) ?? ZERO];
type Valued = Series<Decimal> & { values: Decimal[] };

export function drawPlot(plot: ExactChart, before?: ExactChart, isDragging?: boolean): Drawing {
  const { xKind, yKind, marker } = plot;
  const xs = xsOf(plot);
  const series = plot.series.map((one) => ({ ...one, values: valuesOf(one) }));
  const ghost = before?.xKind === xKind && before.yKind === yKind ? before : undefined;
  const [left, right] = sharedRange(widthOf(plot), ghost && widthOf(ghost), isDragging);
  const [bottom, top] = sharedRange(heightsOf(plot), ghost && heightsOf(ghost), isDragging);

  const across = linearScale(left, right);
  const down = top.eq(bottom) ? () => 100 : linearScale(top, bottom);
  const places = xs.map(across);
  const text = (value: Decimal): string => figureText({ kind: yKind, value });

  const shape = ({ style, stairs, tone, values: heights }: Valued): JSX.Element => {
    const points = heights.map((value, index) => `${places[index]},${down(value)}`);
    const ground = down(ZERO);
    const joined = `M${points.join('L')}`;
    const line =
      style === 'columns'
        ? points.map((point) => `M${point}V${ground}`).join('')
        : stairs
          ? joined.replace(/L(.*?),/g, 'H$1V')
          : joined;
    return (
      <g class={`tone-${tone} ${style ?? ''}`}>
        {style === 'area' && <path class="fill" d={`${line}V${ground}H0Z`} />}
        <path
          d={line}
          style={style === 'columns' ? { strokeWidth: Math.min(12, 150 / xs.length) } : undefined}
        />
      </g>
    );
  };

  // Areas are opaque, so they go behind the lines, and the tallest goes furthest back.
  const depth = ({ style, values }: Valued): number => (style === 'area' ? down(values.at(-1) ?? ZERO) : 101);
  const backToFront = [...series].sort((one, other) => depth(one) - depth(other));

  const ghostShape = ({ points }: Series<Decimal>): JSX.Element => (
    <path class="ghost" d={`M${points.map(([x, value]) => `${across(x)},${down(value)}`).join('L')}`} />
  );

  const ends = series.map(({ name: label, tone, values }) => {
    const value = values[marker ?? values.length - 1] ?? ZERO;
    return { y: down(value), tone, name: label, figure: { kind: yKind, value } };
  });

  return {
    points: xs.length,
    pointAt(x) {
      const distances = places.map((place) => Math.abs(place - x));
      return distances.indexOf(Math.min(...distances));
    },
    readout(point) {
      const x = figureText({ kind: xKind, value: xs[point] ?? ZERO });
      const name = plot.pointName?.(point) ?? `${xKind === 'years' ? 'After' : 'At'} ${x}`;
      const parts = series.flatMap(({ name: label, values: { [point]: value } }) =>
        value ? `${label} ${text(value)}`.replaceAll(' ', '\u00a0') : [],
      );
      return `${name}: ${parts.join(' · ')}`;
    },
    picture: (point, pointing) => (
      <svg class="plot" aria-hidden="true">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          {backToFront.map(shape)}
          {ghost?.series.slice(0, 1).map(ghostShape)}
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
        <text class={xKind === 'percent' ? 'q-r' : 'q-t'} x="100%" y="100%" dx="24" dy="18">
          {plot.axis}
        </text>
        <svg x={`${places[point]}%`}>
          {(pointing || marker !== undefined) && <line class="cursor" y2="100%" />}
          {series.map(
            ({ tone, values: { [point]: value } }) =>
              value && <circle class={`tone-${tone}`} cy={`${down(value)}%`} r="4" />,
          )}
        </svg>
        <EndLabels labels={ends} />
      </svg>
    ),
  };
}
