import type { JSX } from 'preact';
import type { Hops as HopsPicture, Lane } from '../../kit/pictures/picture';
import type { Ink } from '../../kit/pictures/ink';
import { fittedText } from '../pictures/ticks';
import { placeInRow } from '../pictures/place-labels';
import { type Scale, scaleOver } from '../pictures/scale';
import { inkClass } from '../pictures/shapes';
import { FULL_WIDTH, MagnifiedBelow, Shapes } from './ink';

/** The height of the tallest arc, and the length of an arrow. */
const RISE = 34;
const TEXT = 16;
/** Past this many, dots and arrowheads would run together. */
const MOST_MARKED = 26;

function Timeline({ name, stops, hops, across }: Lane & { across: Scale }): JSX.Element {
  const base = (name ? TEXT + 4 : 0) + TEXT + RISE;
  const drop = stops.some(({ arrow }) => arrow) ? RISE : 0;
  const arcs = hops.map((hop) => {
    const [from, to] = [across(hop.from), across(hop.to)];
    return { ...hop, from, to, x: (from + to) / 2, rise: Math.sqrt(Math.abs(to - from)) / 10 };
  });
  const placed = stops.map((stop) => ({ ...stop, x: across(stop.at) }));
  const figures = (isAbove: boolean): JSX.Element[] =>
    placeInRow(
      placed
        .filter(({ arrow }) => (arrow === 'up') === isAbove)
        .map((stop) => ({ ...stop, text: stop.figure ? fittedText(stop.figure, 13) : '' })),
      FULL_WIDTH - 3,
    ).map((stop) => (
      <text
        class={`series-name ${inkClass(stop)}`}
        x={`${stop.x}%`}
        y={isAbove ? -RISE - 5 : drop + TEXT + 3}
        text-anchor={stop.anchor}
      >
        {stop.text}
      </text>
    ));
  const hasFiguresBelow = drop > 0 || stops.some(({ figure }) => figure);
  const textY = drop + TEXT * (hasFiguresBelow ? 2 : 1) + 3;

  return (
    <svg class="picture lane" height={base + textY + 6} aria-hidden="true">
      <text y="13" class="series-name">
        {name}
      </text>
      <svg y={base - RISE} height={RISE}>
        <Shapes
          class="strokes"
          shapes={arcs.map((arc): [Ink, string] => [
            arc,
            `M${arc.from},100Q${arc.x},${Math.round(100 - 200 * arc.rise)} ${arc.to},100`,
          ])}
        />
      </svg>
      <svg y={base}>
        <line class="timeline" x2="100%" />
        {placeInRow(arcs, FULL_WIDTH).map((arc) => (
          <text class={inkClass(arc)} x={`${arc.x}%`} y={-RISE * arc.rise - 6} text-anchor={arc.anchor}>
            {arc.text}
          </text>
        ))}
        {arcs.length <= MOST_MARKED &&
          arcs.map((arc) => (
            <svg x={`${arc.x}%`} y={-RISE * arc.rise} class={inkClass(arc)}>
              <path class="head" d={arc.to < arc.from ? 'M3-3.5-3.5 0 3 3.5' : 'M-3-3.5 3.5 0-3 3.5'} />
            </svg>
          ))}
        {placed.map((stop) => (
          <svg x={`${stop.x}%`} class={inkClass(stop)}>
            {stop.arrow && (
              <path
                class="arrow"
                d={`M0 0V${RISE}m-4-7 4 7 4-7`}
                transform={stop.arrow === 'up' ? 'scale(-1)' : undefined}
              />
            )}
            {stops.length <= MOST_MARKED && <circle r="3.5" />}
          </svg>
        ))}
        {figures(true)}
        {figures(false)}
        {placeInRow(placed, FULL_WIDTH).map(({ x, text, anchor }) => (
          <text class="tick" x={`${x}%`} y={textY} text-anchor={anchor}>
            {text}
          </text>
        ))}
      </svg>
    </svg>
  );
}

export function Hops({ lanes, magnifier }: HopsPicture): JSX.Element {
  const across = scaleOver(lanes.flatMap(({ stops }) => stops.map(({ at }) => at)));
  return (
    <>
      {lanes.map((lane) => (
        <Timeline {...lane} across={across} />
      ))}
      {magnifier && <MagnifiedBelow {...magnifier} x={across(magnifier.at)} />}
    </>
  );
}
