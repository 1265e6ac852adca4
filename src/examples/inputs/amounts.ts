import { Decimal } from '../../engine/decimal';
import { formatAmount } from '../../numbers/format';
import type { Range } from '../../numbers/range';
import { readMoney } from '../../numbers/read-money';
import { readPercent } from '../../numbers/read-percent';
import { readYears } from '../../numbers/read-years';
import { working } from '../shared/wording';
import type { Input, InputOptions } from './input';

export interface AmountOptions extends InputOptions, Partial<Range> {
  /** What an arrow key adds, in the units typed. */
  step?: number;
}

function stepWithin(value: Decimal, steps: number, step: number, { min, max }: Range): Decimal {
  return value.plus(new Decimal(step).times(steps)).clamp(min, max);
}

export function moneyInput({
  min = '0',
  max = '1000000000000',
  step = 100,
  ...options
}: AmountOptions): Input<Decimal> {
  const show = (value: Decimal): string => formatAmount(value).replace('$', '');
  return {
    ...options,
    kind: 'money',
    read: (text) => readMoney(text, { min, max }),
    show,
    write: (value) => value.toFixed(),
    inFormula: formatAmount,
    nudge: (value, steps) => show(stepWithin(value, steps, step, { min, max })),
    units: (text) => [/\p{Sc}|[a-zA-Z]{3}/u.test(text) ? '' : '$', ''],
  };
}

/** Typed and linked in percent; the value is a fraction. */
export function percentInput({
  min = '-50',
  max = '100',
  step = 0.25,
  ...options
}: AmountOptions): Input<Decimal> {
  const write = (value: Decimal): string => value.times(100).toFixed();
  return {
    ...options,
    kind: 'percent',
    signed: min.startsWith('-'),
    read(text) {
      const reading = readPercent(text, { min, max });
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
  return percentInput({ min: '0', max: '99', step: 1, ...options });
}

export function yearsInput({ min = '0', max = '100', step = 1, ...options }: AmountOptions): Input<Decimal> {
  const write = (value: Decimal): string => value.toFixed();
  return {
    ...options,
    kind: 'years',
    read(text) {
      const reading = readYears(text, { min, max });
      // "120" is too many years, but may be on its way to "120 months".
      return !reading.ok && readYears(`${text} months`, { min, max }).ok
        ? { ...reading, unfinished: true }
        : reading;
    },
    show: write,
    write,
    inFormula: (value) => working(value, 6),
    nudge: (value, steps) => write(stepWithin(value.toDecimalPlaces(4), steps, step, { min, max })),
    units: (text) => ['', /[a-z]/i.test(text) ? '' : text.trim() === '1' ? ' year' : ' years'],
  };
}
