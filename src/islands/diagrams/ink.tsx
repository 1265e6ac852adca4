import type { JSX } from 'preact';
import { figureText } from '../../kit/example/figure';
import type { Magnifier } from '../../kit/pictures/picture';
import type { AxisMark, Ink, Label } from '../../kit/pictures/ink';
import { placeInRow } from '../pictures/place-labels';
import type { Scale } from '../pictures/scale';
import { inkClass, Stretched } from '../pictures/shapes';

/** One path for each ink, since a hundred years is two hundred shapes. */
export function Shapes({
  shapes,
  class: className,
}: {
  shapes: [Ink, string][];
  class: string;
}): JSX.Element {
  const paths: Record<string, string> = {};
  for (const [ink, path] of shapes) paths[inkClass(ink)] = (paths[inkClass(ink)] ?? '') + path;
  return (
    <Stretched class={className}>
      {Object.entries(paths).map(([ink, path]) => (
        <path class={ink} d={path} />
      ))}
    </Stretched>
  );
}

/** Characters across a picture on the narrowest phone: at full width, and beside a margin of labels. */
export const FULL_WIDTH = 42;
export const BESIDE_LABELS = 30;

interface AxisProps {
  marks: AxisMark[];
  across: Scale;
  name?: string | undefined;
  characters: number;
}

export function Axis({ marks, across, name, characters }: AxisProps): JSX.Element {
  const placed = marks.map(({ at, text }) => ({ x: across(at), text }));
  return (
    <svg y="100%" class="tick">
      {placeInRow(placed, characters).map(({ x, text, anchor }) => (
        <>
          <line x1={`${x}%`} x2={`${x}%`} y2="4" />
          <text x={`${x}%`} y="17" text-anchor={anchor}>
            {text}
          </text>
        </>
      ))}
      <text x="100%" dx="10" y="17">
        {name}
      </text>
    </svg>
  );
}

export function Key({ labels }: { labels: Label[] }): JSX.Element {
  return (
    <p class="diagram-key">
      {labels.map(
        (label) =>
          label.name && (
            <span class={inkClass(label)}>
              {label.name} <b>{label.figure && figureText(label.figure)}</b>
            </span>
          ),
      )}
    </p>
  );
}

export function Magnified({ title, pieces }: Magnifier): JSX.Element {
  return (
    <div class="magnifier" aria-hidden="true">
      <p>{title}</p>
      <div>
        {pieces.map((piece) => {
          const size = Math.abs(Number(piece.size));
          const total = pieces.reduce((sum, each) => sum + Math.abs(Number(each.size)), 0);
          return size > 0 && <i class={inkClass(piece)} style={{ width: `${(size / total) * 100}%` }} />;
        })}
      </div>
      <Key labels={pieces} />
    </div>
  );
}

/** A magnifier under its picture, with a beam down to it from `x`. */
export function MagnifiedBelow({ x, ...magnifier }: Magnifier & { x: number }): JSX.Element {
  return (
    <>
      <div class="beam" style={{ clipPath: `polygon(${x}% 0,100% 100%,0 100%)` }} />
      <Magnified {...magnifier} />
    </>
  );
}
