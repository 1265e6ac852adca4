import { Decimal, trim } from '../../engine/basics/decimal';
import { formatCount, formatNumber, formatTerm } from '../../numbers/format';
import { takePeriod } from '../../numbers/periods';
import type { Range } from '../../numbers/range';
import { readNumber } from '../../numbers/read-number';
import { isCalendarYear } from '../../numbers/read-term';
import { readYears } from '../../numbers/read-years';
import type { Texts } from '../inputs/input';
import type { Definition } from './definition';
import { type Fix, timesAYear, valueIn } from './fix';

const ANY: Range = { min: '0', max: '100000' };

const COUNTED =
  /^(?:n ?= ?)?(.+?) ?(payment|instal+ment|deposit|coupon|withdrawal|versement|paiement|p[eé]riod)e?s?\.?$/;

/** The choices that say how often the example pays, and then how often it compounds. */
function schedulesOf({ inputs }: Definition): string[] {
  const paying = Object.values(inputs).flatMap(({ repeats }) => repeats ?? []);
  return [...paying, 'frequency'].filter((name) => name in inputs);
}

/** "8 payments" or "60 monthly payments", where a length of time belongs. */
function countFixes(definition: Definition, texts: Texts, name: string, typed: string): Fix[] {
  const [, words = '', noun = ''] = COUNTED.exec(typed) ?? [];
  const [digits, period] = takePeriod(words);
  const count = readNumber(digits, ANY);
  if (!count.ok) return [];
  const isPeriods = noun.endsWith('riod');
  const all = schedulesOf(definition);
  const schedules = isPeriods ? all : all.slice(0, 1);
  // An example with no such choice works in half-years.
  const own = schedules.length ? schedules.map((each) => timesAYear(texts[each] ?? '')) : [2];
  const [choice = ''] = isPeriods ? all.slice(-1) : all;

  return [...new Set(period ? [Number(period.perYear)] : own)].filter(Boolean).map((perYear) => {
    const years = count.value.div(perYear);
    const text = formatTerm(years);
    const exact = readYears(text, ANY);
    const [option] = own.includes(perYear)
      ? []
      : (definition.inputs[choice]?.options?.find(([value]) => timesAYear(value) === perYear) ?? []);
    return {
      label: `Use ${text}: ${formatCount(count.value, isPeriods ? 'period' : 'payment')} at ${perYear} a year`,
      changes: {
        [name]: exact.ok && trim(exact.value).eq(trim(years)) ? text : years.toFixed(),
        ...(option && { [choice]: option }),
      },
    };
  });
}

/** "2035" or "until 2035". */
function calendarYearFixes(name: string, typed: string, thisYear: number): Fix[] {
  const year = typed.replace(/^(in|until|till|to|by|since|from|due|matures( in)?) /, '');
  if (!isCalendarYear(year) || Number(year) === thisYear) return [];
  const text = formatCount(new Decimal(year).minus(thisYear).abs(), 'year');
  const ends = [Number(year), thisYear].sort();
  return [{ label: `Use ${text}, from ${ends.join(' to ')}`, changes: { [name]: text } }];
}

/** Other ways to say how long, as the length of time that the field takes. */
export function termFixes(
  definition: Definition,
  texts: Texts,
  name: string,
  isTaken: boolean,
  thisYear: number,
): Fix[] {
  const typed = (texts[name] ?? '').trim().toLowerCase();
  // A time that counts from a date does not start today.
  if (/^(today|now|immediately)$/.test(typed) && !definition.inputs[name]?.countsFrom)
    return [{ label: 'Use 0 years', changes: { [name]: '0' } }];
  // A bare number that was taken as years is here only because it is in doubt.
  if (isTaken && Number(typed) > 0)
    return ['day', 'month'].map((unit) => {
      const text = formatCount(new Decimal(Number(typed)), unit);
      return { label: `Use ${text}`, changes: { [name]: text } };
    });
  return [...countFixes(definition, texts, name, typed), ...calendarYearFixes(name, typed, thisYear)];
}

/** "5 years", where a count of payments belongs. */
export function paymentCountFixes(definition: Definition, texts: Texts, name: string): Fix[] {
  const typed = texts[name] ?? '';
  const years = readYears(typed, ANY);
  const perYear = timesAYear(String(valueIn(definition, texts, definition.inputs[name]?.countedBy)));
  if (!years.ok || !perYear || !/[a-z]/i.test(typed)) return [];
  const count = trim(years.value.times(perYear));
  const label = `Use ${formatNumber(count, 4)}: ${formatTerm(years.value)} at ${perYear} a year`;
  return [{ label, changes: { [name]: count.toFixed() } }];
}
