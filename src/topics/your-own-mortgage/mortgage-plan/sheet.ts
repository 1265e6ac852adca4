import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { type Plan, PLAN_SCHEDULES, type PlanTerms } from '../../../engine/loans/mortgage-plan';
import { count, money } from '../../../kit/example/figure';
import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, equivalentRateFormula, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import { repaidPlan } from './repaid';

const PER_YEAR = Object.entries(PLAN_SCHEDULES).reduceRight((otherwise, [name, { perYear, days }]) => {
  const periods = days ? `IF(year="calendar", 365.25/${days}, ${perYear})` : perYear;
  return `IF(schedule="${name}", ${periods}, ${otherwise})`;
}, 'NA()');

const LUMP = 'SUMIF(lump_numbers, [number], lump_amounts)';

/** What is owed before a payment, with nothing rounded. It is found afresh, so that no error builds up. */
const UNROUNDED = 'FV(period_rate, [number], payment, -principal)+payment-[grown above]*(1+period_rate)';

const REPAID = 'MIN([owed])<=0';
const onceRepaid = (label: string, formula: string): [string, string, string] => [
  label,
  `IF(${REPAID}, ${formula}, NA())`,
  'not repaid in 100 years',
];

/** Fifty years of weekly payments, or a hundred of any others. */
const ROOM = Math.ceil((50 * 365.25) / 7);

/** For each row, the lump sums so far with the interest that they have saved. */
function grownLumps({ lumps }: PlanTerms, { payments, periodRate }: Plan): Decimal[] {
  const grown: Decimal[] = [];
  for (let number = 1; number <= payments; number++) {
    const earlier = (grown.at(-1) ?? ZERO).times(periodRate.plus(1));
    grown.push(lumps.reduce((sum, lump) => (lump.number === number ? sum.plus(lump.amount) : sum), earlier));
  }
  return grown;
}

const sheet: SheetOf<typeof definition> = (terms) => {
  const plan = repaidPlan(terms);
  const grown = grownLumps(terms, plan);
  return {
    oneLiners: [['period-rate', equivalentRateFormula('rate', 'per_year')]],
    note: 'With that rate, NPER(rate, -payment, balance) comes close to the number of payments. No built-in function takes lump sums or rounds each period’s interest, so the totals need the workbook’s rows.',
    results: {
      payments: onceRepaid('Number of payments', 'COUNT([number])'),
      'total-interest': onceRepaid('Total interest', tidy('SUM([interest])')),
      owed: ['Owed after the payments made', 'IF(after=0, principal, SUMIF([number], after, [owed]))'],
      'interest-so-far': ['Interest by then', tidy('SUMIF([number], "<="&after, [interest])')],
      'last-payment': ['Last payment', 'SUMIF([number], payments, [paid])'],
      'period-rate': [
        'Rate for one payment period',
        `IF(frequency=per_year, rate/per_year, ${equivalentRateFormula('rate', 'per_year')})`,
      ],
    },
    working: { per_year: ['Payment periods a year', PER_YEAR, count(plan.perYear), 'choose a schedule'] },
    schedule: {
      // Any input can move the last payment, so there are rows for the longest plan.
      rows: {
        formula: 'INT(100*per_year)',
        setBy: ['schedule', 'year'],
        count: plan.mostPayments,
        room: ROOM,
        ended: REPAID,
        until: 'N([owed above])<=0',
      },
      columns: {
        number: 'ROW()-1',
        paid: tidy(`MIN([owed above]+[interest], payment+${LUMP})`),
        interest: `IF(cents="carried", ${tidy(`${cents(UNROUNDED)}-[owed above]`)}, ${cents('[owed above]*period_rate')})`,
        principal: tidy('[paid]-[interest]'),
        owed: { formula: tidy('[owed above]-[principal]'), opening: 'principal' },
        grown: {
          label: 'Lump sums so far, with interest',
          formula: `[grown above]*(1+period_rate)+${LUMP}`,
          value: (index) => grown[index] && money(grown[index]),
        },
      },
    },
    lookup: {
      title: 'Lump sums',
      columns: {
        lump_numbers: ['With payment number', terms.lumps.map(({ number }) => count(number))],
        lump_amounts: ['Lump sum', terms.lumps.map(({ amount }) => money(amount))],
      },
    },
    workbookNote:
      'Add or change lump sums on their own tab, and clear it to see what they save. They go by payment number, so renumber them if you change the schedule.',
  };
};

export default sheet;
