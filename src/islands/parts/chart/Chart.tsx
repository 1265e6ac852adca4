import type { JSX, TargetedPointerEvent } from 'preact';
import type { PartProps } from '../../runtime/example';
import { useUntilEdit } from '../../runtime/use-until-edit';
import { drawBars } from './bars';
import { drawPlot } from './plot';

const KEY_MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  End: 1e3,
  Home: -1e3,
};

export function Chart({ example, name }: PartProps<{ name: string }>): JSX.Element | null {
  const [pointed, setPointed] = useUntilEdit<number>(example.worked);
  const chart = example.worked.outcome.charts[name];
  if (!chart) return null;

  const { worked: before, isDragging } = example.ghost ?? {};
  const ghost = before?.outcome.charts[name];
  const drawing =
    chart.kind === 'lines'
      ? drawPlot(chart, ghost?.kind === 'lines' ? ghost : undefined, isDragging)
      : drawBars(chart, ghost?.kind === 'bars' ? ghost : undefined, isDragging);
  const last = drawing.points - 1;
  const point = Math.max(0, Math.min(last, pointed ?? chart.marker ?? last));
  const readout = drawing.readout(point);

  const follow = (event: TargetedPointerEvent<HTMLElement>): void => {
    const box = event.currentTarget.getBoundingClientRect();
    setPointed(
      drawing.pointAt(
        ((event.clientX - box.x) / box.width) * 100,
        ((event.clientY - box.y) / box.height) * 100,
      ),
    );
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = KEY_MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    // Bars are listed downward, so Down goes to the next one.
    setPointed(point + (chart.kind === 'bars' && /Up|Down/.test(event.key) ? -move : move));
  };

  return (
    <>
      <p class="chart-title">{chart.title}</p>
      {ghost && <p class="ghost-key">Before</p>}
      <div
        class={chart.kind === 'bars' ? 'chart-bars' : 'chart-plot'}
        role="slider"
        tabIndex={0}
        aria-label={`Chart: ${chart.title}`}
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={point}
        aria-valuetext={readout}
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerLeave={(event) => event.pointerType === 'mouse' && setPointed(undefined)}
        onBlur={() => setPointed(undefined)}
        onKeyDown={onKeyDown}
      >
        {drawing.picture(point, pointed !== undefined)}
      </div>
      <p class="readout" aria-hidden="true">
        {readout}
      </p>
    </>
  );
}
