import { figureText } from '../../../kit/example/figure';
import type { Bars } from '../../../kit/pictures/chart';
import type { Drawing } from './drawing';
import { fittedText } from '../../pictures/ticks';
import { FINE, type Range, rangeOf, scaleOver, sharedRange } from '../../pictures/scale';

const ROW_HEIGHT = 42;
/** What a row holds on the narrowest phone, label and figure together. */
const ROW_CHARACTERS = 38;

const lengthsOf = (bars: Bars['bars']): Range => rangeOf([0, ...bars.map((bar) => bar.figure.value)]);

export function drawBars({ bars }: Bars, ghost?: Bars, isDragging?: boolean): Drawing {
  const across = scaleOver(sharedRange(lengthsOf(bars), ghost && lengthsOf(ghost.bars), isDragging), FINE);
  const zero = across(0);

  return {
    points: bars.length,
    pointAt: (_, y) => Math.floor((y / 100) * bars.length),
    readout(point) {
      const bar = bars[point];
      return bar ? `${bar.label}: ${bar.detail ?? figureText(bar.figure)}` : '';
    },
    picture: (point) => (
      <svg class="bars" height={bars.length * ROW_HEIGHT} aria-hidden="true">
        {bars.map(({ label, tone, figure }, index) => (
          <svg y={index * ROW_HEIGHT} class={`tone-${tone}${index === point ? ' chosen' : ''}`}>
            <text y="15">{label}</text>
            <text y="15" x="100%" text-anchor="end">
              {fittedText(figure, Math.max(12, ROW_CHARACTERS - label.length))}
            </text>
            <rect
              y="21"
              height="12"
              rx="2"
              x={`${Math.min(zero, across(figure.value))}%`}
              width={`${Math.abs(across(figure.value) - zero)}%`}
            />
            {ghost?.bars.map(
              (old) =>
                old.label === label && (
                  <rect class="ghost" y="18" height="18" width="2" x={`${across(old.figure.value)}%`} />
                ),
            )}
          </svg>
        ))}
      </svg>
    ),
  };
}
