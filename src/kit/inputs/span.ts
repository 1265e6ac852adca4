import { Decimal, trim, ZERO } from '../../engine/basics/decimal';
import { type Span, yearsIn } from '../../engine/dates/span';
import { formatCount } from '../../numbers/format';
import { PER_YEAR, type TermUnit } from '../../numbers/periods';
import { isCalendarYear, readTerm, type Term } from '../../numbers/read-term';
import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import { working } from '../example/wording';
import type { Input, InputOptions } from './input';

const DAYS_IN: Partial<Record<TermUnit, number>> = { week: 7, day: 1 };

const counted = (count: number, unit: string): string => formatCount(new Decimal(count), unit);

/** "18 months", "100 days", "12 months 10 days". */
export function spanText({ months, days }: Span): string {
  return [months && counted(months, 'month'), (days || !months) && counted(days, 'day')]
    .filter(Boolean)
    .join(' ');
}

/** Undefined if it has a part of a month or of a day. */
export function wholeSpan({ parts }: Term): Span | undefined {
  let [months, days] = [ZERO, ZERO];
  for (const [count, unit] of parts) {
    const length = DAYS_IN[unit];
    if (length) days = days.plus(count.times(length));
    else months = months.plus(count.times(12 / PER_YEAR[unit]));
  }
  [months, days] = [trim(months), trim(days)];
  return months.isInteger() && days.isInteger()
    ? { months: months.toNumber(), days: days.toNumber() }
    : undefined;
}

interface SpanOptions extends InputOptions {
  mostYears: number;
  /** The refusal of no time at all. Without it, that is allowed. */
  whenZero?: string;
}

/** Calendar months or days, typed as any term is, and linked as "18m" or "100d". */
export function spanInput({ mostYears, whenZero, ...options }: SpanOptions): Input<Span> {
  const range = { min: '0', max: String(mostYears) };

  function readExactly(text: string): Reading<Span> {
    const term = readTerm(text, range);
    if (!term.ok) return term;
    const value = wholeSpan(term.value);
    if (!value) {
      const near = (unit: TermUnit): string =>
        formatCount(term.value.years.times(PER_YEAR[unit]).round(), unit);
      const instead = [near('month'), near('day')];
      return {
        ...refuse(`A bank counts whole months or days, like ${instead.join(' or ')}.`, true),
        instead,
      };
    }
    if (whenZero && !value.months && !value.days) return refuse(whenZero, true);
    return { ok: true, value };
  }

  return {
    ...options,
    kind: 'span',
    read(text) {
      const reading = readExactly(text);
      if (reading.ok || reading.instead || isCalendarYear(text)) return reading;
      // "180" is too many years, but may be on its way to "180 days".
      const instead = ['days', 'months']
        .map((unit) => `${text.trim()} ${unit}`)
        .filter((each) => readExactly(each).ok);
      return instead.length ? { ...reading, unfinished: true, instead } : reading;
    },
    show: spanText,
    write: ({ months, days }) => (months ? `${months}m` : '') + (days || !months ? `${days}d` : ''),
    inFormula(span) {
      if (span.months && span.days) return working(yearsIn(span));
      return span.months ? `(${span.months}/12)` : `(${span.days}/365)`;
    },
    nudge(span, steps) {
      const unit = span.days || !span.months ? 'days' : 'months';
      const moved = spanText({ ...span, [unit]: Math.max(span[unit] + steps, 0) });
      return readExactly(moved).ok ? moved : spanText(span);
    },
    units: (text) => ['', /[a-z]/i.test(text) ? '' : text.trim() === '1' ? ' year' : ' years'],
  };
}
