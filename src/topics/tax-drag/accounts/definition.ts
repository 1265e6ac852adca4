import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { compoundBalance, growthFactor, SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax, taxedYearlyFactor } from '../../../engine/growth/tax';
import { currency } from '../../../numbers/currency';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { money } from '../../../kit/example/figure';
import { moneyInput, percentInput, taxInput, yearsInput } from '../../../kit/inputs/amounts';
import { listTable } from '../../../kit/tables/list-table';
import { taxAssumptions, taxedYearlyStep } from '../shared/steps';
import { taxedYearlyAt } from '../shared/taxed-yearly';
import { type OverTime, periodTable, timePlot } from '../../../kit/pictures/over-time';
import { bySign, working } from '../../../kit/example/wording';

/** `lead` is the tax-deferred balance less the tax-free one. */
function verdict(lead: Decimal, tax: Decimal, taxLater: Decimal): string {
  const by = `account is ahead by ${formatMoney(lead.abs())}, because the tax rate is`;
  return bySign(
    lead,
    `Of the two shelters, the tax-deferred ${by} lower later.`,
    `The two shelters tie${tax.eq(taxLater) ? ', because the tax rate is the same now and later' : ` to the ${currency.cent}`}.`,
    `Of the two shelters, the tax-free ${by} higher later.`,
  );
}

export default defineExample({
  id: 'accounts',
  inputs: {
    income: moneyInput({ label: 'Income before tax', initial: '10000', symbol: 'P', step: 1000 }),
    rate: percentInput({ label: 'Yearly rate', initial: '6', symbol: 'r', slider: [0, 12, 0.25] }),
    years: yearsInput({ label: 'Years', initial: '30', symbol: 't', slider: [1, 50, 1] }),
    tax: taxInput({ label: 'Tax now', initial: '24', slider: [0, 55, 1] }),
    'tax-later': taxInput({ label: 'Tax later', initial: '22', slider: [0, 55, 1] }),
  },
  compute({ income, rate, years, tax, 'tax-later': taxLater }) {
    const takeHome = afterTax(income, tax);
    const taxableAt: OverTime = (time) => taxedYearlyAt({ principal: takeHome, rate, tax }, time).balance;
    const taxFreeAt: OverTime = (time) => compoundBalance(takeHome, rate, SEMIANNUAL, time);
    const deferredAt: OverTime = (time) =>
      compoundBalance(afterTax(income, taxLater), rate, SEMIANNUAL, time);
    const [taxable, taxFree, deferred] = [taxableAt(years), taxFreeAt(years), deferredAt(years)];

    return {
      results: {
        'take-home': money(toCents(takeHome)),
        'taxable-balance': money(taxable),
        'tax-free-balance': money(taxFree),
        'deferred-balance': money(deferred),
      },
      words: { verdict: verdict(deferred.minus(taxFree), tax, taxLater) },
      convention: `Interest compounds semiannually. The taxable account pays today’s tax rate every year, and contribution limits and penalties are left out. ${taxAssumptions(rate, tax, years)}`,
      summary: `After all tax, the taxable account leaves ${formatMoney(taxable)}, the tax-free one ${formatMoney(taxFree)}, and the tax-deferred one ${formatMoney(deferred)}.`,
      steps() {
        const sheltered = { factor: working(growthFactor(rate, SEMIANNUAL, years)) };
        return [
          {
            title: `Follow a sheltered ${currency.unit}`,
            text: 'No tax touches the interest along the way, so this is the usual growth factor.',
            formula: 'factor',
            values: sheltered,
          },
          {
            title: 'Value the tax-free account',
            text: 'Take today’s tax from the income, and then compound what is left.',
            formula: 'tax-free',
            reaches: 'tax-free-balance',
            values: sheltered,
          },
          {
            title: 'Value the tax-deferred account',
            text: 'Compound the whole income, and then take the later tax from all of it.',
            formula: 'deferred',
            reaches: 'deferred-balance',
            values: sheltered,
          },
          taxedYearlyStep(rate, tax, years),
          {
            title: 'Value the taxable account',
            text: 'Start with the same deposit as the tax-free account, but use the factor from step 4.',
            formula: 'taxable',
            reaches: 'taxable-balance',
            values: { factor: working(taxedYearlyFactor(rate, tax, years)) },
          },
        ];
      },
      charts: () => ({
        main: timePlot('What is yours after all tax', years, 1, [
          { name: 'Tax-deferred', tone: 'principal', style: 'dashed', at: deferredAt },
          { name: 'Tax-free', tone: 'interest', at: taxFreeAt },
          { name: 'Taxable', tone: 'compare', style: 'dotted', at: taxableAt },
        ]),
      }),
      tables: () => ({
        accounts: listTable(
          'Three accounts, after all tax',
          ['Account', 'Taxed', 'You keep'],
          [
            ['Taxable', 'Now, and on each year’s interest', { result: 'taxable-balance' }],
            ['Tax-free (Roth\u00a0IRA, TFSA)', 'Now only', { result: 'tax-free-balance' }],
            ['Tax-deferred (401(k), RRSP)', 'On withdrawal only', { result: 'deferred-balance' }],
          ],
        ),
        schedule: {
          ...periodTable(years, 1, ['Taxable', 'Tax-free', 'Tax-deferred'], (_, end) =>
            [taxableAt(end), taxFreeAt(end), deferredAt(end)].map(money),
          ),
          caption: 'What you would keep if you withdrew that year',
        },
      }),
    };
  },
});
