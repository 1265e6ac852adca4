import { mostPayments, type Payout, waitGrowth, worthToday } from '../../../engine/time-value/payout';
import { count, factor, money } from '../../../kit/example/figure';
import { AT_START, GUESS_NOTE, guessAt } from '../../../kit/subjects/time-value/sheet';
import { FOUND_RATE, NO_RATE, searchCells } from '../../../kit/sheets/search-cells';
import type { OneLiner, Sheet, SheetOf } from '../../../kit/sheets/sheet';
import { cents, equivalentRateFormula, notNegative, tidy, wholeUp } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import { ANSWER_LABELS, type Values } from './inputs';
import { solve } from './solve';

const OWED = '[balance above]+[interest]';
const PERIOD_RATE_LABEL = 'Rate for one payment period';
const PERIOD_RATE = `IF(frequency="continuous", EXP(rate/payments)-1, IF(frequency=payments, rate/payments, ${equivalentRateFormula('rate', 'payments')}))`;

const WEEKLY = 52;

const ANSWERS = {
  payment: cents('PMT(period_rate, periods, -principal*wait_growth, 0, at_start)'),
  principal: cents('PV(period_rate, periods, -payment, 0, at_start)/wait_growth'),
  years: notNegative('NPER(period_rate, -payment, principal*wait_growth, 0, at_start)/payments'),
  rate: 'IF(frequency="continuous", LN(1+period_rate)*payments, ((1+period_rate)^(payments/frequency)-1)*frequency)',
};

function oneLiner(
  { solve: unknown, frequency, payments, timing, wait }: Values,
  { plan, factors }: Payout,
): OneLiner<'answer'> {
  const isContinuous = frequency === 'continuous';
  const type = timing === 'start' ? 1 : 0;
  const last = type ? ', 0, 1' : '';
  const growth = isContinuous ? 'EXP(rate*wait)' : '(1+rate/frequency)^(frequency*wait)';
  const [grown, back] = wait.isZero() ? ['', ''] : [`*${growth}`, `/${growth}`];
  const found = `RATE(years*payments, -payment, principal, 0, ${type}, ${guessAt(factors.periodRate)})`;
  const [rate, yearlyRate] =
    frequency === payments
      ? ['rate/frequency', `${found}*frequency`]
      : isContinuous
        ? ['EXP(rate/payments)-1', `LN(1+${found})*payments`]
        : [equivalentRateFormula('rate', 'payments'), `((1+${found})^(payments/frequency)-1)*frequency`];
  const worth = `PV(${rate}, years*payments, -payment${last})${back}`;
  if (unknown === 'rate' && !wait.isZero())
    return [{ label: 'The payments’ worth at that rate', value: money(plan.principal) }, worth];
  const formulas = {
    payment: `PMT(${rate}, years*payments, -principal${grown}${last})`,
    principal: worth,
    years: `NPER(${rate}, -payment, principal${grown}${last})/payments`,
    rate: yearlyRate,
  };
  return ['answer', formulas[unknown]];
}

function note({ solve: unknown, frequency, payments, timing, wait }: Values): string {
  if (unknown === 'rate' && !wait.isZero())
    return 'RATE has no place for a wait. This formula checks the rate by turning it back into the starting amount, and the workbook searches for it.';
  return [
    `${{ payment: 'PMT', principal: 'PV', years: 'NPER', rate: 'RATE' }[unknown]} works by the period, and needs the starting amount and the payments to have opposite signs.`,
    frequency !== payments &&
      'It has no setting for compounding on another schedule, so the formula converts the rate.',
    !wait.isZero() && 'The power allows for the wait.',
    timing === 'start' && 'The 1 puts each payment at the start of its period.',
    unknown === 'rate' && GUESS_NOTE,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The search is for the continuous rate, which is the same whatever the compounding. */
function rateCells({ plan }: Payout): Sheet['working'] {
  return searchCells({
    name: 'the continuous rate',
    formulaAt: (rate) => `PV(EXP(${rate}/payments)-1, periods, -payment, 0, at_start)*EXP(-${rate}*wait)`,
    targetFormula: 'principal',
    valueAt: (rate) => worthToday({ ...plan, rate, frequency: 'continuous' }),
    target: plan.principal,
  });
}

const sheet: SheetOf<typeof definition> = (values, { results }) => {
  const payout = solve(values);
  const { plan, factors } = payout;
  const unknown = values.solve;
  const findsTime = unknown === 'years';
  // Weekly for twice the time. A time that is solved for can also leap, when the payment barely covers the interest.
  const room = Math.max(
    WEEKLY * Math.min(2 * plan.years.ceil().toNumber(), 100),
    findsTime ? 100 * plan.perYear : 0,
  );
  return {
    oneLiners: [oneLiner(values, payout)],
    note: note(values),
    results: {
      answer: findsTime
        ? [ANSWER_LABELS.years, ANSWERS.years, 'never paid off']
        : [ANSWER_LABELS[unknown], ANSWERS[unknown]],
      count: ['Number of payments', 'COUNT([number])'],
      'last-payment': ['Last payment', 'INDEX([paid], count+1)'],
      'total-paid': ['All payments', tidy('SUM([paid])')],
      'total-interest': ['Total interest', tidy('total_paid-principal')],
      'period-rate':
        unknown === 'rate'
          ? [PERIOD_RATE_LABEL, `EXP(${FOUND_RATE}/payments)-1`, NO_RATE]
          : [PERIOD_RATE_LABEL, PERIOD_RATE],
      opening: [
        'Balance when the wait ends',
        cents(
          unknown === 'principal'
            ? 'PV(period_rate, periods, -payment, 0, at_start)'
            : 'principal*wait_growth',
        ),
      ],
    },
    working: {
      // The answer takes the place of the input that it stands for.
      [unknown]: ['The answer, as an input', 'answer', results.answer],
      periods: findsTime
        ? ['Payment periods', 'years*payments', count(factors.periods)]
        : [
            'Payment periods',
            'IF(ROUND(years*payments, 9)<1, NA(), years*payments)',
            count(factors.periods),
            'under one payment period',
          ],
      at_start: ['1 if payments come first', AT_START, count(Number(plan.timing === 'start'))],
      wait_growth: ['Growth during the wait', '(1+period_rate)^(payments*wait)', factor(waitGrowth(plan))],
      ...(unknown === 'rate' && rateCells(payout)),
    },
    schedule: {
      rows: {
        formula: `MAX(${wholeUp('periods')}, 1)`,
        setBy: findsTime
          ? ['principal', 'payment', 'rate', 'frequency', 'timing', 'wait', 'payments']
          : ['years', 'payments'],
        count: mostPayments(factors),
        room,
        until: 'N([balance above])<=0',
      },
      columns: {
        number: 'ROW()-1',
        paid: tidy(`IF([number]=rows_needed, ${OWED}, MIN(${OWED}, payment))`),
        interest: `IF([number]=at_start, 0, ${cents('[balance above]*period_rate')})`,
        principal: tidy('[paid]-[interest]'),
        balance: { formula: tidy('[balance above]-[principal]'), opening: 'opening' },
      },
    },
  };
};

export default sheet;
