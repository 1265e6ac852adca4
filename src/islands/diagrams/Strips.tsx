import type { JSX } from 'preact';
import type { Strips as StripsPicture } from '../../kit/pictures/picture';
import { fittedText } from '../pictures/ticks';
import { scaleOver } from '../pictures/scale';
import { inkClass } from '../pictures/shapes';
import { Axis, FULL_WIDTH, MagnifiedBelow } from './ink';

const HEADING = 21;
const BAR = 22;
const THIN_STRIPS_HEIGHT = 170;
const MOST_CELLS = 70;

export function Strips({ strips, end = 0, marks = [], magnifier }: StripsPicture): JSX.Element {
  const thin = Math.min(16, THIN_STRIPS_HEIGHT / strips.length);
  let height = 0;
  const rows = strips.map((strip) => {
    const y = height + (strip.name ? HEADING : 0);
    height = y + (strip.name ? BAR + 6 : thin);
    let reached = Number(strip.from ?? 0);
    const spans = strip.pieces.map((piece) => ({
      piece,
      from: reached,
      to: (reached += Math.max(0, Number(piece.size))),
    }));
    return { ...strip, y, spans, reached };
  });
  const across = scaleOver([0, end, ...rows.map(({ reached }) => reached)]);

  return (
    <>
      <svg class={marks.length ? 'picture with-axis' : 'picture'} height={height} aria-hidden="true">
        {rows.map(({ name, figure, cell, y, spans, reached }) => {
          const cells = reached / Number(cell);
          return (
            <svg y={y} class="solids">
              {name && <text y="-6">{name}</text>}
              {name && figure && (
                <text x="100%" y="-6" text-anchor="end" class="series-name">
                  {fittedText(figure, Math.max(12, FULL_WIDTH - name.length))}
                </text>
              )}
              {spans.map(({ piece, from, to }) => {
                const width = across(to) - across(from);
                return (
                  to > from && (
                    <svg x={`${across(from)}%`} class={inkClass(piece)}>
                      <rect width={`${Math.max(width, 0.3).toFixed(1)}%`} height={name ? BAR : thin * 0.75} />
                      {name && piece.name && (piece.name.length + 1) * 100 < width * FULL_WIDTH && (
                        <text x="5" y="15.5" class="inside">
                          {piece.name}
                        </text>
                      )}
                    </svg>
                  )
                );
              })}
              {cells <= MOST_CELLS &&
                Array.from({ length: cells }, (_, index) => (
                  <rect class="cell" x={`${across((index + 1) * Number(cell))}%`} width="1.5" height={BAR} />
                ))}
            </svg>
          );
        })}
        <Axis marks={marks} across={across} characters={FULL_WIDTH} />
      </svg>
      {magnifier && <MagnifiedBelow {...magnifier} x={across(magnifier.at)} />}
    </>
  );
}
