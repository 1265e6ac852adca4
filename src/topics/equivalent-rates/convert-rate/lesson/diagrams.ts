import { convertRate } from '../../../../engine/growth/convert-rate';
import { Decimal } from '../../../../engine/basics/decimal';
import { compoundBalance, type Frequency } from '../../../../engine/growth/growth';
import { roughGrowth } from '../../../../engine/growth/rough';
import { frequencyName, periodName } from '../../../../kit/inputs/frequency';
import { factor, figureText, money, percent } from '../../../../kit/example/figure';
import { amountText, capitalize } from '../../../../kit/example/wording';
import { formatCount, formatMoney, formatPercent } from '../../../../numbers/format';
import type { Diagram, Stop, Strip } from '../../../../kit/pictures/picture';
import type { Series } from '../../../../kit/pictures/chart';
import type { Ink } from '../../../../kit/pictures/ink';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import { upTo } from '../../../../kit/pictures/axis-marks';
import { MONTH_MARKS, staircase } from '../../../../kit/pictures/staircase';
import type example from '../definition';
import { DEPOSIT } from '../views';

export type Values = ValuesOf<typeof example>;

/** The time of the last addition of interest, by the end of a month. */
const lastAdded = (frequency: Frequency, month: number): Decimal =>
  frequency === 'continuous'
    ? new Decimal(month).div(12)
    : new Decimal(Math.floor((month * frequency) / 12)).div(frequency);

export function twoStaircases(
  { rate, frequency, to }: Values,
  { results }: OutcomeOf<typeof example>,
): Diagram {
  const equivalent = results['equivalent-rate'].value;
  const bothAdd = (month: number): boolean =>
    [frequency, to].every((each) => each === 'continuous' || (month * each) % 12 === 0);
  const growth = roughGrowth(rate, frequency);
  return {
    title: `Two staircases from ${amountText(1000)}`,
    steps: { count: 12, start: 5, name: 'month' },
    frame(step) {
      const month = step + 1;
      const climb = (nominal: Decimal, each: Frequency, tone: Ink['tone']): [Decimal, Series[]] => {
        const balance = compoundBalance(DEPOSIT, nominal, each, lastAdded(each, month));
        // Named by its stairs, which can be counted, so that color is not the only cue.
        const name = each === 'continuous' ? 'Continuous' : `${each} a year`;
        const soFar = {
          tone,
          name,
          figure: money(balance),
          ...staircase(DEPOSIT, nominal, each, month / 12),
        };
        return [balance, [{ tone, look: 'faint', ...staircase(DEPOSIT, nominal, each) }, soFar]];
      };
      const [given, givenLines] = climb(rate, frequency, 'interest');
      const [found, foundLines] = climb(equivalent, to, 'alternative');
      const when = `After ${formatCount(new Decimal(month), 'month')}`;
      return {
        pictures: [
          {
            kind: 'lines',
            series: [...givenLines, ...foundLines],
            dots: upTo(month + 1)
              .filter(bothAdd)
              .map((met) => ({ tone: 'principal', at: [met / 12, +DEPOSIT * growth(met / 12)] })),
            marks: MONTH_MARKS,
            axis: 'months',
          },
        ],
        says: bothAdd(month)
          ? `${when}, both have just added their interest, and they meet at ${formatMoney(given)}.`
          : `${when}, the given rate shows ${formatMoney(given)} and the new one ${formatMoney(found)}. A step is still under way.`,
      };
    },
  };
}

/** A hop: its label, the stop that it lands on, and the sentence for its frame. */
type Move = [text: string, reached: Omit<Stop, 'at'>, says: string];

/** From a year's growth to the new rate. */
function undoingMoves(equivalent: Decimal, to: Frequency): Move[] {
  const quoted = `${formatPercent(equivalent)} compounded ${frequencyName(to)}`;
  const end = { figure: percent(equivalent), text: 'new rate' };
  if (to === 'continuous')
    return [
      ['ln', end, `With no periods, the natural logarithm, ln, undoes the growth. That gives ${quoted}.`],
    ];
  const [periodic, period] = [percent(equivalent.div(to)), periodName(to)];
  return [
    [
      `power 1/${to}, − 1`,
      { figure: periodic, text: `a ${period}` },
      `To grow as much in ${formatCount(new Decimal(to), period)}, the rate for one must be ${figureText(periodic)}.`,
    ],
    [
      `× ${to}`,
      end,
      `${figureText(periodic)} a ${period} matches the year’s growth. Quoted by the year, it is ${quoted}.`,
    ],
  ];
}

export function throughTheYear(
  { rate, frequency, to }: Values,
  { results }: OutcomeOf<typeof example>,
): Diagram {
  const grown = factor(results.apy.value.plus(1));
  const moves: Move[] = [
    [
      `grow ${amountText(1)}`,
      { figure: grown, text: 'factor' },
      `At ${formatPercent(rate)} compounded ${frequencyName(frequency)}, a year multiplies money by ${figureText(grown)}.`,
    ],
    ...undoingMoves(results['equivalent-rate'].value, to),
  ];
  const given: Stop = { at: 0, figure: percent(rate), text: 'given', tone: 'interest' };
  const texts = moves.map(([text]) => text);
  return {
    title: 'From one rate to the other',
    steps: { count: moves.length, start: moves.length - 1, name: 'move' },
    frame(step) {
      const stops = moves.map(([, reached], index): Stop => ({
        ...reached,
        at: index + 1,
        ...(index > step && { figure: undefined, look: 'faint' }),
      }));
      const lane = hopAlong('', [given, ...stops], texts);
      return { pictures: [{ kind: 'hops', lanes: [lane] }], says: moves[step]?.[2] ?? '' };
    },
  };
}

/** Each bar is a year's growth, so all are as long. Only the share that the quoted rate supplies differs. */
export function oneGrowth({ rate, frequency }: Values, { results }: OutcomeOf<typeof example>): Diagram {
  const apy = results.apy.value;
  const strips = [1, 2, 4, 12, 365].map((perYear): Strip => {
    const nominal = convertRate(rate, frequency, perYear);
    return {
      name: capitalize(frequencyName(perYear)),
      figure: percent(nominal),
      pieces: [
        { tone: 'interest', size: Decimal.min(nominal.abs(), apy.abs()) },
        { tone: 'compounding', size: apy.minus(nominal) },
      ],
    };
  });
  return {
    title: 'Five names for the same growth',
    frame: () => ({
      pictures: [{ kind: 'strips', strips }],
      key: [
        { tone: 'interest', name: rate.lt(0) ? 'A year’s loss' : 'The nominal rate' },
        { tone: 'compounding', name: rate.lt(0) ? 'Loss avoided by compounding' : 'Added by compounding' },
      ],
      says: `Every one has an APY of ${formatPercent(apy)}. Compounded daily, it takes a nominal ${formatPercent(convertRate(rate, frequency, 365))}.`,
    }),
  };
}
