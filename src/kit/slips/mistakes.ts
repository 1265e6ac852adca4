import type { Decimal } from '../../engine/basics/decimal';
import { formatPercent } from '../../numbers/format';
import { periodName } from '../inputs/frequency';
import type { Mistake } from './slip';

// The mistakes that are made in more than one topic. An example adds the figure and the step:
// { ...rateNotHalved(rate), value, step: 'periodic-rate' }. Throughout, `n` is the periods in a year.

/** The whole year's rate used for one period, whatever the example calls that rate. */
export const wholeYearRate = (name: string, advice: string): Mistake => ({
  id: 'rate-not-halved',
  name,
  advice,
});

export const rateNotHalved = (rate: Decimal, n = 2): Mistake =>
  wholeYearRate(
    n === 2 ? 'Rate not halved' : `Rate not divided by ${n}`,
    `That pays the whole ${formatPercent(rate)} every ${periodName(n)}. It is a yearly rate, so divide it by ${n} first.`,
  );

export const YIELD_NOT_HALVED = wholeYearRate(
  'Yield not halved',
  'That discounts each half-year at the whole year’s yield. Halve it first.',
);

export const couponNotHalved = (coupon: Decimal): Mistake => ({
  id: 'coupon-not-halved',
  name: 'Coupon rate not halved',
  advice: `${formatPercent(coupon)} of the face value is a whole year’s interest. Each coupon is half of it.`,
});

/** The years used as the number of periods, whatever the example counts in a period. */
export const yearsForPeriods = (name: string, advice: string): Mistake => ({
  id: 'periods-not-doubled',
  name,
  advice,
});

export const periodsNotDoubled = (n = 2): Mistake =>
  yearsForPeriods(
    n === 2 ? 'Periods not doubled' : `Years not multiplied by ${n}`,
    `That uses the number of years as the exponent. The exponent counts ${periodName(n)}s, and each year has ${n}.`,
  );

export const ONE_COUPON_A_YEAR = yearsForPeriods(
  'Periods not doubled',
  'That counts one period a year. There are two, each with its own coupon.',
);

export const exponentAdded = (n = 2): Mistake => ({
  id: 'exponent-added',
  name: `Exponent ${n} + t`,
  advice: `That adds ${n} to the years. Every year has ${n} ${periodName(n)}s, so multiply instead.`,
});

export const monthsAsPeriods = (advice: string): Mistake => ({
  id: 'months-as-periods',
  name: 'Months counted as periods',
  advice,
});

export const multipliedNotRaised = (advice: string): Mistake => ({
  id: 'multiplied-not-raised',
  name: 'Multiplied by the exponent',
  advice,
});

export const percentTwice = (rate: Decimal): Mistake => ({
  id: 'percent-twice',
  name: 'Rate divided by 100 twice',
  advice: `${formatPercent(rate)} as a decimal is ${rate.toFixed()}. That answer divides it by 100 again, as a calculator’s % key would.`,
});

export const apyAsNominal = (advice: string): Mistake => ({
  id: 'apy-as-nominal',
  name: 'APY used as the nominal rate',
  advice,
});

export const compoundedYearly = (n = 2): Mistake => ({
  id: 'compounded-yearly',
  name: 'Compounded yearly',
  advice: `That adds interest once a year. Here it is added every ${periodName(n)}: divide the rate by ${n}, and multiply the years by ${n}.`,
});

export const simpleInterest = (n = 2): Mistake => ({
  id: 'simple-interest',
  name: 'Simple interest',
  advice: `That figures interest on the starting amount alone. Each ${periodName(n)}’s interest joins the balance and earns interest too.`,
});

// In finding a rate.

export const GAIN_SHARED_EVENLY: Mistake = {
  ...simpleInterest(),
  advice: 'That shares the gain evenly among the years. With compounding, a lower rate gets there.',
};

export const yearlyRoot = (n = 2): Mistake => ({
  ...compoundedYearly(n),
  advice: `That is the rate compounded once a year. Take the root for ${periodName(n)}s, and ${n === 2 ? 'double the result' : `multiply the result by ${n}`}.`,
});

export const rateForOnePeriod = (n = 2): Mistake => ({
  id: 'one-period',
  name: 'Rate for one period',
  advice: `That is the rate for one ${periodName(n)}. A nominal rate is quoted by the year, so multiply by ${n}.`,
});

// Another figure given than the one asked for.

export const INTEREST_FOR_BALANCE: Mistake = {
  id: 'interest-for-balance',
  name: 'Interest given for the balance',
  advice: 'That is the interest alone. The question asks for the whole amount, with what you started with.',
};

export const BALANCE_FOR_INTEREST: Mistake = {
  id: 'balance-for-interest',
  name: 'Balance given for the interest',
  advice: 'That is the whole balance. The question asks for the interest, so take away the starting amount.',
};

export const BALANCE_FOR_GAP: Mistake = {
  id: 'balance-for-gap',
  name: 'Balance given for the gap',
  advice: 'That is the larger balance, whole. Take the other one away from it.',
};

// Bonds with coupons.

export const FACE_LEFT_OUT: Mistake = {
  id: 'face-left-out',
  name: 'Face value left out',
  advice: 'That counts only what came from the coupons. The face value comes back at maturity too.',
};

export const CURRENT_YIELD_GIVEN: Mistake = {
  id: 'current-yield',
  name: 'Current yield given',
  advice:
    'That is a year’s coupons over the price. The yield also counts the gap between the price and what is repaid.',
};

export const HALF_YEAR_YIELD: Mistake = {
  ...rateForOnePeriod(),
  name: 'Not doubled',
  advice: 'That is the yield for one half-year. A bond’s yield is quoted as twice that.',
};

// Cashing in early, and savings bonds.

/** The penalty for leaving early not taken off, whatever form it has. */
export const penaltyLeftOut = (advice: string): Mistake => ({
  id: 'no-penalty',
  name: 'Penalty left out',
  advice,
});

export const LATEST_MONTHS_COUNTED = penaltyLeftOut(
  'That counts every month held. Before five years, the latest three do not count.',
);

/** `unit` is as it is printed: "$12.50". */
export const unitSkipped = (unit: string): Mistake => ({
  id: 'no-unit',
  name: `The ${unit} unit skipped`,
  // eslint-disable-next-line local/no-hard-coded-money -- Savings bonds keep dollars.
  advice: `That grows the whole amount at once. The Treasury rounds a ${unit} unit to the cent each half-year, and only then scales up.`,
});
