import type { JSX } from 'preact';
import type { Figure } from '../../../kit/example/figure';
import { fittedText } from './labels';
import { spreadLabels } from './scale';

const LABEL_GAP = 16;
const LONGEST_LABEL = 12;

export interface EndLabel {
  /** From 0 at the top to 100. */
  y: number;
  tone: string;
  name?: string | undefined;
  figure?: Figure | undefined;
}

/** Names and figures in the right margin, as near to their own heights as they can stand. */
export function EndLabels({ labels, gap = LABEL_GAP }: { labels: EndLabel[]; gap?: number }): JSX.Element {
  const places = spreadLabels(
    labels.map(({ y }) => y),
    gap,
  );
  return (
    <>
      {labels.map(({ tone, name, figure }, index) => (
        <svg x="100%" y={`${places[index]}%`} class={`tone-${tone}`}>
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
