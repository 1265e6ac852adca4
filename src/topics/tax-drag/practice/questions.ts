import type { Decimal } from '../../../engine/basics/decimal';
import { compoundBalance, growthFactor } from '../../../engine/growth/growth';
import { taxedYearlyLedger } from '../../../engine/savings/savings-ledger';
import { afterTax, taxedYearlyFactor } from '../../../engine/growth/tax';
import accountsExample from '../accounts/definition';
import example from '../tax-drag/definition';
import type { Worked } from '../../../kit/example/evaluate';
import { drawBracket } from '../../../kit/questions/brackets';
import { growthMarks, withSlips } from '../../../kit/slips/growth-marks';
import { interestForBalance } from '../../../kit/slips/growth-slips';
import {
  resultIn,
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  span,
  type Topic,
  valueOf,
  work,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { byHand } from '../../../kit/slips/roundings';
import { FACTOR_LINE, factorLines, periodLines } from '../../../kit/questions/lines/growth-lines';
import { timeSlips } from '../../../kit/slips/near-slips';
import comparison from './comparison';

const drawTerms = (random: Random): Record<'principal' | 'rate' | 'tax' | 'years', Decimal> => ({
  principal: random.amount(5000, 40000, 1000),
  rate: random.rate(3, 7, 0.25),
  tax: drawBracket(random),
  years: random.amount(5, 20, 1),
});

/** The slips that any taxed balance invites. */
function balanceSlips(worked: Worked, principal: Decimal, tax: Decimal, result: string): Slip[] {
  const untaxed = valueOf(worked, 'untaxed-balance');
  return [
    { id: 'no-tax', name: 'Tax left out', advice: 'That is the balance with no tax at all.', value: untaxed },
    {
      id: 'principal-taxed',
      name: 'The deposit taxed too',
      advice:
        'That takes tax from the whole balance. Only the interest is income; the deposit was yours already.',
      value: afterTax(untaxed, tax),
    },
    {
      id: 'taxed-at-end',
      name: 'Tax taken once, at the end',
      advice:
        'That lets the tax money earn interest until the end. Here it leaves the account along the way.',
      value: valueOf(worked, 'deferred-balance'),
    },
    interestForBalance(valueOf(worked, result).minus(principal)),
  ];
}

function postTaxRate(random: Random): Draft {
  const [rate, tax] = [random.rate(2.5, 7.5, 0.05), drawBracket(random)];
  return {
    text: `An account pays ${percent(rate)}, and you pay ${percent(tax)} tax on the interest. What is your post-tax rate?`,
    ...resultAt(example, 'post-tax-rate', { rate, tax }),
    places: 3,
    hint: 'Tax takes a share of the interest. What share is left for you?',
    steps: ['post-tax-rate'],
    lines: [
      line('The share you keep', 'factor', `k = 1 - ${tax}`, { 'tax-share': `${tax}` }),
      line('Post-tax rate', 'percent', `R = ${rate} * k`, { divided: `${rate} / k` }),
    ],
    slips: [
      {
        id: 'tax-share',
        name: 'The tax’s share given',
        advice: 'That is the part of the rate that goes in tax. You keep the rest.',
        value: rate.times(tax),
      },
      {
        id: 'points-subtracted',
        name: 'Tax rate subtracted',
        advice: `The tax is ${percent(tax)} of the interest, so multiply by the share you keep.`,
        value: rate.minus(tax),
      },
      {
        id: 'divided',
        name: 'Divided by the share kept',
        advice: 'Tax must leave you with less. Multiply by the share you keep.',
        value: rate.div(tax.neg().plus(1)),
      },
    ],
  };
}

function shortcut(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, tax, years } = terms;
  const worked = work(example, terms);
  const marks = growthMarks({ principal, rate: afterTax(rate, tax), years }, 'shortcut');
  return {
    text: `You invest ${dollars(principal)} at ${compounded(rate)}, and your tax rate is ${percent(tax)}. Using the post-tax rate in the usual formula, what is the balance after ${span(years)}?`,
    ...resultIn(worked, 'balance'),
    hint: 'Shrink the rate by the tax first. After that it is an ordinary compound interest question.',
    steps: ['post-tax-rate', 'shortcut'],
    lines: [
      line('Post-tax rate', 'factor', `R = ${rate} * (1 - ${tax})`, { 'no-tax': `${rate}` }),
      ...periodLines('R', years),
      FACTOR_LINE,
      line('Balance', 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
    ],
    ...withSlips(marks, ...balanceSlips(worked, principal, tax, 'balance')),
  };
}

function yearly(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, tax, years } = terms;
  const worked = work(example, terms);
  const posted = taxedYearlyLedger(principal, rate, tax, years.toNumber());
  return {
    text: `An account of ${dollars(principal)} earns ${compounded(rate)}. At the end of each year you withdraw just enough to pay ${percent(tax)} tax on that year’s interest. What is left after ${span(years)}?`,
    ...resultIn(worked, 'yearly-balance'),
    hint: 'Work in whole years. A year’s interest is the APY, and only part of it stays in the account.',
    steps: ['yearly-factor', 'yearly-balance'],
    lines: [
      line('A year’s interest on $1', 'factor', `Y = (1 + ${rate} / 2)^2 - 1`, {
        'compounded-yearly': `${rate}`,
      }),
      line('What tax leaves of that', 'factor', `k = Y * (1 - ${tax})`, { 'no-tax': 'Y' }),
      line('Growth factor', 'factor', `F = (1 + k)^${years}`),
      line('Balance', 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
    ],
    retold: { 'yearly-balance': 'Multiply by the deposit, and round to the cent.' },
    roundings: [
      byHand([taxedYearlyFactor(rate, tax, years)], (factor) => principal.times(factor)),
      { value: posted, cause: 'rounding each interest and tax payment to the cent, as a ledger does' },
    ],
    slips: [
      {
        id: 'shortcut',
        name: 'The post-tax shortcut',
        advice:
          'The shortcut takes tax every half-year. Here the first half-year’s interest compounds in full before any tax is due.',
        value: valueOf(worked, 'balance'),
        step: 'yearly-factor',
      },
      {
        id: 'compounded-yearly',
        name: 'Compounded yearly',
        advice: 'That takes a year’s interest to be the nominal rate. Use the APY.',
        value: compoundBalance(principal, afterTax(rate, tax), 1, years),
        step: 'yearly-factor',
      },
      ...balanceSlips(worked, principal, tax, 'yearly-balance'),
      ...timeSlips(
        years,
        1,
        (misread) => principal.times(taxedYearlyFactor(rate, tax, misread)),
        'yearly-factor',
      ),
    ],
  };
}

function sheltered(random: Random): Draft {
  const income = random.amount(3000, 12000, 500);
  const [rate, years] = [random.rate(4, 7, 0.25), random.amount(15, 35, 5)];
  const [tax, later] = [drawBracket(random), drawBracket(random)];
  const worked = work(accountsExample, { income, rate, years, tax, 'tax-later': later });
  const grown = income.times(growthFactor(rate, 2, years));
  return {
    text: `You put ${dollars(income)} of pay, before tax, into a traditional 401(k) that earns ${compounded(rate)}. Your tax rate is ${percent(tax)} now, and will be ${percent(later)} when you withdraw it all in ${span(years)}. How much will you keep after tax?`,
    ...resultIn(worked, 'deferred-balance'),
    hint: 'A tax-deferred account is taxed just once. Decide when, and on how much of the money.',
    steps: ['factor', 'deferred'],
    lines: [
      ...factorLines({ rate, years }),
      line('Balance before tax', 'money', `B = ${income} * F`),
      line('What you keep', 'money', `A = B * (1 - ${later})`, {
        'no-tax': 'B',
        'taxed-now': `B * (1 - ${tax})`,
        'gain-taxed': `B - (B - ${income}) * ${later}`,
      }),
    ],
    ...withSlips(
      growthMarks({ principal: income, rate, years }, 'factor', (balance) => afterTax(balance, later)),
      {
        id: 'no-tax',
        name: 'Tax left out',
        advice: 'The tax was put off, not forgiven. It is due on withdrawal.',
        value: grown,
      },
      {
        id: 'taxed-now',
        name: 'Today’s tax rate used',
        advice:
          'That is what a Roth account would leave. This one is taxed at the rate in force when you withdraw.',
        value: valueOf(worked, 'tax-free-balance'),
      },
      {
        id: 'gain-taxed',
        name: 'Only the growth taxed',
        advice: 'The pay itself has never been taxed, so the whole withdrawal is income.',
        value: afterTax(grown.minus(income), later).plus(income),
      },
      {
        id: 'taxed-twice',
        name: 'Taxed twice',
        advice: 'That takes tax now and again later. The money goes in untaxed.',
        value: afterTax(afterTax(grown, tax), later),
      },
    ),
  };
}

export default {
  id: 'tax-drag',
  summary: 'Find a post-tax rate, and what is left when tax is taken early or late.',
  kinds: [
    { id: 'post-tax-rate', name: 'The post-tax rate', draft: postTaxRate },
    { id: 'shortcut', name: 'The post-tax shortcut', draft: shortcut },
    findTheError(shortcut),
    { id: 'yearly', name: 'Tax paid each year', draft: yearly },
    { id: 'sheltered', name: 'A tax-deferred account', draft: sheltered },
    comparison,
    estimate(sheltered, {
      how: 'Divide 72 by the yearly percent to get the years that one doubling takes, and count the doublings. Then take off the tax due at the end.',
      slips: ['no-tax', 'simple-interest', 'rate-not-halved'],
    }),
  ],
} satisfies Topic;
