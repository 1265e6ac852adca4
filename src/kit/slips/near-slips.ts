import { Decimal, ONE, roundHalfUp } from '../../engine/basics/decimal';
import { type Frequency, growthFactor } from '../../engine/growth/growth';
import { growthAt } from '../../engine/growth/per-period';
import { frequencyName, periodName } from '../inputs/frequency';
import { formatCount } from '../../numbers/format';
import type { Slip, StepName } from './slip';
import type { Growth } from './growth-slips';

// Slips that land near the answer for some numbers and on it for others, so they are all optional.

const FREQUENCIES = [2, 4, 12, 365, 'continuous'] as const;

/** `answerAt` answers the question for another frequency than its own `n`. */
export function frequencySlips(
  n: Frequency,
  answerAt: (other: Frequency) => Decimal,
  step?: StepName,
): Slip[] {
  const own = n === 'continuous' ? 'continuously' : `every ${periodName(n)}, so n = ${n}`;
  const slips = FREQUENCIES.filter((other) => other !== n).map((other) => ({
    id: `compounded-${frequencyName(other)}`,
    name: `Compounded ${frequencyName(other)}`,
    advice: `That adds interest ${other === 'continuous' ? 'continuously' : other === 2 ? 'twice a year' : `${other} times a year`}. Here it is added ${own}.`,
    value: answerAt(other),
    step,
    optional: true,
  }));
  if (n !== 2 && n !== 4) return slips;
  const months = 12 / n;
  const monthsForTimes = {
    id: 'months-for-frequency',
    name: `A ${periodName(n)} taken as ${months} a year`,
    advice: `That adds interest ${months} times a year. A ${periodName(n)} is ${months} months long, so a year has ${n} of them.`,
    value: answerAt(months),
    step,
    optional: true,
  };
  return [...slips, monthsForTimes];
}

/** Rounded or cut off, at two to five places. */
function roundedRateSlips({ principal, rate, years, frequency: n = 2 }: Growth): Slip[] {
  const exact = rate.div(n);
  const shortened = [2, 3, 4, 5]
    .flatMap((places) => [roundHalfUp(exact, places), exact.toDecimalPlaces(places, Decimal.ROUND_DOWN)])
    .filter(
      (short, index, all) =>
        !short.eq(exact) && !short.isZero() && all.findIndex((each) => each.eq(short)) === index,
    );
  return shortened.map((short) => ({
    id: 'rate-rounded',
    name: 'Rate for one period rounded',
    advice: `That uses ${short.toFixed()} as the rate for one ${periodName(n)}. The digits dropped are lost again in every period, so keep them all.`,
    value: principal.times(growthAt(short, years.times(n))),
    step: 'periodic-rate',
    optional: true,
  }));
}

/** The balance after `misread` years, in place of the question's own. */
export function spanSlip(
  terms: Growth,
  misread: Decimal,
  name: string,
  advice: string,
  id = 'span-misread',
): Slip {
  const { principal, rate, frequency = 2 } = terms;
  const value = principal.times(growthFactor(rate, frequency, misread));
  return { id, name, advice, value, step: 'periods', optional: true };
}

/** A year out, or one of its `n` periods out. `answerFor` answers the question for the time as it was misread. */
export function timeSlips(
  years: Decimal,
  n: number,
  answerFor: (misread: Decimal) => Decimal,
  step?: StepName,
): Slip[] {
  const out = (gap: Decimal, unit: string): Slip[] =>
    [years.plus(gap), years.minus(gap)]
      .filter((misread) => misread.gt(0))
      .map((misread) => ({
        id: 'span-misread',
        name: 'Time miscounted',
        advice: `That runs for ${formatCount(misread.times(n), periodName(n))}, which is one ${unit} too ${misread.gt(years) ? 'many' : 'few'}. Count the time again from the question.`,
        value: answerFor(misread),
        step,
        optional: true,
      }));
  return [...out(ONE, 'year'), ...(n > 1 ? out(ONE.div(n), periodName(n)) : [])];
}

export function nearSlips(terms: Growth): Slip[] {
  const { principal, rate, years, frequency: n = 2 } = terms;
  return [
    ...frequencySlips(n, (other) => principal.times(growthFactor(rate, other, years)), 'periodic-rate'),
    ...timeSlips(years, n, (misread) => principal.times(growthFactor(rate, n, misread)), 'periods'),
    ...roundedRateSlips(terms),
  ];
}
