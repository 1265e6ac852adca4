import { Decimal, ONE } from '../../../../engine/basics/decimal';
import { compoundBalance } from '../../../../engine/growth/growth';
import { formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram } from '../../../../kit/pictures/picture';
import { growthColumns } from '../../../../kit/pictures/growth-blocks';
import { columnMarks } from '../../../../kit/pictures/axis-marks';
import type { Values } from './diagrams';

/** Over a few years compounding looks straight, so the picture runs on at least this far. */
const LEAST_YEARS = 35;

/** The home page's picture: a column for each year, with the reader's term marked, and labels at the far end. */
export function longRun({ principal, rate, years, frequency }: Values): Diagram {
  const count = Math.max(LEAST_YEARS, Math.ceil(+years));
  const end = years.gt(LEAST_YEARS) ? years : new Decimal(count);
  const balance = formatMoney(compoundBalance(principal, rate, frequency, end));
  const columns = growthColumns({ principal, rate }, frequency, {
    every: ONE,
    count,
    focus: count,
    time: end,
  });
  return {
    title: end.eq(years) ? 'Where the money comes from' : `And if you left it for ${formatTerm(end)}`,
    frame: () => ({
      pictures: [
        {
          kind: 'blocks',
          columns,
          marks: columnMarks(end, 1),
          axis: 'years',
          pin: end.eq(years) ? undefined : { column: Math.round(+years), text: formatTerm(years) },
        },
      ],
      says: `After ${formatTerm(end)} the balance is ${balance}.${rate.gt(0) ? ' The top layer is interest earned by earlier interest.' : ''}`,
    }),
  };
}
