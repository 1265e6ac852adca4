import type { ComponentChildren, JSX } from 'preact';
import type { FigureKind } from '../../kit/example/figure';
import type { LineChart, Series } from '../../kit/pictures/chart';
import { downScale, type Range, rangeOf, type Scale, scaleOver, sharedRange } from './scale';
import { inkClass, Stretched } from './shapes';
import { shortText, sideTicks } from './ticks';

// The parts of any line chart. An example puts them in a frame with a readout, and a diagram in a barer one.

export interface Scales {
  width: Range;
  height: Range;
  across: Scale;
  down: Scale;
}

const extent = ({ series, reach = [] }: LineChart, axis: 0 | 1): Range =>
  rangeOf([...(axis ? reach : []), ...series.flatMap(({ points }) => points.map((point) => point[axis]))]);

/** Scales that hold a chart, and with it the `ghost` of what it was before a change. */
export function scalesOf(chart: LineChart, steps?: number, ghost?: LineChart, isDragging?: boolean): Scales {
  const range = (axis: 0 | 1): Range =>
    sharedRange(extent(chart, axis), ghost && extent(ghost, axis), isDragging);
  const [width, height] = [range(0), range(1)];
  return { width, height, across: scaleOver(width, steps), down: downScale(height, steps) };
}

const groundOf = ({ down }: Scales): number => Math.min(down(0), 100);

export function pathOf({ points, style, stairs }: Omit<Series, 'tone'>, scales: Scales): string {
  return points
    .map(([size, height], index) => {
      const [x, y] = [scales.across(size), scales.down(height)];
      if (style === 'columns') return `M${x},${y}V${groundOf(scales)}`;
      return index && stairs ? `H${x}V${y}` : `${index ? 'L' : 'M'}${x},${y}`;
    })
    .join('');
}

interface LinesProps {
  series: Series[];
  scales: Scales;
  class: string;
  children?: ComponentChildren;
}

export function Lines({ series, scales, children, class: className }: LinesProps): JSX.Element {
  return (
    <Stretched class={className}>
      {series.map((one) => {
        const { points, style } = one;
        const path = pathOf(one, scales);
        const foot = `V${groundOf(scales)}H${scales.across(points[0]?.[0] ?? 0)}Z`;
        return (
          <g class={`${inkClass(one)} ${style ?? ''}`}>
            {style === 'area' && <path class="fill" d={path + foot} />}
            <path
              d={path}
              style={style === 'columns' ? { strokeWidth: Math.min(12, 150 / points.length) } : undefined}
            />
          </g>
        );
      })}
      {children}
    </Stretched>
  );
}

/** A rule across the chart at each round height. `text` places its label, from the rule's left end. */
export function rules(
  kind: FigureKind,
  { height, down }: Scales,
  text: JSX.SVGAttributes<SVGTextElement>,
): JSX.Element[] {
  return sideTicks(kind, ...height).map((tick) => (
    <svg y={`${down(tick)}%`} class="tick">
      <line x2="100%" />
      <text {...text}>{shortText(kind, tick)}</text>
    </svg>
  ));
}
