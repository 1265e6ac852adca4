import { ONE } from '../../../engine/basics/decimal';
import type { Frequency } from '../../../engine/growth/growth';
import { NO_TIMES, type RowEntry } from '../../../kit/inputs/rows/row-entry';
import type { Cells } from '../../../kit/inputs/rows/row-text';
import { takePeriod } from '../../../numbers/periods';
import { readNumber } from '../../../numbers/read-number';
import { figureColumns, headed } from '../../../numbers/tables/guess-amounts';
import { plainWords } from '../../../numbers/tables/headings';
import {
  choosing,
  columnsAs,
  type Guess,
  type Layout,
  placed,
  sure,
  together,
  unsure,
} from '../../../numbers/tables/layout';
import { columnName, mostly, type Table } from '../../../numbers/tables/table';
import { CALENDAR_ROLES, readTimes, termIn, UNIT_ROLES } from '../../../numbers/tables/time-cells';
import { refuse } from '../../../numbers/typed-text';
import { frequencyCell } from './rate-rows';
import { readTime, timeCell } from './times';

/** How words say that a rate compounds. An APY compounds once a year, but an "annual rate" need not. */
function compoundingIn(text: string): Frequency | undefined {
  const words = plainWords(text.slice(0, 60));
  if (/apy|effective|\b(aer|ear)\b/.test(words)) return 1;
  const [, period] = takePeriod(
    words.replace(/\b(annual|yearly) (?=rate|interest)|(a|per) (year|annum)|p\.a\./, ''),
  );
  return period?.cause === 'per-period' || (/ly (rate|interest)/.test(words) && !/compound/.test(words))
    ? undefined
    : period?.perYear;
}

/** "Year 1" beside a rate may be when it starts, the year that it covers, or how long it lasts. */
function startsOf(table: Table, time: Guess): Guess {
  const [column] = columnsAs(table, time.layout, ['year']);
  if (!column || time.doubts.length || termIn(column.cells[0] ?? '', 'year')?.years.isZero()) return time;
  const { index, heading, cells } = column;
  const isCounting = cells.every((cell, line) => termIn(cell, 'year')?.years.eq(line + 1));
  if (isCounting && cells.length > 1 && /^(year|yr)?$/i.test(heading)) return sure({ [index]: 'year-start' });
  return unsure(`What does ${columnName(table, index)} say of each rate?`, [
    ['Its first year, where 1 is now', { [index]: 'year-start' }],
    ['The years until it starts', { [index]: 'year' }],
    ['How long it lasts', { [index]: 'length' }],
  ]);
}

function ratesOf(table: Table, taken: Layout): Guess {
  const figures = placed(table).filter(
    (column) => !taken[column.index] && mostly(column, (cell) => cell.includes('%')),
  );
  const all = figures.length ? figures : figureColumns(table, taken);
  const named = headed(all, 'rate');
  const rivals = named.length ? named : all;
  const [only, other] = rivals;
  if (!only) return sure({});
  const { index, heading, cells } = only;
  const name = columnName(table, index);
  if (other)
    return unsure(
      'Which column holds the rates?',
      rivals.map((each) => [columnName(table, each.index), choosing(rivals, { [each.index]: 'percent' })]),
    );
  if (
    /(month|quarter|week|dai|half-year)ly (rate|interest)|per (month|quarter|half|period)|periodic/.test(
      plainWords(heading),
    )
  )
    return unsure(`${name} seems to be for less than a year, and each rate must be yearly. Go on?`, [
      ['They are yearly', { [index]: 'percent' }],
    ]);
  if (heading.includes('%') || !cells.every((cell) => /^-?0?[.,][0-4]\d*$|^0$/.test(cell)))
    return sure({ [index]: 'percent' });
  return unsure(`Are the rates in ${name} decimals?`, [
    ['Yes, 0.05 is 5%', { [index]: 'decimal' }],
    ['No, 0.05 is 0.05%', { [index]: 'percent' }],
  ]);
}

function asPercent(decimal: string): string {
  const reading = readNumber(decimal, { min: '-1', max: '10' });
  return reading.ok ? reading.value.times(100).toFixed() : `${decimal}?`;
}

const RATE_FIRST = /^(?:it |money )?(?:earns? )?(.+?),? (?:from|after|starting|beginning|at|in) (.+)$/;
const TIME_FIRST = /^(?:from|after|starting|at|in) (.+?)(?:,| it| money)+ (?:earns? )?(.+)$/;

/** `usual` is the compounding of a rate that names none. */
export function rateEntry(usual = frequencyCell.initial): RowEntry {
  const usualName = frequencyCell.options?.find(([value]) => value === usual)?.[1] ?? usual;
  const cellsOf = (from: string, rate: string, compounding: Frequency | string = usual): Cells => [
    from,
    /%.*[a-z]/i.test(rate) && compoundingIn(rate) ? rate.replace(/%.*/, '%') : rate,
    String((/%.*[a-z]/i.test(rate) && compoundingIn(rate)) || compounding),
  ];
  return {
    fromSentence(sentence) {
      const [, when, what] = TIME_FIRST.exec(sentence) ?? [];
      const [, rate = what, from = when] = (when ? [] : RATE_FIRST.exec(sentence)) ?? [];
      if (!rate || !from) return undefined;
      // "In year 3" starts two years from now, and "after year 3" three.
      const years = termIn(from, 'year')?.years;
      const isDuring = /(from|starting|beginning|in) year/.test(sentence) && !/after|end of/.test(sentence);
      const start = years && isDuring ? years.minus(ONE) : years;
      const note = start && isDuring ? `Year ${years} starts ${start} years from now.` : '';
      return { ok: true, value: [cellsOf(timeCell(start ?? from), rate)], note };
    },
    help: 'Write it like “7% compounded monthly after 2 years”, or paste two columns: years, then rates.',
    roles: [...UNIT_ROLES, 'year-start', 'length', ...CALENDAR_ROLES, 'percent', 'decimal', 'compounding'],
    clock: { bare: 'year', units: ['year', 'half-year', 'quarter', 'month', 'length'] },
    guess(table, time) {
      const often = placed(table).find(
        (column) =>
          !time.layout[column.index] &&
          (/compound|frequen|^(c\/y|[mn])$/i.test(column.heading)
            ? !/rate|%/i.test(column.heading)
            : mostly(column, (cell) => !/\d/.test(cell) && compoundingIn(cell))),
      );
      const known = together(startsOf(table, time), sure(often ? { [often.index]: 'compounding' } : {}));
      return together(known, ratesOf(table, known.layout));
    },
    fromTable(table, layout) {
      const when = readTimes(table, layout);
      const [rates] = columnsAs(table, layout, ['percent', 'decimal']);
      const [often] = columnsAs(table, layout, ['compounding']);
      if (!when || !rates) return when ? refuse('Choose the column that holds the rates.') : NO_TIMES;
      const headed = compoundingIn(rates.heading);
      const lines = rates.cells.map((rate, line) => {
        const own = often?.cells[line];
        const percent = rates.role === 'decimal' ? asPercent(rate) : rate;
        return [
          cellsOf(timeCell(when.times[line] ?? ''), percent, own ? (compoundingIn(own) ?? own) : headed),
        ];
      });
      const source = often ?? (headed && rates);
      const compounding = source
        ? `compounding from ${columnName(table, source.index)}`
        : `compounded ${usualName} unless they say`;
      const says = [
        when.says,
        `rates from ${columnName(table, rates.index)}${rates.role === 'decimal' ? ', as decimals' : ''}`,
        compounding,
      ];
      return { ok: true, value: { lines, says } };
    },
    // A new rate takes the place of one that starts when it does.
    join(old, added) {
      const startOf = ([from = '']: Cells): number => {
        const time = readTime(from);
        return time.ok ? +time.value : Number.MAX_VALUE;
      };
      const kept = old.filter((row) => !added.some((other) => startOf(other) === startOf(row)));
      return [...kept, ...added].sort((a, b) => startOf(a) - startOf(b));
    },
  };
}
