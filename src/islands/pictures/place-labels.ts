// Where the text of any picture goes. The build cannot measure text, so its width is judged by its length.

export type Anchor = 'start' | 'middle' | 'end';

export type Box = [left: number, right: number, top: number, bottom: number];

/** The room that a line of text takes, centered on `y`. */
export function textBox(x: number, anchor: Anchor, width: number, y = 0, height = 1): Box {
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [left, left + width, y - height / 2, y + height / 2];
}

/** Centers a text at `x`, unless it is so near an edge (0 or 100) that it must run inward. */
export const anchorAt = (x: number, from: number, to: number): Anchor =>
  x < from ? 'start' : x > to ? 'end' : 'middle';

/** Adds a box to those `taken`, unless it comes within `gap` of one beside it. Says whether there was room. */
export function claim(taken: Box[], box: Box, gap = 0): boolean {
  const [left, right, top, bottom] = box;
  if (
    taken.some(
      (other) => left < other[1] + gap && other[0] - gap < right && top < other[3] && other[2] < bottom,
    )
  )
    return false;
  taken.push(box);
  return true;
}

/** Keeps the texts that fit in a row `characters` wide: the last first, and then in order. `x` is from 0 to 100. */
export function placeInRow<Item extends { x: number; text?: string | undefined }>(
  items: Item[],
  characters: number,
): (Item & { anchor: Anchor })[] {
  const written = items.filter(({ text }) => text);
  const taken: Box[] = [];
  return [...written.slice(-1), ...written.slice(0, -1)].flatMap((item) => {
    const width = ((item.text?.length ?? 0) / characters) * 100;
    const anchor = anchorAt(item.x, width / 2, 100 - width / 2);
    return claim(taken, textBox(item.x, anchor, width), 2) ? { ...item, anchor } : [];
  });
}

/** Leaves room under the lowest label for its figure. */
const LOWEST = 92;

/** In a margin no label may be left out, so they move until they are `gap` apart. `y` runs down from 0 to 100. */
export function placeInMargin<Item extends { y: number }>(items: Item[], gap: number): Item[] {
  let floor = 0;
  return [...items]
    .sort((a, b) => a.y - b.y)
    .map((item, rank) => {
      const y = Math.min(Math.max(item.y, floor), LOWEST - gap * (items.length - 1 - rank));
      floor = y + gap;
      return { ...item, y };
    });
}
