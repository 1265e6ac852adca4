import type { RateFrom } from '../../../engine/time-value/rate-path';
import { formatPercent } from '../../../numbers/format';
import { percentInput } from '../../../kit/inputs/amounts';
import { anyFrequencyInput } from '../../../kit/inputs/coursework';
import { frequencyName } from '../../../kit/inputs/frequency';
import type { Cells } from '../../../kit/inputs/rows/row-text';
import { fault, fromCells, rowsInput } from '../../../kit/inputs/rows/rows-input';
import { onceEach } from './once-each';
import { exactText, readTime, spanInWords, timeText, yearAfter } from './times';

// A rate's cells are from:percent:frequency.

export const percentCell = percentInput({ label: 'Yearly rate', initial: '6' });
export const frequencyCell = anyFrequencyInput();

/** "6% compounded semiannually" */
export function rateInWords({ rate, frequency }: RateFrom): string {
  return `${formatPercent(rate, 10)} compounded ${frequencyName(frequency)}`;
}

export const ratesInput = rowsInput<RateFrom>(
  { label: 'Rates', initial: '0:6:2' },
  {
    width: 3,
    read: ([from = '', rate = '', frequency = frequencyCell.initial]) =>
      fromCells(
        [readTime(from), percentCell.read(rate), frequencyCell.read(frequency)],
        (from, rate, frequency) => ({
          from,
          rate,
          frequency,
        }),
      ),
    write: ({ from, rate, frequency }) => [exactText(from), percentCell.write(rate), String(frequency)],
    show: ({ from, rate, frequency }) => [timeText(from), percentCell.show(rate), String(frequency)],
    inWords: onceEach(
      (rate) =>
        `${rate.from.isZero() ? 'Money' : `From ${spanInWords(rate.from)}, it`} earns ${rateInWords(rate)}`,
    ),
    clash({ from }, earlier, index) {
      if (!index) return from.isZero() ? undefined : fault(0, 'The first rate must start at 0.');
      const isTaken = earlier.some((other) => other.from.eq(from));
      return isTaken ? fault(0, 'Another rate already starts then.', true) : undefined;
    },
    whenEmpty: 'Add a rate that starts at 0.',
  },
);

/** The last rate again, a year later. */
export function nextRate(rates: RateFrom[]): Cells {
  const last = rates.at(-1);
  if (!last) return ['0', percentCell.initial, frequencyCell.initial];
  return [yearAfter(rates.map(({ from }) => from)), ...ratesInput.row.show(last).slice(1)];
}
