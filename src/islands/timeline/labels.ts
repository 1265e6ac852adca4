import { type Anchor, type Box, claim, textBox } from '../pictures/place-labels';
import type { Layout, PlacedMark, PlacedSide } from './layout';

// Room is judged for a phone. A wider picture only spreads the labels apart.
const WIDTH = 296;
const MARGIN = 14;
const LETTER = 6.7;
const LINE = 14;
/** In a larger crowd a label could belong to any mark, so only the first is shown. */
const MOST_LABELED = 12;

type Spot = [x: number, dx: number, y: number, anchor: Anchor];

interface SpottedLabel {
  text: string;
  class: string;
  spot: Spot;
}

const OFF_THE_SIDES: Box[] = [
  [-Infinity, -MARGIN, -Infinity, Infinity],
  [WIDTH + MARGIN, Infinity, -Infinity, Infinity],
];

const standing = (left: number, right: number, half: number, from: number, to: number): Box => [
  (left / 100) * WIDTH - half,
  (right / 100) * WIDTH + half,
  Math.min(from, to),
  Math.max(from, to),
];

/** Centered past the end of a stem or column, or failing that flush with either side of it. */
const beyond = (x: number, y: number): Spot[] => [
  [x, 0, y, 'middle'],
  [x, -10, y, 'start'],
  [x, 10, y, 'end'],
];

function beside(x: number, y: number, gap: number, isLeftFirst: boolean): Spot[] {
  const spots: Spot[] = [
    [x, -gap, y, 'end'],
    [x, gap, y, 'start'],
  ];
  return isLeftFirst ? spots : spots.reverse();
}

export const toneOf = ({ unknown }: PlacedMark): string => (unknown ? 'tone-alternative' : 'tone-principal');

/** The totals, then x, then the amounts, then what each is worth. A label with no room is left to the table. */
export function placeLabels({ sides, focal }: Layout): SpottedLabel[] {
  const labels: SpottedLabel[] = [];
  const used = sides.filter(({ marks }) => marks.length);
  const taken = [...OFF_THE_SIDES, ...used.map(({ base, top }) => standing(focal, focal, 8, base, top))];
  const place = (text: string, className: string, spots: Spot[]): void => {
    const spot = spots.find(([x, dx, y, anchor]) =>
      claim(taken, textBox((x / 100) * WIDTH + dx, anchor, text.length * LETTER, y, LINE)),
    );
    if (spot) labels.push({ text, class: className, spot });
  };

  for (const { name, total, top, direction } of used)
    place(`${name} ${total}`, 'total', beyond(focal, top + direction * 14));

  const marks = used
    .flatMap((side) => side.marks.map((mark): [PlacedMark, PlacedSide] => [mark, side]))
    .sort(([a], [b]) => Number(b.unknown) - Number(a.unknown) || b.worth - a.worth)
    .slice(0, sides.flatMap((side) => side.marks).length > MOST_LABELED ? 1 : undefined);
  for (const [{ from, to, tip }, { base }] of marks) taken.push(standing(from, to, 3, base, tip));

  for (const [mark, { direction, base }] of marks) {
    const { x, tip, count } = mark;
    const isEarlier = x <= focal;
    const past = tip + direction * 11;
    const alongside =
      count > 1
        ? []
        : [tip - direction * 5, base + direction * 10].flatMap((y) => beside(x, y, 11, isEarlier));
    // The arc leaves toward the focal date, so the other side is clear.
    const away = (y: number): Spot[] => (x === focal ? [] : beside(x, y, 3, isEarlier).slice(0, 1));
    const further = [1, 2].flatMap((lines) => away(past + direction * lines * (LINE + 2)));
    const spots = [...away(past), ...beyond(x, past), ...alongside, ...further];
    place(mark.label, `amount ${toneOf(mark)}`, spots);
  }

  for (const [{ worthLabel, share, x }, side] of marks) {
    const middle = (share[0] + share[1]) / 2;
    if (side.marks.length > 1 && Math.abs(share[1] - share[0]) > 8)
      place(worthLabel, 'worth', beside(focal, middle, 12, x > focal));
  }
  return labels;
}
