import type { ComponentChildren, JSX } from 'preact';
import { Decimal } from '../../engine/basics/decimal';
import type { LineChart } from '../../kit/pictures/chart';
import { EndLabels } from '../parts/chart/EndLabels';
import { fittedText, shortText, sideTicks } from '../parts/chart/labels';
import { Axis, BESIDE_LABELS, inkClass, type Place, placeAmong } from './ink';

interface Props extends LineChart {
  /** More ink over the lines, given the height of a value. */
  overlay?(down: Place): ComponentChildren;
}

export function Lines({
  series: lines,
  yKind,
  reach = [],
  marks = [],
  axis,
  dots = [],
  overlay,
}: Props): JSX.Element {
  const points = lines.flatMap((line) => line.points);
  const heights = [...reach, ...points.map(([, y]) => y)].map(Number);
  const across = placeAmong(points.map(([x]) => x));
  const up = placeAmong(heights);
  const down: Place = (size) => Math.round(1e3 - up(size) * 10) / 10;
  const ticks = yKind
    ? sideTicks(yKind, new Decimal(Math.min(...heights)), new Decimal(Math.max(...heights)))
    : [];
  const labels = lines
    .filter(({ name }) => name)
    .map((line) => ({ ...line, y: down(line.points.at(-1)?.[1] ?? 0) }));

  return (
    <svg class="picture with-labels" aria-hidden="true">
      {yKind &&
        ticks.map((tick) => (
          <svg y={`${down(tick)}%`} class="tick">
            <line x2="100%" />
            <text y="-4">{shortText(yKind, tick)}</text>
          </svg>
        ))}
      <Axis marks={marks} across={across} name={axis} characters={BESIDE_LABELS} />
      <svg class="strokes drawn" viewBox="0 0 100 100" preserveAspectRatio="none">
        {lines.map((line) => {
          const path = line.points
            .map(([x, y], index) =>
              index && line.stairs
                ? `H${across(x)}V${down(y)}`
                : `${index ? 'L' : 'M'}${across(x)},${down(y)}`,
            )
            .join('');
          return (
            <g class={inkClass(line.style === 'dashed' ? { ...line, look: 'hollow' } : line)}>
              {line.style === 'area' && (
                <path class="area" d={`${path}V100H${across(line.points[0]?.[0] ?? 0)}Z`} />
              )}
              <path d={path} />
            </g>
          );
        })}
      </svg>
      <g class="drawn">
        <EndLabels labels={labels} gap={19} />
        {dots.map(({ at: [x, y], name, figure, ...ink }) => (
          <svg x={`${across(x)}%`} y={`${down(y)}%`} class={inkClass(ink)}>
            <circle r="4.5" />
            <text
              y="-10"
              class="series-name haloed"
              text-anchor={across(x) < 30 ? 'start' : across(x) > 60 ? 'end' : 'middle'}
            >
              {name} {figure && fittedText(figure, 13)}
            </text>
          </svg>
        ))}
      </g>
      {overlay?.(down)}
    </svg>
  );
}
