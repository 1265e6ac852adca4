import { Decimal, ONE } from '../../engine/basics/decimal';
import { currency } from '../../numbers/currency';
import { formatAmount, formatCount, formatTerm, formatUnsigned, wholeUnits } from '../../numbers/format';
import { PER_YEAR } from '../../numbers/periods';
import type { Range } from '../../numbers/range';
import { readMoney } from '../../numbers/read-money';
import { type PercentOptions, readPercent } from '../../numbers/read-percent';
import { isCalendarYear, readTerm } from '../../numbers/read-term';
import { readYears } from '../../numbers/read-years';
import { working } from '../example/wording';
import type { Input, InputOptions } from './input';

export interface AmountOptions extends InputOptions, Partial<Range> {
  /** What an arrow key adds, in the units typed. */
  step?: number;
}

function stepWithin(value: Decimal, steps: number, step: number | Decimal, { min, max }: Range): Decimal {
  return value.plus(new Decimal(step).times(steps)).clamp(min, max);
}

/** The currency's sign, unless the text has one of its own. */
export const moneyUnits = (text: string): [string, string] =>
  /^[-−\d\s.,'’]*[kmb]?$/i.test(text) ? currency.sign : ['', ''];

export function moneyInput({
  min = '0',
  max = '1000000000000',
  step = 100,
  ...options
}: AmountOptions): Input<Decimal> {
  return {
    ...options,
    kind: 'money',
    keypad: !min.startsWith('-'),
    read: (text) => readMoney(text, { min, max }),
    show: formatUnsigned,
    write: (value) => value.toFixed(),
    inFormula: formatAmount,
    nudge: (value, steps) => formatUnsigned(stepWithin(value, steps, step, { min, max })),
    units: moneyUnits,
  };
}

/** Typed and linked in percent; the value is a fraction. */
export function percentInput({
  min = '-50',
  max = '100',
  step = 0.25,
  ...options
}: AmountOptions & PercentOptions): Input<Decimal> {
  const write = (value: Decimal): string => value.times(100).toFixed();
  return {
    ...options,
    kind: 'percent',
    keypad: !min.startsWith('-'),
    read(text) {
      const reading = readPercent(text, { min, max }, options);
      return reading.ok ? { ...reading, value: reading.value.div(100) } : reading;
    },
    show: write,
    write,
    inFormula: (value) => working(value, 12),
    nudge: (value, steps) =>
      stepWithin(value.times(100), steps, step, { min, max }).toDecimalPlaces(10).toFixed(),
    units: (text) => ['', /[%％a-z]/i.test(text) ? '' : '%'],
  };
}

export function taxInput(options: AmountOptions): Input<Decimal> {
  return percentInput({
    min: '0',
    max: '99',
    step: 1,
    quotes: { nominal: {}, apy: {} },
    compounding: false,
    ...options,
  });
}

export function yearsInput({ min = '0', max = '100', step = 1, ...options }: AmountOptions): Input<Decimal> {
  const write = (value: Decimal): string => value.toFixed();
  const show = (value: Decimal): string => (wholeUnits(value) ? formatTerm(value) : write(value));
  return {
    ...options,
    kind: 'years',
    read(text) {
      const reading = readYears(text, { min, max });
      if (reading.ok || isCalendarYear(text)) return reading;
      // "120" is too many years, but may be on its way to "120 months".
      const withUnits = ['months', 'days'].map((unit) => `${text.trim()} ${unit}`);
      const instead = withUnits.filter((each) => readYears(each, { min, max }).ok);
      return instead.length ? { ...reading, unfinished: true, instead } : reading;
    },
    show,
    write,
    inFormula(value) {
      const [count, unit] = wholeUnits(value) ?? [];
      return unit ? `(${count}/${PER_YEAR[unit]})` : working(value, 6);
    },
    // A term steps in the last unit typed: "100 days" goes to "101 days".
    nudge(value, steps, text = '') {
      const term = readTerm(text, { min, max });
      const unit = (term.ok && term.value.parts.at(-1)?.[1]) || 'year';
      if (unit === 'year') return write(stepWithin(value.toDecimalPlaces(4), steps, step, { min, max }));
      const count = stepWithin(value, steps, ONE.div(PER_YEAR[unit]), { min, max }).times(PER_YEAR[unit]);
      return formatCount(count, unit);
    },
    units: (text) => ['', /[a-z]/i.test(text) ? '' : text.trim() === '1' ? ' year' : ' years'],
  };
}
