import { bankCd, type CdOffer, periodsBy } from '../../../engine/savings/bank-cd';
import { addDays } from '../../../engine/dates/dates';
import { daysIn } from '../../../engine/dates/span';
import { count, money } from '../../../kit/example/figure';
import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const daysOf = (span: string): string => `EDATE(opened, ${span}_months)+${span}_days-opened`;
const onDay = (column: string, day: string): string => `INDEX([${column}], ${day}+1)`;

const MONTHS_GONE =
  '(YEAR([date])-YEAR(opened))*12+MONTH([date])-MONTH(opened)-IF(DAY([date])<MIN(DAY(opened), DAY(EOMONTH([date], 0))), 1, 0)';
const byApy = (days: string): string => `(1+rate)^(${days}/365)`;
const byRate = (periods: string, over: string): string =>
  `(1+rate/frequency)^${periods}*(1+rate*${over}/365)`;
const growth = (days: string, periods: string, over: string): string =>
  `IF(quoted="apy", ${byApy(days)}, ${byRate(periods, over)})`;
const PENALTY = 'MAX(principal*nominal_rate*(forfeit_months/12+forfeit_days/365), 0)';

function balanceOneLiner(offer: CdOffer, days: number): string {
  if (offer.quoted === 'apy') return `principal*${byApy('days')}`;
  const { periods, leftOver } = periodsBy(offer, days);
  return leftOver
    ? `principal*${byRate(String(periods), String(leftOver))}`
    : `FV(rate/frequency, ${periods}, 0, -principal)`;
}

const sheet: SheetOf<typeof definition> = ({ held, ...offer }) => {
  const cd = bankCd(offer);
  return {
    oneLiners: [
      ['balance', balanceOneLiner(offer, cd.days)],
      [
        { label: 'Penalty for leaving early', value: money(cd.penalty) },
        `MAX(principal*nominal_rate*${offer.forfeit.months ? '(forfeit_months/12+forfeit_days/365)' : 'forfeit_days/365'}, 0)`,
      ],
    ],
    note: 'The days come from the calendar. For another CD, EDATE gives the date some months after its opening, and one date less another is the days between.',
    results: {
      days: ['Days in the term', daysOf('term')],
      balance: ['Balance at maturity', onDay('value', 'days')],
      interest: ['Interest', tidy('balance-principal')],
      apy: [
        'APY, worked back',
        `IF(principal=0, ${growth('days', onDay('periods', 'days'), onDay('over', 'days'))}, balance/principal)^(365/days)-1`,
      ],
      'nominal-rate': [
        'Rate before compounding',
        'IF(quoted="apy", frequency*((1+rate)^(1/frequency)-1), rate)',
      ],
      'held-value': [
        'Value on the day you leave',
        `IF(day_left=0, principal, ${onDay('value', 'day_left')})`,
      ],
      penalty: ['Penalty', 'IF(day_left<days, early_penalty, 0)'],
      'cash-out': ['Cash out', tidy('MAX(held_value-penalty, 0)')],
      'break-even': [
        'APY that a new CD would need',
        'IF(day_left<days, (balance/cash_out)^(365/(days-day_left))-1, NA())',
      ],
    },
    working: {
      day_left: [
        'Days before you leave',
        `MIN(${daysOf('held')}, days)`,
        count(Math.min(daysIn(held, offer.opened), cd.days)),
      ],
      early_penalty: ['Penalty on any early day', cents(PENALTY), money(cd.penalty)],
    },
    schedule: {
      // A term in months is a few days longer from some dates than from others.
      rows: { formula: 'days', setBy: ['term-months', 'term-days', 'opened'], spare: 3 },
      columns: {
        day: 'ROW()-1',
        date: { formula: 'opened+[day]', value: (index) => addDays(offer.opened, index + 1) },
        value: cents(`principal*${growth('[day]', '[periods]', '[over]')}`),
        cash: `IF([day]<days, ${tidy('MAX([value]-early_penalty, 0)')}, [value])`,
        periods: {
          label: 'Whole periods',
          formula: `IF(frequency=365, [day], INT((${MONTHS_GONE})*frequency/12))`,
          value: (index) => count(periodsBy(offer, index + 1).periods),
        },
        over: {
          label: 'Days over',
          formula: 'IF(frequency=365, 0, [date]-EDATE(opened, [periods]*12/frequency))',
          value: (index) => count(periodsBy(offer, index + 1).leftOver),
        },
      },
    },
    workbookNote: 'Each length of time is its whole calendar months and then its days. Either can be 0.',
  };
};

export default sheet;
