import { Decimal, toCents } from '../../../../engine/basics/decimal';
import { PLAN_SCHEDULES, type PlanTerms } from '../../../../engine/loans/mortgage-plan';
import type { OutcomeOf } from '../../../../kit/example/definition';
import { count, money } from '../../../../kit/example/figure';
import { formatAmount, formatMoney } from '../../../../numbers/format';
import type { Diagram, Piece } from '../../../../kit/pictures/picture';
import { upTo } from '../../../../kit/pictures/axis-marks';
import { paymentCount } from '../../../../kit/subjects/mortgage/steps';
import { yearNumbers } from '../../../../kit/subjects/mortgage/year-numbers';
import type example from '../definition';
import { about, lumpEffect, trial } from './lump';

/** More columns than this could not be told apart. */
const MOST_YEARS = 101;

export function whereItGoes(terms: PlanTerms, outcome: OutcomeOf<typeof example>): Diagram {
  const { payment, interest, lump } = trial(terms, outcome);
  return {
    title: 'Where the money goes',
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: [
            {
              name: 'Your next payment',
              figure: money(payment),
              pieces: [
                { tone: 'interest', size: interest },
                { tone: 'principal', size: payment.minus(interest) },
              ],
            },
            { name: 'A lump sum', figure: money(lump), pieces: [{ tone: 'principal', size: lump }] },
          ],
        },
      ],
      key: [
        { tone: 'interest', name: 'Interest' },
        { tone: 'principal', name: 'Off the debt' },
      ],
      says: `The payment has settled the ${formatMoney(interest)} of interest already, so all of the lump sum comes off the debt.`,
    }),
  };
}

/** A column for each year's payments. The lump stands on one, and those it removes are hollow. */
export function farEnd(terms: PlanTerms, outcome: OutcomeOf<typeof example>): Diagram {
  const loan = trial(terms, outcome);
  const { perYear } = PLAN_SCHEDULES[terms.schedule];
  const years = Math.min(Math.max(Math.ceil(loan.payments / perYear), 1), MOST_YEARS);
  const payment = +loan.payment;
  const paidIn = (year: number, payments: number): number =>
    payment * Math.min(Math.max(payments - year * perYear, 0), perYear);
  return {
    title: 'What one lump sum would do',
    steps: { count: years, start: 0, name: 'year' },
    frame(when) {
      const number = when * perYear + 1;
      const { used, removed, saved } = lumpEffect(loan, number);
      const columns = upTo(years).map((year): Piece[] => {
        const kept = paidIn(year, loan.payments - removed);
        return [
          { tone: 'compare', size: kept },
          {
            tone: 'interest',
            look: 'hollow',
            size: paidIn(year, loan.payments) - kept,
            ...(year === years - 1 && { name: 'Payments\nremoved', figure: count(removed) }),
          },
          { tone: 'principal', size: year === when ? used : 0 },
        ];
      });
      return {
        pictures: [
          {
            kind: 'blocks',
            columns,
            top: (paidIn(0, loan.payments) + +Decimal.min(loan.lump, loan.principal)) * 1.15,
            pin: { column: when, text: 'Lump sum' },
            marks: yearNumbers(years),
            axis: 'year',
          },
        ],
        says: `Each column is a year of regular payments. With payment ${number}, an extra ${formatAmount(toCents(used))} removes about ${paymentCount(removed)}, and saves ${about(saved)} of interest.`,
      };
    },
  };
}
