import type { JSX } from 'preact';
import { figureText } from '../../kit/example/figure';
import type { Magnifier } from '../../kit/pictures/picture';
import type { AxisMark, Ink, Label, Size } from '../../kit/pictures/ink';

// As in the charts, text is placed in percents and only the shapes are stretched, so labels keep their size.

export type Place = (size: Size) => number;

/** A size's place from 0 to 100, on a scale that reaches all of `sizes`. */
export function placeAmong(sizes: Size[]): Place {
  const numbers = sizes.map(Number);
  const low = Math.min(...numbers);
  const span = Math.max(...numbers) - low || 1;
  return (size) => Math.round(((Number(size) - low) / span) * 1e3) / 10;
}

export const inkClass = ({ tone = 'answer', look }: Partial<Ink>): string => `tone-${tone} ${look ?? ''}`;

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
    <svg class={className} viewBox="0 0 100 100" preserveAspectRatio="none">
      {Object.entries(paths).map(([ink, path]) => (
        <path class={ink} d={path} />
      ))}
    </svg>
  );
}

/** Characters across a picture on the narrowest phone: at full width, and beside a margin of labels. */
export const FULL_WIDTH = 42;
export const BESIDE_LABELS = 30;

export interface Placed {
  x: number;
  text: string;
}

/** Keeps the texts that fit side by side, the ends first. Each is anchored so that it stays inside the picture. */
export function fitting<Item extends Placed>(
  items: Item[],
  characters: number,
): (Item & { anchor: 'start' | 'middle' | 'end' })[] {
  const written = items.filter(({ text }) => text);
  const taken: [number, number][] = [];
  return [...written.slice(-1), ...written.slice(0, -1)].flatMap((item) => {
    const width = (item.text.length / characters) * 100;
    const anchor = item.x < width / 2 ? 'start' : item.x > 100 - width / 2 ? 'end' : 'middle';
    const left = item.x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    if (taken.some(([from, to]) => left < to + 2 && left + width > from - 2)) return [];
    taken.push([left, left + width]);
    return { ...item, anchor };
  });
}

interface AxisProps {
  marks: AxisMark[];
  across: Place;
  name?: string | undefined;
  characters: number;
}

export function Axis({ marks, across, name, characters }: AxisProps): JSX.Element {
  const placed = marks.map(({ at, text }) => ({ x: across(at), text }));
  return (
    <svg y="100%" class="tick">
      {fitting(placed, characters).map(({ x, text, anchor }) => (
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
