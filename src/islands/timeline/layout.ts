import type { FlowMark, TimelineScene, FlowSide } from '../../topics/timelines/timeline/scene';

// Across, places are percents of the width, so the picture fits any screen without a script. Down, they are pixels.

const TALLEST = 124;
const LABEL_ROOM = 26;
const SHORTEST_TOOTH = 8;
const SHORTEST_STEM = 12;
export const RULER = 28;

/** A drag keeps one scale until that would leave the totals less than a third of the height. */
const MOST_HEADROOM = 3;

export interface PlacedMark extends FlowMark {
  from: number;
  to: number;
  /** Where its arc starts: at the payment nearest the middle. */
  x: number;
  tip: number;
  /** The two ends of its share of the column on the focal date. */
  share: [near: number, far: number];
  /** Where its arc ends, just inside the far end of its share. */
  landing: number;
}

export interface PlacedSide extends FlowSide {
  /** −1 is up the page. */
  direction: number;
  base: number;
  top: number;
  marks: PlacedMark[];
}

export interface Layout {
  across(years: number): number;
  focal: number;
  /** The top of the ruler. */
  ruler: number;
  height: number;
  sides: PlacedSide[];
  ticks: number[];
}

export function layOut({ sides, headroom, at }: TimelineScene, end: number): Layout {
  const across = (years: number): number => (years / end) * 100;
  const [above = 0, below = 0] = sides.map(({ marks }) => (marks.length ? TALLEST + LABEL_ROOM : 8));
  const tallest = Math.max(
    ...sides.flatMap(({ marks }) => [
      marks.reduce((total, { worth }) => total + worth, 0) * Math.min(headroom, MOST_HEADROOM),
      ...marks.map(({ size }) => size),
    ]),
  );
  const pixels = (dollars: number): number => (tallest ? (dollars / tallest) * TALLEST : 0);

  const placed = sides.map((side, index): PlacedSide => {
    const [direction, base] = index ? [1, above + RULER] : [-1, above];
    let top = base;
    const marks = side.marks.map((mark): PlacedMark => {
      const [from, to] = [across(mark.first), across(mark.last)];
      const middle = mark.count > 1 ? Math.floor((mark.count - 1) / 2) / (mark.count - 1) : 0;
      const length = pixels(mark.worth);
      return {
        ...mark,
        from,
        to,
        x: from + (to - from) * middle,
        tip: base + direction * Math.max(pixels(mark.size), mark.count > 1 ? SHORTEST_TOOTH : SHORTEST_STEM),
        share: [top, (top += direction * length)],
        landing: top - direction * Math.min(length / 2, 6),
      };
    });
    return { ...side, direction, base, top, marks };
  });

  const gap = [1, 2, 5, 10, 20].find((years) => end / years <= 8) ?? 25;
  const ticks = Array.from({ length: Math.floor(end / gap) + 1 }, (_, index) => index * gap);
  return { across, focal: across(at), ruler: above, height: above + RULER + below, sides: placed, ticks };
}
