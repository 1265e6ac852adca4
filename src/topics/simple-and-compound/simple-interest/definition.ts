import { Decimal, ONE, toCents } from '../../../engine/basics/decimal';
import { compoundBalance, periodCount, SEMIANNUAL, simpleBalance } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatCount, formatMoney, formatPercent, formatTerm } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { money } from '../../../kit/example/figure';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { periodTable, timePlot } from '../../../kit/pictures/over-time';
import { regularSaving } from '../../../kit/inputs/regular-saving';
import { bySign, working, workingMoney } from '../../../kit/example/wording';

export default defineExample({
  id: 'simple-interest',
  inputs: {
    principal: moneyInput({
      label: 'Principal',
      initial: '1000',
      symbol: 'P',
      link: regularSaving,
      slider: [0, 10000, 100],
    }),
    rate: percentInput({ label: 'Yearly rate', initial: '5', symbol: 'r', slider: [0, 12, 0.25] }),
    years: yearsInput({ label: 'Years', initial: '10', symbol: 't', slider: [1, 50, 1] }),
  },
  compute({ principal, rate, years }) {
    const simpleAt = (time: Decimal): Decimal => simpleBalance(principal, rate, time);
    const compoundAt = (time: Decimal): Decimal => compoundBalance(principal, rate, SEMIANNUAL, time);
    const simple = simpleAt(years);
    const balance = compoundAt(years);
    const gap = balance.minus(simple);

    return {
      results: {
        'yearly-interest': money(toCents(principal.times(rate))),
        'simple-balance': money(simple),
        balance: money(balance),
        'interest-on-interest': money(gap),
      },
      words: {
        reason: bySign(
          gap,
          rate.lt(0)
            ? 'because each loss is taken from a smaller balance'
            : 'and all of it is interest earned on interest',
          'so compounding has made no difference',
          'because inside the first half-year the curve runs just under the straight line',
        ),
      },
      convention: `Each balance is worked out in full and rounded once, to the ${currency.cent}.${simple.lt(0) ? ' Simple interest takes the same loss every year, even past zero.' : ''}`,
      summary: `Simple interest gives ${formatMoney(simple)}, and compound interest gives ${formatMoney(balance)}.`,
      steps() {
        const periodic = rate.div(SEMIANNUAL);
        const base = working(periodic.plus(1), 12);
        const periods = periodCount(years, SEMIANNUAL);
        const afterOne = compoundAt(new Decimal(0.5));
        const afterTwo = compoundAt(ONE);
        // The second half-year starts from the unrounded balance, so show the digits that it uses.
        const carried = workingMoney(principal.times(periodic.plus(1)), 6);
        return [
          {
            title: 'Simple interest for one year',
            text: `Take ${formatPercent(rate)} of the principal.`,
            formula: 'yearly-interest',
          },
          {
            title: 'Simple interest for the whole time',
            text: `The same amount comes every year, for ${formatTerm(years)}.`,
            formula: 'simple-balance',
          },
          {
            title: 'Compound interest: the first half-year',
            text: `Half a year pays half the rate, ${formatPercent(periodic)}, which is ${formatMoney(afterOne.minus(principal))}.`,
            formula: 'half-year',
            values: { start: formatMoney(principal), base, end: formatMoney(afterOne) },
          },
          {
            title: 'The second half-year',
            text: `The same ${formatPercent(periodic)} now applies to the new balance, and comes to ${formatMoney(afterTwo.minus(afterOne))}.`,
            formula: 'half-year',
            values: { start: carried, base, end: formatMoney(afterTwo) },
          },
          {
            title: 'Every half-year to the end',
            text: `Multiply once for each half-year; the exponent counts ${formatCount(periods, 'half-year')}.`,
            formula: 'balance',
            values: { base, periods: working(periods, 6) },
          },
          {
            title: 'Compare the two',
            text: 'Take the simple balance from the compound one.',
            formula: 'gap',
            reaches: 'interest-on-interest',
          },
        ];
      },
      charts: () => ({
        main: {
          ...timePlot('A straight line and a curve', years, SEMIANNUAL, [
            { name: 'Compound', tone: 'interest', at: compoundAt },
            { name: 'Simple', tone: 'compare', style: 'dashed', at: simpleAt },
          ]),
          reach: [],
        },
      }),
      tables: () => ({
        schedule: periodTable(years, SEMIANNUAL, ['Simple', 'Compound', 'Difference'], (_, end) => {
          const [line, curve] = [simpleAt(end), compoundAt(end)];
          return [line, curve, curve.minus(line)].map(money);
        }),
      }),
    };
  },
});
