import type { JSX } from 'preact';
import type { Label } from '../../kit/pictures/ink';
import { placeInMargin } from './place-labels';
import { fittedText } from './ticks';

/** In percents of a diagram's height. */
const LABEL_GAP = 19;
const LONGEST_LABEL = 12;

/** `y` is from 0 at the top to 100. */
type EndLabel = Label & { y: number };

/** Names and figures in the right margin, as near to their own heights as they can stand. */
export function EndLabels({ labels, gap = LABEL_GAP }: { labels: EndLabel[]; gap?: number }): JSX.Element {
  return (
    <>
      {placeInMargin(labels, gap).map(({ y, tone, name, figure }) => (
        <svg x="100%" y={`${y}%`} class={`tone-${tone}`}>
          {name?.split('\n').map((line, row, lines) => (
            <text x="10" y={-2 - 14 * (lines.length - 1 - row)} class="series-name">
              {line}
            </text>
          ))}
          <text x="10" y="12">
            {figure && fittedText(figure, LONGEST_LABEL)}
          </text>
        </svg>
      ))}
    </>
  );
}
