import type { ComponentChildren, JSX } from 'preact';
import type { LineChart } from '../../kit/pictures/chart';
import { EndLabels } from '../pictures/EndLabels';
import { Lines, rules, scalesOf } from '../pictures/Lines';
import { anchorAt } from '../pictures/place-labels';
import { inkClass } from '../pictures/shapes';
import { fittedText } from '../pictures/ticks';
import { Axis, BESIDE_LABELS } from './ink';

/** A line chart in a diagram or a guess. `children` are more ink, over the lines. */
export function LinePicture(chart: LineChart & { children?: ComponentChildren }): JSX.Element {
  const { series, yKind, marks = [], axis, dots = [] } = chart;
  const scales = scalesOf(chart);
  const { across, down } = scales;
  const labels = series.flatMap((one) => (one.name ? { ...one, y: down(one.points.at(-1)?.[1] ?? 0) } : []));

  return (
    <svg class="picture with-labels" aria-hidden="true">
      {yKind && rules(yKind, scales, { y: -4 })}
      <Axis marks={marks} across={across} name={axis} characters={BESIDE_LABELS} />
      <Lines class="strokes drawn" series={series} scales={scales} />
      <g class="drawn">
        <EndLabels labels={labels} />
        {dots.map(({ at: [x, y], name, figure, ...ink }) => (
          <svg x={`${across(x)}%`} y={`${down(y)}%`} class={inkClass(ink)}>
            <circle r="4.5" />
            <text y="-10" class="series-name haloed" text-anchor={anchorAt(across(x), 30, 60)}>
              {name} {figure && fittedText(figure, 13)}
            </text>
          </svg>
        ))}
      </g>
      {chart.children}
    </svg>
  );
}
