import type { JSX } from 'preact';
import type { TimelineScene } from '../../topics/timelines/timeline/scene';
import { placeLabels, toneOf } from './labels';
import { type Layout, layOut, type PlacedMark, type PlacedSide, RULER } from './layout';

/** More teeth than this would merge, so a longer series is drawn with this many. Its label has the true count. */
const TEETH_ACROSS = 70;
const MOST_ARROWS = 8;

/** Nearer than this to the focal date, an amount is behind the column and has no room for an arc. */
const NEAR = 4;

const percent = (x: number): string => `${x.toFixed(2)}%`;
const point = (x: number, y: number): string => `${x.toFixed(2)} ${y.toFixed(1)}`;
const upright = (x: number, from: number, to: number): string => `M${point(x, from)}V${to.toFixed(1)}`;

function teeth({ from, to, count, tip }: PlacedMark, base: number, crowd: number): string {
  const drawn = Math.min(count, Math.ceil((((to - from) / 100) * TEETH_ACROSS) / crowd) + 1);
  return Array.from({ length: drawn }, (_, index) =>
    upright(from + ((to - from) * index) / (drawn - 1 || 1), base, tip),
  ).join('');
}

/** It leaves the tip outward and arrives level, where an arrowhead can meet it. */
function arc({ x, tip, landing }: PlacedMark, { direction }: PlacedSide, focal: number): string {
  const rise = Math.max(direction * (landing - tip), Math.min(Math.abs(focal - x), 18));
  const along = (part: number): number => x + (focal - x) * part;
  return `M${point(x, tip)}C${point(along(0.12), tip + direction * rise)} ${point(along(0.45), landing)} ${point(focal, landing)}`;
}

/** A hairline of paper parts one share from the next. */
function share({ share: [near, far] }: PlacedMark, { direction }: PlacedSide, focal: number): string {
  return upright(focal, near, Math.abs(far - near) > 3 ? far - direction : far);
}

/** Marks of one color are one path, so fifty rows redraw as quickly as three. */
function inkOf(side: PlacedSide, { focal }: Layout): JSX.Element[] {
  const crowd = Math.max(1, side.marks.length / 10);
  return [false, true].map((unknown) => {
    const marks = side.marks.filter((mark) => mark.unknown === unknown);
    const path = (name: string, draw: (mark: PlacedMark) => string | false): JSX.Element => (
      <path class={name} d={marks.map((mark) => draw(mark) || '').join('')} />
    );
    return (
      <g class={marks[0] && toneOf(marks[0])}>
        {path('teeth', (mark) => mark.count > 1 && teeth(mark, side.base, crowd))}
        {path('arcs', (mark) => mark.x !== focal && arc(mark, side, focal))}
        {path('shares', (mark) => share(mark, side, focal))}
        {path('stems', (mark) => mark.count === 1 && upright(mark.x, side.base, mark.tip))}
      </g>
    );
  });
}

function Ruler({ layout, scene }: { layout: Layout; scene: TimelineScene }): JSX.Element {
  const { across, ruler, ticks, focal } = layout;
  const middle = ruler + RULER / 2;
  const half = 17 + scene.atLabel.length * 3.5;
  return (
    <>
      <line class="band" x2="100%" y1={middle} y2={middle} stroke-width={RULER - 2} />
      {ticks.map((years) => (
        <text class="tick" x={percent(across(years))} y={middle} text-anchor="middle">
          {years}
        </text>
      ))}
      <svg class="handle q-t" x={percent(focal)} y={middle}>
        <rect x={-half} y={-RULER / 2} width={half * 2} height={RULER} rx={RULER / 2} />
        <path d={`M${11 - half} -4l-4 4 4 4M${half - 11} -4l4 4-4 4`} />
        <text text-anchor="middle">{scene.atLabel}</text>
      </svg>
    </>
  );
}

/** A strip under the picture, to show where each rate holds. */
function Rates({
  layout: { across, height },
  scene: { rates },
}: {
  layout: Layout;
  scene: TimelineScene;
}): JSX.Element {
  const starts = rates.map(({ from }) => across(from));
  return (
    <g class="rates q-r">
      <svg y={height} height="18" viewBox="0 0 100 18" preserveAspectRatio="none">
        <path d={`M0 18H100${starts.map((x) => upright(x, 6, 18)).join('')}`} />
      </svg>
      {rates.flatMap(({ label }, index) => {
        const [from = 0, to = 104] = starts.slice(index);
        if (to - from <= label.length * 2.6 + 1) return [];
        return (
          <text x={percent(from)} dx="4" y={height + 9}>
            {label}
          </text>
        );
      })}
    </g>
  );
}

/** Amounts stand on the ruler or hang from it, and an arc carries each to its share of the column on the focal date. */
export function Drawing({ scene, end }: { scene: TimelineScene; end: number }): JSX.Element {
  const layout = layOut(scene, end);
  const { sides, height, focal } = layout;
  const marks = sides.flatMap((side) => side.marks);
  const hasRates = scene.rates.length > 1;
  return (
    <svg class="timeline-ink" height={height + (hasRates ? 22 : 0)} aria-hidden="true">
      <svg
        viewBox={`0 0 100 ${height}`}
        height={height}
        preserveAspectRatio="none"
        class={marks.length > MOST_ARROWS ? 'crowded' : undefined}
      >
        {sides.map((side) => inkOf(side, layout))}
      </svg>
      {marks.length <= MOST_ARROWS &&
        marks.map(
          (mark) =>
            Math.abs(mark.x - focal) > NEAR && (
              <svg class={`arrow ${toneOf(mark)}`} x={percent(focal)} y={mark.landing}>
                <path d={mark.x < focal ? 'M-8 0l-7-4v8z' : 'M8 0l7-4v8z'} />
              </svg>
            ),
        )}
      <Ruler {...{ layout, scene }} />
      {hasRates && <Rates {...{ layout, scene }} />}
      <g class="labels">
        {placeLabels(layout).map(({ text, class: className, spot: [x, dx, y, anchor] }) => (
          <text class={className} x={percent(x)} dx={dx} y={y.toFixed(1)} text-anchor={anchor}>
            {text}
          </text>
        ))}
      </g>
    </svg>
  );
}
