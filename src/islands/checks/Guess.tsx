import type { JSX, TargetedPointerEvent } from 'preact';
import type { Decimal } from '../../engine/basics/decimal';
import { type Figure, figureText } from '../../kit/example/figure';
import { formatAmount } from '../../numbers/format';
import { guessRange } from '../../kit/lesson/guess-range';
import { LinePicture } from '../diagrams/LinePicture';
import { type Scales, scalesOf } from '../pictures/Lines';
import { fittedText } from '../pictures/ticks';
import type { PartProps } from '../runtime/example';
import { useAnswer } from './use-answer';

function verdictOn(guess: Decimal, { kind, value }: Figure, step: Decimal, shown: string): string {
  const miss = guess.minus(value).abs();
  if (miss.lte(step)) return `Your guess of ${shown} is as close as this scale allows.`;
  const size = figureText({ kind, value: miss }).replace('%', ' percentage points');
  return `Your guess of ${shown} is ${size} too ${guess.lt(value) ? 'low' : 'high'}.`;
}

/** The answer, and all that is `revealed` with it, stays hidden until the check's own answer is opened. */
export function Guess({
  example: { worked, teaching },
  name,
}: PartProps<{ name: string }>): JSX.Element | null {
  const [notch, setNotch] = useAnswer<number>(worked);
  const asked = teaching?.guesses?.[name]?.(worked.values, worked.outcome);
  if (!asked) return null;

  const { answer, from } = asked;
  const { low, high, step } = guessRange(asked);
  // A line may stretch the chart past the handle's own range.
  const chart = asked.chart && { ...asked.chart, reach: [low, high] };
  const scales = chart && scalesOf(chart);
  const notches = Math.round(+high.minus(low).div(step));
  // On a chart the handle starts level with the first line's start, if that is within its range.
  const level = chart?.series[0]?.points[0]?.[1] ?? from;
  const at = notch ?? Math.max(0, Math.min(notches, Math.round((+level - +low) / +step)));
  const guess = low.plus(step.times(at));
  const shown = answer.kind === 'money' ? formatAmount(guess) : figureText({ ...answer, value: guess });

  const drag = (event: TargetedPointerEvent<HTMLElement>): void => {
    const box = event.currentTarget.parentElement?.querySelector('svg')?.getBoundingClientRect();
    if (!box || !scales || !event.buttons) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const [bottom, top] = scales.height;
    const pointed = +bottom + ((+top - +bottom) * (box.bottom - event.clientY)) / box.height;
    setNotch(Math.max(0, Math.min(notches, Math.round((pointed - +low) / +step))));
  };
  const handle = ({ down }: Scales): JSX.Element => (
    <g class={notch === undefined ? 'guess-ink untouched' : 'guess-ink'}>
      <line class="rail" x1="100%" x2="100%" y2="100%" />
      <line y1={`${down(level)}%`} x2="100%" y2={`${down(guess)}%`} />
      <svg x="100%" y={`${down(guess)}%`}>
        <circle r="13" />
        <path d="M-4-2.5 0-6.5 4-2.5M-4 2.5 0 6.5 4 2.5" />
        <text x="-18" y="-8" text-anchor="end" class="series-name haloed">
          {notch === undefined
            ? 'Drag your guess'
            : shown.length > 13
              ? fittedText({ ...answer, value: guess }, 13)
              : shown}
        </text>
      </svg>
    </g>
  );

  return (
    <>
      <div class={chart ? 'guess-chart' : 'guess-line needs-script'}>
        <label class={chart ? 'visually-hidden needs-script' : 'slider q-other'}>
          <span>Your guess</span>
          <input
            type="range"
            autocomplete="off"
            max={notches}
            value={at}
            aria-valuetext={shown}
            onInput={(event) => setNotch(Number(event.currentTarget.value))}
          />
          <span aria-hidden="true">{notch === undefined ? 'Drag to guess' : shown}</span>
        </label>
        {chart ? (
          <>
            <LinePicture {...chart}>{scales && handle(scales)}</LinePicture>
            <div class="guess-grip needs-script" onPointerDown={drag} onPointerMove={drag} />
          </>
        ) : (
          <p class="guess-truth revealed">
            <i style={{ left: `${(+answer.value.minus(low).div(high.minus(low)) * 100).toFixed(1)}%` }} />
          </p>
        )}
      </div>
      {notch !== undefined && <p class="guess-verdict">{verdictOn(guess, answer, step, shown)}</p>}
    </>
  );
}

Guess.watches = ({ example }: PartProps): unknown[] => [example.worked];
