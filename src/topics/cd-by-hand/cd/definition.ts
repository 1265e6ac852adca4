import { depositLedger, handBalance, handFactor } from '../../../engine/savings/deposit-methods';
import { Decimal } from '../../../engine/basics/decimal';
import { compoundBalance, growthFactor, periodCount } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatMoney, formatPercent } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { count, factor, money, percent } from '../../../kit/example/figure';
import { interestStep, periodicRateStep, periodsStep } from '../../../kit/subjects/growth/steps';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { frequencyInput, periodName } from '../../../kit/inputs/frequency';
import { listTable } from '../../../kit/tables/list-table';
import { earnedNote } from '../../../kit/tables/earned';
import { balanceTable, growthPlot } from '../../../kit/pictures/over-time';
import { regularSaving } from '../../../kit/inputs/regular-saving';
import { working } from '../../../kit/example/wording';
import { asBankOffer } from '../../../kit/inputs/bank-offer';

const conventions = (): Record<'hand' | 'exact' | 'ledger', string> => ({
  hand: `The growth factor is rounded to six places, and the balance to the ${currency.cent}.`,
  exact: 'Nothing is rounded until the final balance.',
  ledger: `Each period’s interest is rounded to the ${currency.cent}, and a part period earns simple interest.`,
});

const tableNotes = (periodRate: Decimal): Record<'hand' | 'exact' | 'ledger', string> => ({
  hand: earnedNote(periodRate, 'its start', 'uses a factor rounded to six places'),
  exact: earnedNote(periodRate),
  ledger: `Each row’s interest is simple interest on its start, rounded to the ${currency.cent}.`,
});

const dailyLedger = (): string =>
  `Rounding every day is what moves this figure: interest under half a ${currency.cent} a day is lost altogether. Real daily accounts carry the fractions of a ${currency.cent}, and come close to the exact balance.`;

export default defineExample({
  id: 'cd',
  inputs: {
    principal: moneyInput({
      label: 'Deposit',
      initial: '25000',
      symbol: 'P',
      link: regularSaving,
      step: 1000,
      slider: [0, 100000, 1000],
    }),
    rate: percentInput({
      label: 'Yearly rate',
      initial: '4.5',
      symbol: 'r',
      slider: [0, 12, 0.25],
      link: asBankOffer,
    }),
    years: yearsInput({ label: 'Years', initial: '5', symbol: 't', slider: [0.5, 30, 0.5] }),
    frequency: frequencyInput(),
    method: choiceInput({ label: 'Method', initial: 'hand' }, [
      ['hand', 'by hand'],
      ['exact', 'exactly'],
      ['ledger', 'as a bank ledger'],
    ]),
  },
  compute({ principal, rate, years, frequency, method }) {
    const methods = {
      hand: (time: Decimal) => handBalance(principal, rate, frequency, time),
      exact: (time: Decimal) => compoundBalance(principal, rate, frequency, time),
      ledger: depositLedger(principal, rate, frequency),
    };
    const balances = {
      hand: methods.hand(years),
      exact: methods.exact(years),
      ledger: methods.ledger(years),
    };
    const balance = balances[method];
    const interest = balance.minus(principal);
    const spread = Decimal.max(...Object.values(balances)).minus(Decimal.min(...Object.values(balances)));

    const isDaily = frequency === 365;
    const periodic = rate.div(frequency);
    const periods = periodCount(years, frequency);
    const rounded = handFactor(rate, frequency, years);

    return {
      results: {
        'periodic-rate': percent(periodic),
        periods: count(periods),
        factor: factor(rounded),
        balance: money(balance),
        interest: money(interest),
        'hand-balance': money(balances.hand),
        'exact-balance': money(balances.exact),
        'ledger-balance': money(balances.ledger),
      },
      words: {
        period: periodName(frequency),
        agreement: spread.isZero()
          ? `all three agree to the ${currency.cent}`
          : `they land within ${formatMoney(spread)} of one another`,
      },
      flags: { 'daily-ledger': isDaily },
      convention:
        method === 'ledger' && isDaily ? `${conventions().ledger} ${dailyLedger()}` : conventions()[method],
      summary: `The CD matures at ${formatMoney(balance)}, with ${formatMoney(interest)} of interest.`,
      steps() {
        const values = {
          i: working(periodic, 12),
          base: working(periodic.plus(1), 12),
          periods: working(periods, 6),
          factor: method === 'hand' ? working(rounded) : working(growthFactor(rate, frequency, years)),
        };
        return [
          periodicRateStep(rate, frequency),
          periodsStep(years, frequency),
          {
            title: 'Set up the formula',
            text: 'Put in the deposit, the rate for one period and the number of periods.',
            formula: 'set-up',
            values,
          },
          {
            title: 'Work out the growth factor',
            text: `Add first, then raise to the power: the CD ends at ${formatPercent(rounded, 2)} of the deposit.`,
            formula: 'factor',
            values,
          },
          {
            title: 'Find the balance',
            text:
              method === 'ledger'
                ? 'A ledger does without the factor and adds up the rounded interest in the table below.'
                : `Multiply the deposit by the factor, and round to the ${currency.cent}.`,
            formula: method === 'ledger' ? 'ledger-balance' : 'balance',
            reaches: 'balance',
            values,
          },
          interestStep(interest),
        ];
      },
      charts: () => ({
        main: growthPlot('The CD, from deposit to maturity', 'Deposit', years, frequency, methods[method]),
      }),
      tables: () => ({
        schedule: balanceTable(
          years,
          frequency,
          rate.div(frequency),
          methods[method],
          tableNotes(rate.div(frequency))[method],
        ),
        methods: listTable(
          'Three ways to round',
          ['Method', 'What is rounded', 'Balance'],
          [
            ['By hand', 'The factor, to six places', { result: 'hand-balance' }],
            ['Exact', 'Only the answer', { result: 'exact-balance' }],
            ['Ledger', 'Every period’s interest', { result: 'ledger-balance' }],
          ],
        ),
      }),
    };
  },
});
