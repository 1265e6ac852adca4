import { Decimal } from '../../engine/decimal';
import { formatNumber } from '../../numbers/format';
import { resolve } from '../generate/pose';
import { answerText, asTyped, unitsOf } from '../marking/precision';
import type { Kind, Slip } from '../question';
import { choiceKind, shuffled, slipNamed } from './choice-kind';

export interface Estimate {
  /** How to get near the answer in one's head. It is the hint, and the reply to the right choice. */
  how: string;
  /** Ids of the question's slips. The first is always offered, with up to two more that stand far enough apart. */
  slips: [string, string, ...string[]];
  /** The least ratio between two choices. */
  apart?: number;
  /** Significant digits in a choice. */
  digits?: number;
}

const MOST_WRONG = 3;

/** Asks a numerical question with round figures to choose from: its answer, and what its slips give. */
export function estimate(question: Kind['draft'], { how, slips, apart = 1.2, digits = 2 }: Estimate): Kind {
  return choiceKind('estimate', (random) => {
    const draft = question(random);
    const { answer, precision } = resolve(draft);
    const [before, after] = unitsOf(precision);
    const rough = (value: Decimal): Decimal => asTyped(value, precision).toSignificantDigits(digits);
    const about = (value: Decimal): string => `About ${formatNumber(rough(value), 6, 0, before)}${after}`;
    const areApart = (first: Decimal, second: Decimal): boolean => {
      const pair = [rough(first), rough(second)] as const;
      const smaller = Decimal.min(...pair.map((each) => each.abs()));
      return (
        pair[0]
          .minus(pair[1])
          .abs()
          .gte(smaller.times(apart - 1)) && !pair[0].eq(pair[1])
      );
    };

    const offered: Slip[] = [];
    for (const slip of slips.map((id) => slipNamed(draft, id))) {
      const others = [answer, ...offered.map(({ value }) => value)];
      if (offered.length < MOST_WRONG && others.every((other) => areApart(other, slip.value)))
        offered.push(slip);
    }
    const right = {
      text: about(answer),
      reply: `${how} Worked in full, it is ${answerText(answer, precision)}.`,
      isRight: true,
    };
    const wrong = offered.map((slip) => ({ text: about(slip.value), reply: slip.advice, slip }));
    return {
      ...draft,
      text: `Estimate, without a calculator. ${draft.text}`,
      hint: how,
      choices: shuffled([right, ...wrong], random),
      unusable: !!draft.unusable || offered.length < 2 || offered[0]?.id !== slips[0],
    };
  });
}
