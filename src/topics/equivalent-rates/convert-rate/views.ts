import { convertRate } from '../../../engine/growth/convert-rate';
import { Decimal } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { compoundBalance, type Frequency, periodCount } from '../../../engine/growth/growth';
import { formatCount } from '../../../numbers/format';
import { FREQUENCY_NAMES } from '../../../kit/inputs/frequency';
import { count, percent } from '../../../kit/example/figure';
import type { Table } from '../../../kit/example/outcome';
import { along, type ExactChart, type Series } from '../../../kit/pictures/chart';
import type { Tone } from '../../../kit/pictures/ink';
import { listTable } from '../../../kit/tables/list-table';
import { amountText, capitalize } from '../../../kit/example/wording';
import { FULL_RATES } from '../../../kit/tables/notes';

export const DEPOSIT = new Decimal(1000);

/** Days are too fine to draw as stairs. */
const hasStairs = (frequency: Frequency): frequency is number =>
  frequency !== 'continuous' && frequency < 365;

/** The balance under each schedule through one year. It rises only when interest is added, and the two meet. */
export function staircases(rate: Decimal, frequency: Frequency, to: Frequency): ExactChart {
  // Every schedule's dates fall on 156ths of a year.
  const marks = Array.from({ length: 157 }, (_, mark) => mark).filter((mark) =>
    [12, frequency, to].filter(hasStairs).some((perYear) => (mark * perYear) % 156 === 0),
  );
  const monthsAt = (mark: number): Decimal => new Decimal(mark).div(13);
  const over = along(marks, monthsAt);
  const series = (name: string, each: Frequency, tone: Tone): Series<Decimal> => {
    const perYear = hasStairs(each) ? each : 156;
    // Restated at one compounding a stair, so that each point costs a whole power.
    const restated = convertRate(rate, frequency, perYear);
    const stairsBy = (mark: number): Decimal => periodCount(new Decimal(mark).div(156), perYear).floor();
    return {
      name,
      tone,
      stairs: hasStairs(each),
      points: over((mark) => compoundBalance(DEPOSIT, restated, perYear, stairsBy(mark).div(perYear))),
    };
  };
  return {
    kind: 'lines',
    title: `${amountText(1000)} climbs by different steps to the same place`,
    axis: 'Months',
    xKind: 'years',
    pointName: (index) => `After ${formatCount(monthsAt(marks[index] ?? 0).toDecimalPlaces(1), 'month')}`,
    yKind: 'money',
    series: [series('Given rate', frequency, 'interest'), series('New rate', to, 'alternative')],
  };
}

export function equivalentsTable(rate: Decimal, frequency: Frequency): Table {
  return listTable(
    'The same growth at every frequency',
    ['Compounded', 'Times a year', 'Each period', 'Nominal'],
    [
      ...FREQUENCY_NAMES.map(([perYear, name]) => [
        capitalize(name),
        count(perYear),
        percent(equivalentRate(rate, frequency, perYear)),
        percent(convertRate(rate, frequency, perYear)),
      ]),
      ['Continuously', '', '', percent(convertRate(rate, frequency, 'continuous'))],
    ],
    FULL_RATES,
  );
}
