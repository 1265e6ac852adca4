import { toCents, ZERO } from '../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax, taxedAtEndFactor } from '../../../engine/growth/tax';
import { currency } from '../../../numbers/currency';
import { formatMoney, formatPercent } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { money, percent } from '../../../kit/example/figure';
import { moneyInput, percentInput, taxInput, yearsInput } from '../../../kit/inputs/amounts';
import { listTable } from '../../../kit/tables/list-table';
import { taxAssumptions } from '../shared/steps';
import { taxedYearlyAt } from '../shared/taxed-yearly';
import { type OverTime, periodTable, timePlot } from '../../../kit/pictures/over-time';
import { regularSaving } from '../../../kit/inputs/regular-saving';
import { bySign } from '../../../kit/example/wording';
import { taxDragSteps } from './steps';

const tableNote = (): string =>
  `Each balance is worked out from the start and rounded once, and the tax and interest are worked back from it. Redoing a row can miss by a few ${currency.cents}, or by more at a very high tax rate.`;

export default defineExample({
  id: 'tax-drag',
  inputs: {
    principal: moneyInput({
      label: 'Deposit',
      initial: '10000',
      symbol: 'P',
      link: regularSaving,
      step: 1000,
    }),
    rate: percentInput({ label: 'Yearly rate', initial: '6', symbol: 'r', slider: [0, 12, 0.25] }),
    tax: taxInput({ label: 'Tax rate', initial: '22', slider: [0, 55, 1] }),
    years: yearsInput({ label: 'Years', initial: '10', symbol: 't', slider: [1, 50, 1] }),
  },
  compute(values) {
    const { principal, rate, tax, years } = values;
    const untaxedAt: OverTime = (time) => compoundBalance(principal, rate, SEMIANNUAL, time);

    const postTaxRate = afterTax(rate, tax);
    const shortcut = compoundBalance(principal, postTaxRate, SEMIANNUAL, years);
    const untaxed = untaxedAt(years);
    const { balance: yearly, paid: taxPaid } = taxedYearlyAt(values, years);
    const deferred = toCents(principal.times(taxedAtEndFactor(rate, tax, years)));
    const gap = yearly.minus(shortcut);

    return {
      results: {
        'post-tax-rate': percent(postTaxRate),
        balance: money(shortcut),
        'untaxed-balance': money(untaxed),
        'yearly-balance': money(yearly),
        'deferred-balance': money(deferred),
        gap: money(gap),
        'tax-paid': money(taxPaid),
        'lost-growth': money(untaxed.minus(yearly).minus(taxPaid)),
      },
      words: {
        gap: bySign(
          gap,
          `${formatMoney(gap)} more than`,
          'the same as',
          `${formatMoney(gap.abs())} less than`,
        ),
      },
      convention: `Interest compounds semiannually, and tax is paid out of the account at one flat rate. ${taxAssumptions(rate, tax, years)}`,
      summary: `The post-tax rate is ${formatPercent(postTaxRate)}, which gives ${formatMoney(shortcut)}. Tax taken yearly leaves ${formatMoney(yearly)}.`,
      steps: () => taxDragSteps(rate, tax, years),
      charts: () => ({
        main: {
          ...timePlot('The same deposit, with and without tax', years, 1, [
            { name: 'No tax', tone: 'compare', style: 'dashed', at: untaxedAt },
            { name: 'Taxed yearly', tone: 'interest', at: (time) => taxedYearlyAt(values, time).balance },
          ]),
          reach: [],
        },
      }),
      tables: () => ({
        timing: listTable(
          'When the tax is taken',
          ['Taxed', 'Balance', 'Lost to tax'],
          [
            ['Never', { result: 'untaxed-balance' }, money(ZERO)],
            ['Once, at the end', { result: 'deferred-balance' }, money(untaxed.minus(deferred))],
            ['Every year', { result: 'yearly-balance' }, money(untaxed.minus(yearly))],
            ['Every half-year (the shortcut)', { result: 'balance' }, money(untaxed.minus(shortcut))],
          ],
        ),
        schedule: {
          ...periodTable(
            years,
            1,
            ['Interest', 'Tax', 'Balance'],
            (start, end) => {
              const [before, after] = [taxedYearlyAt(values, start), taxedYearlyAt(values, end)];
              const paid = after.paid.minus(before.paid);
              return [after.kept.minus(before.kept).plus(paid), paid, after.balance].map(money);
            },
            tableNote(),
          ),
          caption: 'With tax taken every year',
        },
      }),
    };
  },
});
