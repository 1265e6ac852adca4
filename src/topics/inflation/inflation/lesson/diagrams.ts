import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { priceFactor } from '../../../../engine/growth/inflation';
import { roughGrowth } from '../../../../engine/growth/rough';
import { money } from '../../../../kit/example/figure';
import { bySign } from '../../../../kit/example/wording';
import { currency } from '../../../../numbers/currency';
import { formatCount, formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram, Guess } from '../../../../kit/pictures/picture';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { growthCurve } from '../../../../kit/pictures/curves';
import { yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

type Values = ValuesOf<typeof example>;

/** The deposit buys this many baskets today. */
const BASKETS = 10;

export function basketPrice({ principal, inflation }: Values, years: Decimal | number): Decimal {
  return toCents(principal.div(BASKETS).times(priceFactor(inflation, new Decimal(years))));
}

export function worthGuess(
  { principal, rate, years }: Values,
  { results }: OutcomeOf<typeof example>,
): Guess {
  const answer = results['real-balance'];
  return {
    answer,
    from: ZERO,
    chart: {
      kind: 'lines',
      series: [
        {
          name: 'Balance',
          figure: results.balance,
          tone: 'compare',
          style: 'dashed',
          points: growthCurve(principal, rate, SEMIANNUAL, years),
        },
        {
          name: 'What it buys',
          figure: answer,
          tone: 'interest',
          points: growthCurve(principal, results['real-rate'].value, 1, years),
        },
      ],
      yKind: 'money',
      marks: yearMarks(years),
      axis: 'years',
    },
  };
}

/** The balance, ruled into baskets at each year's price. */
export function baskets(values: Values, { results }: OutcomeOf<typeof example>): Diagram {
  const { principal, rate, inflation, years } = values;
  const last = Math.ceil(+years);
  const end = Math.max(+results.balance.value, (+principal / BASKETS) * roughGrowth(inflation)(+years));
  return {
    title: 'The balance, cut into baskets',
    steps: { count: last + 1, start: last, name: 'year' },
    frame(year) {
      const time = Decimal.min(year, years);
      const balance = compoundBalance(principal, rate, SEMIANNUAL, time);
      const price = basketPrice(values, time);
      const bought = price.isZero() ? undefined : balance.div(price).toDecimalPlaces(1);
      const when = year ? `After ${formatTerm(time)}` : 'At the start';
      return {
        pictures: [
          {
            kind: 'strips',
            end,
            strips: [
              {
                name: 'Today',
                figure: money(principal),
                pieces: [{ tone: 'principal', size: principal }],
                cell: principal.div(BASKETS),
              },
              {
                name: when,
                figure: money(balance),
                pieces: [{ tone: 'interest', size: balance }],
                cell: price,
              },
              {
                name: 'One basket then',
                figure: money(price),
                pieces: [{ tone: 'alternative', size: price }],
              },
            ],
          },
        ],
        says: bought
          ? `Each cell is one basket. ${when} the balance buys ${bought.isZero() ? 'only a sliver of one' : `about ${formatCount(bought, 'basket')}`}, where the deposit buys ${BASKETS} today.`
          : `A basket would cost less than a ${currency.cent}. Try a larger deposit.`,
      };
    },
  };
}

/** The first year's interest against what it takes to stand still. */
export function standingStill(
  { principal, inflation }: Values,
  { results }: OutcomeOf<typeof example>,
): Diagram {
  const interest = toCents(principal.times(results.apy.value));
  const needed = toCents(principal.times(inflation));
  const lead = interest.minus(needed);
  const [kept, size] = [Decimal.max(Decimal.min(interest, needed), 0), formatMoney(lead.abs())];
  return {
    title: 'The first year’s race',
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: [
            {
              name: 'Interest',
              figure: money(interest),
              pieces: [
                { tone: 'compare', size: kept, name: 'Keeps up' },
                { tone: 'interest', size: interest.minus(kept), name: 'Real gain' },
                { tone: 'loss', look: 'hollow', size: needed.minus(kept), name: 'Short' },
              ],
            },
            {
              name: 'Needed to keep up',
              figure: money(needed),
              pieces: [{ tone: 'alternative', size: needed }],
            },
          ],
        },
      ],
      says: `Over a year your money ${bySign(lead, `gets ${size} ahead of`, 'just keeps up with', `falls ${size} behind`)} the price of what it buys today.`,
    }),
  };
}
