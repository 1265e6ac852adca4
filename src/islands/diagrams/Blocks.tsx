import type { JSX } from 'preact';
import type { Blocks as BlocksPicture } from '../../kit/pictures/picture';
import type { Ink } from '../../kit/pictures/ink';
import { EndLabels } from '../pictures/EndLabels';
import { anchorAt } from '../pictures/place-labels';
import { downScale, scaleOver } from '../pictures/scale';
import { Axis, BESIDE_LABELS, Magnified, Shapes } from './ink';

/** Past this many columns the gaps between them would shimmer. */
const MOST_PARTED_COLUMNS = 50;

export function Blocks({
  columns,
  focus = columns.length - 1,
  top = 0,
  marks,
  axis,
  pin,
  magnifier,
}: BlocksPicture): JSX.Element {
  const stacks = columns.map((pieces) => {
    let [above, below] = [0, 0];
    return pieces.map((piece) => {
      const size = Number(piece.size);
      const to = size < 0 ? (below += size) : (above += size);
      return { piece, from: to - size, to };
    });
  });
  const down = downScale([0, top, ...stacks.flat().map(({ to }) => to)]);
  const across = scaleOver([0, columns.length]);
  const gap = columns.length > MOST_PARTED_COLUMNS ? 0 : 0.09;

  const shapes = stacks.flatMap((stack, index) =>
    stack
      .filter(({ from, to }) => from !== to)
      .map(({ piece, from, to }): [Ink, string] => [
        piece,
        `M${across(index + gap)},${down(from)}V${down(to)}H${across(index + 1 - gap)}V${down(from)}Z`,
      ]),
  );
  const focused = stacks[focus] ?? [];
  const labels = focused
    .filter(({ piece }) => piece.name)
    .map(({ piece, from, to }) => ({ ...piece, y: down((from + to) / 2) }))
    .reverse();
  const topOf = (column: number): [x: number, y: number] => [
    across(column + 0.5),
    down(Math.max(0, ...(stacks[column] ?? []).map(({ to }) => to))),
  ];
  const [x, y] = topOf(focus);
  const [pinX, pinY] = topOf(pin?.column ?? 0);

  return (
    <>
      {magnifier && <Magnified {...magnifier} />}
      <svg class="picture with-labels" aria-hidden="true">
        <Shapes class="solids" shapes={shapes} />
        {magnifier && (
          <g class="lens">
            <line x1={`${x}%`} x2={`${x}%`} y1="-16" y2={`${y}%`} />
            <circle cx={`${x}%`} cy={`${y}%`} r="11" />
          </g>
        )}
        {pin && (
          <svg x={`${pinX}%`} y={`${pinY}%`} class="q-t">
            <line y2="-10" />
            <text y="-14" class="series-name haloed" text-anchor={anchorAt(pinX, 12, 70)}>
              {pin.text}
            </text>
          </svg>
        )}
        <Axis marks={marks} across={across} name={axis} characters={BESIDE_LABELS} />
        <EndLabels labels={labels} />
      </svg>
    </>
  );
}
