import type { ResultAt } from '../ask';
import type { Random } from '../random';
import { textOf, valueOf } from '../work';
import { sumText } from '../lines/line';
import type { DraftChoice, Kind } from '../question';
import { choiceKind, shuffled } from './choice-kind';

/** One of the two things compared, as a result of an example. */
export interface Side extends ResultAt {
  /** Begins a choice: "The monthly account". */
  name: string;
  /** Its arithmetic, for the solution: "5000 * (1 + 0.05/2)^20". */
  sum: string;
}

export interface Misconception {
  id: string;
  /** A few words, fit for a teacher's key. */
  name: string;
  /** What it leads to. `larger` is the right side for a wrong reason. */
  picks: 0 | 1 | 'same' | 'larger' | 'smaller';
  /** Completes "…, because". */
  because: string;
  reply: string;
}

interface Comparison {
  /** Ends in a question that a side's name answers: "Which ends with more?" */
  text: string;
  hint: string;
  sides: [Side, Side];
  /** The sound reason, which completes "…, because". Give two, one for each side, if either can win. */
  because: string | [string, string];
  wrong: [Misconception, Misconception, ...Misconception[]];
  unusable?: boolean;
}

/** The examples decide which side is larger, or that the two are the same. */
export function whichIsLarger(comparison: (random: Random) => Comparison): Kind {
  return choiceKind('compare', (random) => {
    const { text, hint, sides, because, wrong, unusable = false } = comparison(random);
    const [first, second] = sides;
    const figure = ({ worked, result }: Side): string => textOf(worked, result);
    const isTie = figure(first) === figure(second);
    const larger = valueOf(second.worked, second.result).gt(valueOf(first.worked, first.result)) ? 1 : 0;
    const claim = (picks: Misconception['picks'], reason: string): string => {
      const side = picks === 'larger' ? larger : picks === 'smaller' ? (larger ? 0 : 1) : picks;
      return `${side === 'same' ? 'They are the same' : sides[side].name}, because ${reason}.`;
    };

    const right: DraftChoice = {
      text: claim(isTie ? 'same' : larger, typeof because === 'string' ? because : because[larger]),
      reply: sides.map((side) => `${side.name}: ${figure(side)}.`).join(' '),
      isRight: true,
    };
    const others = wrong.map(({ id, name, picks, because: reason, reply }) => ({
      text: claim(picks, reason),
      reply,
      slip: { id, name },
    }));
    return {
      text,
      hint,
      worked: sides[larger].worked,
      result: sides[larger].result,
      keepsDollars: sides.some(({ worked }) => worked.definition.keepsDollars),
      steps: [],
      finish: sides.map((side) => ({ title: side.name, text: `${sumText(side.sum)} = ${figure(side)}` })),
      slips: [],
      choices: shuffled([right, ...others], random),
      // Two reasons say that one side should win.
      unusable: unusable || (isTie && typeof because !== 'string'),
    };
  });
}
