import type { JSX, TargetedMouseEvent, TargetedPointerEvent } from 'preact';
import { useState } from 'preact/hooks';
import type definition from '../../topics/timelines/timeline/definition';
import { timelineScene } from '../../topics/timelines/timeline/scene';
import { MOST_YEARS } from '../../topics/timelines/timeline/times';
import type { ViewProps } from '../runtime/example';
import { Drawing } from '../timeline/Drawing';

const KEY_MOVES: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/** A finger that has moved less than this sideways may be scrolling the page. */
const SLOP_PX = 6;

/** The timeline, whose focal date is dragged or moved by keys. */
export default function TimelinePicture({
  example,
  place = 'picture',
}: ViewProps<typeof definition> & { place?: string }): JSX.Element {
  const { worked, texts, set } = example;
  const scene = timelineScene(worked.values);
  // The line keeps its length during a drag, or the date would slide from under the pointer.
  const [drag, setDrag] = useState<{ end: number; startX: number }>();
  const end = drag?.end ?? scene.end;
  const step = end > 20 ? 1 : end > 2 ? 0.5 : 0.25;

  const moveTo = (years: number, most = end): void => {
    const at = String(Math.max(0, Math.min(most, Math.round(years / step) * step)));
    if (at !== texts.at) set({ at });
  };
  const follow = ({ currentTarget, clientX }: TargetedMouseEvent<HTMLElement>): void => {
    const box = currentTarget.getBoundingClientRect();
    moveTo(((clientX - box.x) / box.width) * end);
  };
  const grab = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (event.button) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ end, startX: event.pointerType === 'mouse' ? Infinity : event.clientX });
  };
  const pull = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (!drag || Math.abs(event.clientX - drag.startX) < SLOP_PX) return;
    if (drag.startX !== Infinity) setDrag({ end, startX: Infinity });
    follow(event);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = KEY_MOVES[event.key];
    const years = move
      ? scene.at + move * step * (event.shiftKey ? 10 : 1)
      : { Home: 0, End: end }[event.key];
    if (years === undefined) return;
    event.preventDefault();
    moveTo(years, MOST_YEARS);
  };

  const descriptionId = `${example.definition.id}-${place}-description`;
  return (
    <div class="live chart timeline-picture">
      <p class="chart-title">
        Every amount, moved to one date{' '}
        <span class="timeline-hint needs-script">Drag the date, in years</span>
      </p>
      <div
        class="chart-timeline"
        role="slider"
        tabIndex={0}
        aria-label="Focal date on the timeline"
        aria-valuemin={0}
        aria-valuemax={end}
        aria-valuenow={scene.at}
        aria-valuetext={scene.readout}
        aria-describedby={descriptionId}
        onPointerDown={grab}
        onPointerMove={pull}
        onPointerUp={(event) => drag && follow(event)}
        onLostPointerCapture={() => setDrag(undefined)}
        onKeyDown={onKeyDown}
      >
        <Drawing {...{ scene, end }} />
      </div>
      <p class="readout">{scene.readout}</p>
      <p id={descriptionId} hidden>
        {scene.description}
      </p>
    </div>
  );
}
