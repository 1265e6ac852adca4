import { bankCd, type CdOffer, periodsBy } from '../../../engine/savings/bank-cd';
import { addDays } from '../../../engine/dates/dates';
import { daysIn } from '../../../engine/dates/span';
import { count, money } from '../../../kit/example/figure';
import type { Sheet, SheetOf } from '../../../kit/sheets/sheet';
import { cents, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const daysOf = (span: string): string => `EDATE(opened, ${span}_months)+${span}_days-opened`;

const monthsBy = (date: string): string =>
  `(YEAR(${date})-YEAR(opened))*12+MONTH(${date})-MONTH(opened)-IF(DAY(${date})<MIN(DAY(opened), DAY(EOMONTH(${date}, 0))), 1, 0)`;
const wholePeriods = (day: string): string =>
  `IF(frequency=365, ${day}, INT((${monthsBy(`opened+${day}`)})*frequency/12))`;
const daysOver = (day: string, periods: string): string =>
  `IF(frequency=365, 0, opened+${day}-EDATE(opened, ${periods}*12/frequency))`;
const byApy = (days: string): string => `(1+rate)^(${days}/365)`;
const byRate = (periods: string, over: string): string =>
  `(1+rate/frequency)^${periods}*(1+rate*${over}/365)`;
const growth = (days: string, periods: string, over: string): string =>
  `IF(quoted="apy", ${byApy(days)}, ${byRate(periods, over)})`;
const PENALTY = 'MAX(principal*nominal_rate*(forfeit_months/12+forfeit_days/365), 0)';

const growthBy = (day: string): string => growth(day, `${day}_periods`, `${day}_over`);

/** What `growthBy` reads for the cell named `day`, so that no result waits on a row for each day. */
function periodCells(offer: CdOffer, day: string, when: string, days: number): Sheet['working'] {
  const { periods, leftOver } = periodsBy(offer, days);
  return {
    [`${day}_periods`]: [`Whole periods ${when}`, wholePeriods(day), count(periods)],
    [`${day}_over`]: [`Days over ${when}`, daysOver(day, `${day}_periods`), count(leftOver)],
  };
}

function balanceOneLiner(offer: CdOffer, days: number): string {
  if (offer.quoted === 'apy') return `principal*${byApy('days')}`;
  const { periods, leftOver } = periodsBy(offer, days);
  return leftOver
    ? `principal*${byRate(String(periods), String(leftOver))}`
    : `FV(rate/frequency, ${periods}, 0, -principal)`;
}

const sheet: SheetOf<typeof definition> = ({ held, ...offer }) => {
  const cd = bankCd(offer);
  const dayLeft = Math.min(daysIn(held, offer.opened), cd.days);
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
      days: ['Days in the term', `IF(${daysOf('term')}>0, ${daysOf('term')}, NA())`, 'needs a term'],
      balance: ['Balance at maturity', cents(`principal*${growthBy('days')}`)],
      interest: ['Interest', tidy('balance-principal')],
      apy: ['APY, worked back', `IF(principal=0, ${growthBy('days')}, balance/principal)^(365/days)-1`],
      'nominal-rate': [
        'Rate before compounding',
        'IF(quoted="apy", frequency*((1+rate)^(1/frequency)-1), rate)',
      ],
      'held-value': ['Value on the day you leave', cents(`principal*${growthBy('day_left')}`)],
      penalty: ['Penalty', 'IF(day_left<days, early_penalty, 0)'],
      'cash-out': ['Cash out', tidy('MAX(held_value-penalty, 0)')],
      'break-even': [
        'APY that a new CD would need',
        'IF(day_left<days, (balance/cash_out)^(365/(days-day_left))-1, NA())',
        'none',
      ],
    },
    working: {
      day_left: ['Days before you leave', `MIN(${daysOf('held')}, days)`, count(dayLeft)],
      ...periodCells(offer, 'days', 'at maturity', cd.days),
      ...periodCells(offer, 'day_left', 'when you leave', dayLeft),
      early_penalty: ['Penalty on any early day', cents(PENALTY), money(cd.penalty)],
    },
    schedule: {
      // Room for a year more, or twice the term, from any opening date.
      rows: {
        formula: 'days',
        setBy: ['term-months', 'term-days', 'opened'],
        room: cd.days + Math.min(Math.max(cd.days, 366), 1827) + 6,
      },
      columns: {
        day: 'ROW()-1',
        date: { formula: 'opened+[day]', value: (index) => addDays(offer.opened, index + 1) },
        value: cents(`principal*${growth('[day]', '[periods]', '[over]')}`),
        cash: `IF([day]<days, ${tidy('MAX([value]-early_penalty, 0)')}, [value])`,
        periods: {
          label: 'Whole periods',
          formula: wholePeriods('[day]'),
          value: (index) => count(periodsBy(offer, index + 1).periods),
        },
        over: {
          label: 'Days over',
          formula: daysOver('[day]', '[periods]'),
          value: (index) => count(periodsBy(offer, index + 1).leftOver),
        },
      },
    },
    workbookNote: 'Each length of time is its whole calendar months and then its days. Either can be 0.',
  };
};

export default sheet;
