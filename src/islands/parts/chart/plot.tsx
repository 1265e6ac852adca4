import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { figureText } from '../../../kit/example/figure';
import type { ExactChart, Series } from '../../../kit/pictures/chart';
import { EndLabels } from '../../pictures/EndLabels';
import { Lines, pathOf, rules, scalesOf } from '../../pictures/Lines';
import { FINE } from '../../pictures/scale';
import { bottomTicks, shortText } from '../../pictures/ticks';
import type { Drawing } from './drawing';

const LABEL_GAP = 16;

export function drawPlot(chart: ExactChart, before?: ExactChart, isDragging?: boolean): Drawing {
  const { xKind, yKind, series, marker } = chart;
  const ghost = before?.xKind === xKind && before.yKind === yKind ? before : undefined;
  const scales = scalesOf(chart, FINE, ghost, isDragging);
  const { across, down } = scales;
  const { points } = series.reduce((one, other) => (other.points.length > one.points.length ? other : one));
  const places = points.map(([x]) => across(x));
  const heightOf = (one: Series<Decimal>, point = -1): Decimal | undefined => one.points.at(point)?.[1];

  // Areas are opaque, so they go behind the lines, and the tallest goes furthest back.
  const depth = (one: Series<Decimal>): number => (one.style === 'area' ? down(heightOf(one) ?? 0) : 101);
  const backToFront = [...series].sort((one, other) => depth(one) - depth(other));
  const ends = series.map((one) => {
    const value = heightOf(one, marker) ?? ZERO;
    return { ...one, y: down(value), figure: { kind: yKind, value } };
  });

  return {
    points: points.length,
    pointAt(x) {
      const distances = places.map((place) => Math.abs(place - x));
      return distances.indexOf(Math.min(...distances));
    },
    readout(point) {
      const x = figureText({ kind: xKind, value: points[point]?.[0] ?? ZERO });
      const name = chart.pointName?.(point) ?? `${xKind === 'years' ? 'After' : 'At'} ${x}`;
      const parts = series.flatMap((one) => {
        const value = heightOf(one, point);
        return value ? `${one.name} ${figureText({ kind: yKind, value })}`.replaceAll(' ', '\u00a0') : [];
      });
      return `${name}: ${parts.join(' · ')}`;
    },
    picture: (point, pointing) => (
      <svg class="plot" aria-hidden="true">
        <Lines class="strokes" series={backToFront} scales={scales}>
          {ghost && <path class="ghost" d={pathOf({ points: ghost.series[0]?.points ?? [] }, scales)} />}
        </Lines>
        {rules(yKind, scales, { x: -6, y: 4, 'text-anchor': 'end' })}
        {bottomTicks(xKind, ...scales.width).map((tick) => (
          <text class="tick" x={`${across(tick)}%`} y="100%" dy="18" text-anchor="middle">
            {shortText(xKind, tick)}
          </text>
        ))}
        <text class={xKind === 'percent' ? 'q-r' : 'q-t'} x="100%" y="100%" dx="24" dy="18">
          {chart.axis}
        </text>
        <svg x={`${places[point]}%`}>
          {(pointing || marker !== undefined) && <line class="cursor" y2="100%" />}
          {series.map(
            ({ tone, points: { [point]: at } }) =>
              at && <circle class={`tone-${tone}`} cy={`${down(at[1])}%`} r="4" />,
          )}
        </svg>
        <EndLabels labels={ends} gap={LABEL_GAP} />
      </svg>
    ),
  };
}
