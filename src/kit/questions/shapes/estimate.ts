import { Decimal } from '../../../engine/basics/decimal';
import { growthAt } from '../../../engine/growth/per-period';
import { resolve } from '../pose';
import { answerText, asTyped, withUnits } from '../precision';
import type { Kind } from '../question';
import type { Slip } from '../../slips/slip';
import { choiceKind, shuffled, slipNamed } from './choice-kind';

export interface Estimate {
  /** How to get near the answer in one's head. It is the hint, and the reply to the right choice. */
  how: string;
  /** Ids of the question's slips. The first is always offered, with one or two more that stand far enough apart. */
  slips: [string, string, ...string[]];
  /** The least ratio between two choices. */
  apart?: number;
  /** Significant digits in a choice. */
  digits?: number;
}

/** How many steps of `apart` a figure that no slip gives may stand from the answer. */
const PLAIN_STEPS = [2, 3, 4, 5, 6];

/** Asks a numerical question with round figures to choose from: its answer, and what its slips give. */
export function estimate(question: Kind['draft'], { how, slips, apart = 1.2, digits = 2 }: Estimate): Kind {
  return choiceKind('estimate', (random) => {
    const draft = question(random);
    const { answer, precision } = resolve(draft);
    const rough = (value: Decimal): Decimal => asTyped(value, precision).toSignificantDigits(digits);
    const about = (value: Decimal): string => `About ${withUnits(rough(value), precision, 6)}`;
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
    const standsApart = (value: Decimal): boolean =>
      [answer, ...offered.map((slip) => slip.value)].every((other) => areApart(other, value));
    // The last choice falls on either side, or the answer would always hold one place among the figures.
    const isAbove = random.whole(0, 1) === 1;
    const fitsLast = (value: Decimal): boolean => value.gt(answer) === isAbove && standsApart(value);
    for (const slip of slips.map((id) => slipNamed(draft, id))) {
      if (offered.length < 2 ? standsApart(slip.value) : offered.length < 3 && fitsLast(slip.value))
        offered.push(slip);
    }
    const plain = PLAIN_STEPS.flatMap((steps) => [steps, -steps])
      .map((steps) => answer.times(growthAt(new Decimal(apart).minus(1), steps)))
      .filter(fitsLast)
      .slice(0, 3 - offered.length)
      .map((value) => ({ text: about(value), reply: `That is too ${isAbove ? 'high' : 'low'}. ${how}` }));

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
      choices: shuffled([right, ...wrong, ...plain], random),
      unusable: !!draft.unusable || offered.length < 2 || offered[0]?.id !== slips[0],
    };
  });
}
