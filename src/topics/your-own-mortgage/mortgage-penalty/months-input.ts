import { type Decimal, trim } from '../../../engine/basics/decimal';
import { formatCount } from '../../../numbers/format';
import { readTerm } from '../../../numbers/read-term';
import type { Input } from '../../../kit/inputs/input';
import { numberInput } from '../../../kit/inputs/numbers';

const MOST_YEARS = 50;

/** A bare number is months, and "2 years 6 months" is read as any term is. */
export const monthsInput: Input<Decimal> = {
  ...numberInput({
    label: 'Months left',
    initial: '30',
    symbol: 't',
    slider: [1, 60, 1],
    min: '0',
    max: String(MOST_YEARS * 12),
  }),
  keypad: false,
  read(text) {
    const term = readTerm(text, { min: '0', max: String(MOST_YEARS) }, 'month');
    if (!term.ok) return term;
    const value = trim(term.value.years.times(12));
    // Days and weeks are counted by a rule, which the note shows.
    return !term.note
      ? { ok: true, value }
      : { ok: true, value, note: `Read as ${formatCount(value, 'month')}.` };
  },
  units: (text) => ['', /[a-z]/i.test(text) ? '' : text.trim() === '1' ? ' month' : ' months'],
};
