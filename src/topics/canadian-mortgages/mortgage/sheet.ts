import { periodCount } from '../../../engine/growth/growth';
import { mortgage, type MortgageTerms, SCHEDULES } from '../../../engine/loans/mortgage';
import { count, money } from '../../../kit/example/figure';
import type { OneLiner, Sheet, SheetOf } from '../../../kit/sheets/sheet';
import { cents, equivalentRateFormula, tidy, wholeUp } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const roundedUp = (amount: string): string => `ROUNDUP(ROUND(${amount}, 8), 2)`;
const asLenderRounds = (amount: string): string =>
  `IF(rounding="up", ${roundedUp(amount)}, ${cents(amount)})`;

const levelPayment = (rate: string, periods: string, owed: string): string =>
  asLenderRounds(`PMT(${equivalentRateFormula(rate, 'level_per_year')}, ${periods}, -${owed})`);
const ofSchedule = (fact: string): string => `INDEX(${fact}, MATCH(schedule, schedule_names, 0))`;
const inTerm = (column: string): string => tidy(`SUMIF([number], "<="&term_payments, [${column}])`);

/** Fifty years of weekly payments. */
const MOST_PAYMENTS = 50 * SCHEDULES.weekly.perYear;

const OWED = '[owed above]+[interest]';
const RENEWED = levelPayment(
  'renewal_rate',
  'MAX((years-term_payments/per_year)*level_per_year, 1)',
  'term_balance',
);

const LOOKUP: Sheet['lookup'] = {
  title: 'Payment schedules',
  columns: {
    schedule_names: ['Schedule', Object.keys(SCHEDULES)],
    schedule_counts: ['Payments a year', Object.values(SCHEDULES).map(({ perYear }) => count(perYear))],
    schedule_parts: [
      'Level payment is divided by',
      Object.values(SCHEDULES).map(({ monthlyDivisor = 1 }) => count(monthlyDivisor)),
    ],
  },
};

function paymentOneLiner({ schedule, frequency, rounding }: MortgageTerms): OneLiner<'payment'> {
  const { perYear, monthlyDivisor } = SCHEDULES[schedule];
  const count = monthlyDivisor ? 12 : perYear;
  const rate = count === frequency ? 'rate/frequency' : equivalentRateFormula('rate', String(count));
  const level = `PMT(${rate}, years*${count}, -principal)`;
  const round = rounding === 'up' ? roundedUp : cents;
  if (monthlyDivisor) return ['payment', round(`${round(level)}/${monthlyDivisor}`)];
  return ['payment', rounding === 'up' ? round(level) : level];
}

const sheet: SheetOf<typeof definition> = (terms) => {
  const { perYear, level, termPayments } = mortgage(terms);
  const { monthlyDivisor } = SCHEDULES[terms.schedule];
  return {
    oneLiners: [paymentOneLiner(terms)],
    note: `PMT takes the rate for one payment period${
      terms.frequency === (monthlyDivisor ? 12 : perYear)
        ? ''
        : ', and has no setting for compounding on another schedule, so its first argument converts the rate'
    }. No built-in function rounds each period’s interest to the cent, so the totals need the workbook’s rows.`,
    results: {
      payment: ['Payment, before any extra', asLenderRounds('level_payment/parts')],
      payments: ['Number of payments', 'COUNT([number])'],
      'last-payment': ['Last payment', 'IF(payments=0, 0, INDEX([paid], payments+1))'],
      'payoff-years': [
        'Years to pay off',
        'IF(payments=0, 0, ROUND(payments/per_year, 2-INT(LOG10(payments/per_year))))',
      ],
      'total-interest': ['Total interest', tidy('SUM([interest])')],
      'period-rate': [
        'Rate for one payment period',
        `IF(frequency=per_year, rate/per_year, ${equivalentRateFormula('rate', 'per_year')})`,
      ],
      'first-interest': ['Interest in the first payment', cents('principal*period_rate')],
      'term-paid': ['Paid during the term', inTerm('paid')],
      'term-interest': ['Interest during the term', inTerm('interest')],
      'term-balance': ['Owed after the term', tidy('principal+term_interest-term_paid')],
      'renewal-payment': ['Payment after renewal', asLenderRounds(`${RENEWED}/parts`)],
    },
    working: {
      per_year: ['Payments a year', ofSchedule('schedule_counts'), count(perYear)],
      parts: ['Level payment is divided by', ofSchedule('schedule_parts'), count(monthlyDivisor ?? 1)],
      level_per_year: [
        'Level payments a year',
        'IF(parts>1, 12, per_year)',
        count(monthlyDivisor ? 12 : perYear),
      ],
      level_payment: [
        'Level payment, from PMT',
        levelPayment('rate', 'years*level_per_year', 'principal'),
        money(level.payment),
      ],
      term_payments: [
        'Payments in the term',
        'IF(term>=years, payments, MIN(INT(ROUND(term*per_year, 9)), payments))',
        count(termPayments),
      ],
    },
    schedule: {
      rows: {
        formula: wholeUp('years*per_year'),
        setBy: ['years', 'schedule'],
        count: periodCount(terms.years, perYear).ceil().toNumber(),
        room: MOST_PAYMENTS,
        until: 'N([owed above])<=0',
      },
      columns: {
        number: 'ROW()-1',
        paid: tidy(`IF([number]=rows_needed, ${OWED}, MIN(${OWED}, payment+extra))`),
        interest: cents('[owed above]*period_rate'),
        principal: tidy('[paid]-[interest]'),
        owed: { formula: tidy('[owed above]-[principal]'), opening: 'principal' },
      },
    },
    lookup: LOOKUP,
    workbookNote: 'The rate and the extra payment move the last payment, and it always leaves exactly $0.00.',
  };
};

export default sheet;
