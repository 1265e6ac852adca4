import { Decimal, ONE, trim, ZERO } from '../../../../engine/basics/decimal';
import { growthFactor, periodCount } from '../../../../engine/growth/growth';
import { factor, type Figure, figureText, money } from '../../../../kit/example/figure';
import { bySign, workingMoney } from '../../../../kit/example/wording';
import { currency } from '../../../../numbers/currency';
import { formatAmount, formatCount, formatMoney, formatPercent } from '../../../../numbers/format';
import type { Diagram, Guess, Lane, Strip } from '../../../../kit/pictures/picture';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import type example from '../definition';

type Values = ValuesOf<typeof example>;
type Method = Values['method'];
type Shown = OutcomeOf<typeof example>;

export function interestGuess(_: Values, { results }: Shown): Guess {
  return { answer: results.interest, from: ZERO };
}

/** A dollar and the deposit, each drawn to its own scale, so that they are seen to stretch alike. */
export function sameStretch({ principal }: Values, { results }: Shown): Diagram {
  const [grown, balance] = [results.factor.value, results['hand-balance'].value];
  const change = grown.minus(1);
  const strip = (name: string, start: Decimal, figure: Figure): Strip => ({
    name,
    figure,
    pieces: [
      { tone: 'principal', size: Decimal.min(ONE, grown), name: change.lt(0) ? 'Left' : formatAmount(start) },
      change.lt(0)
        ? { tone: 'loss', look: 'hollow', size: change.abs(), name: 'Lost' }
        : { tone: 'interest', size: change, name: `+${formatPercent(change, 1)}` },
    ],
  });
  return {
    title: `Every ${currency.unit} stretches alike`,
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: [
            strip(`One ${currency.unit} becomes`, ONE, factor(grown)),
            strip('Your deposit becomes', principal, money(balance)),
          ],
        },
      ],
      sum: `${formatAmount(principal)} × ${figureText(factor(grown))} = ${formatMoney(balance)}`,
      says: `Each ${currency.unit} ${bySign(change, `gains about ${formatPercent(change, 1)}`, 'stays as it is', `loses about ${formatPercent(change.abs(), 1)}`)}, and so does any number of them.`,
    }),
  };
}

/** A line only as long as the methods' disagreement, with a hop from the unrounded balance to each answer. */
export function threeRoundings({ principal, rate, years, frequency }: Values, { results }: Shown): Diagram {
  const unrounded = trim(principal.times(growthFactor(rate, frequency, years)));
  const balanceBy = (method: Method): Decimal => results[`${method}-balance`].value;
  const lane = (name: string, method: Method): Lane => {
    const shift = balanceBy(method).minus(unrounded);
    const size = workingMoney(shift.abs());
    return hopAlong(
      name,
      [
        { at: 0, tone: 'compare', text: method === 'hand' ? 'unrounded' : '' },
        { at: shift, figure: money(balanceBy(method)) },
      ],
      bySign(shift, `up ${size}`, 'no change', `down ${size}`),
      'alternative',
    );
  };
  const postings = formatCount(periodCount(years, frequency).ceil(), 'posting');
  return {
    title: 'Where each method lands, magnified',
    frame: () => ({
      pictures: [
        {
          kind: 'hops',
          lanes: [
            lane('A textbook rounds the factor', 'hand'),
            lane('A calculator rounds the answer', 'exact'),
            lane(`A bank rounds ${postings}`, 'ledger'),
          ],
        },
      ],
      says: `Each hop starts from the unrounded ${workingMoney(unrounded)} and lands on a ${currency.cent}: ${formatMoney(balanceBy('hand'))} in a textbook, ${formatMoney(balanceBy('exact'))} on a calculator and ${formatMoney(balanceBy('ledger'))} at a bank.`,
    }),
  };
}
