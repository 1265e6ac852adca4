import type { Balanced } from '../../../engine/time-value/five-keys';
import { timeNeeded } from '../../../engine/time-value/time-value-years';
import type { Step } from '../../../kit/example/outcome';
import { type Key, KEY_NAMES } from '../../../kit/subjects/time-value/key-names';
import {
  annuityStep,
  factorValues,
  periodRateStep,
  yearlyRateStep,
} from '../../../kit/subjects/time-value/steps';
import { workingMoney } from '../../../kit/example/wording';
import { currency } from '../../../numbers/currency';

type KeysStep = Step<'answer' | 'period-rate'>;

const growthStep = (): Step => ({
  title: 'Work out the growth factor',
  text: `F is what one ${currency.unit} becomes in N periods, so dividing FV by it gives FV’s worth at the start.`,
  formula: 'growth',
});

function forAmount(balanced: Balanced, unknown: Key): KeysStep[] {
  const hasPayments = unknown === 'pmt' || !balanced.payment.isZero();
  return [
    periodRateStep(balanced),
    growthStep(),
    ...(hasPayments ? [annuityStep(balanced.factors)] : []),
    {
      title: `Solve for ${KEY_NAMES[unknown]}`,
      text: `At the start, ${hasPayments ? 'the three amounts are worth PV, PMT × a and FV/F' : 'the two amounts are worth PV and FV/F'}, and these must add up to 0. Rearrange that.`,
      formula: hasPayments ? unknown : `${unknown}-alone`,
      reaches: 'answer',
    },
  ];
}

function forPeriods(balanced: Balanced): KeysStep[] {
  const solving = (formula: string, text: string): KeysStep => ({
    title: 'Solve for N',
    text,
    formula,
    reaches: 'answer',
  });
  if (balanced.years.isZero()) return [solving('n-none', 'PV and FV cancel already, so no time is needed.')];
  if (balanced.rate.isZero())
    return [solving('n-flat', 'At 0% only the payments count, so divide what is missing by one of them.')];
  const growth = 'Find the growth you need';
  const needed = balanced.payment.isZero()
    ? [{ title: growth, text: `Each ${currency.unit} of PV must become this much.`, formula: 'needed-alone' }]
    : [
        {
          title: 'Turn the payments into a lump sum',
          text: 'K is the sum whose interest would make the payments, so the balance plus K grows like a single amount.',
          formula: `offset-${balanced.timing}`,
        },
        {
          title: growth,
          text: 'Compare that single amount at the end with the same at the start.',
          formula: 'needed',
        },
      ];
  return [
    periodRateStep(balanced),
    ...needed,
    solving('n', 'N is in the exponent, and a logarithm brings it down.'),
  ];
}

function forRate(balanced: Balanced): KeysStep[] {
  const title = 'Find the rate for one period';
  if (balanced.payment.isZero())
    return [
      {
        title,
        text: 'With no payments, PV grows into FV, and a root undoes the power.',
        formula: 'root',
        reaches: 'period-rate',
      },
      yearlyRateStep(balanced),
    ];
  const second = balanced.otherRate
    ? ' The money changes direction twice, so a second rate fits too; these steps follow the first.'
    : balanced.turnsTwice
      ? ' The money changes direction twice, but no other rate from −50% to 100% fits.'
      : '';
  return [
    {
      title,
      text: `The rate is inside both factors below, so no rearranging frees it. Close in from both sides until the amounts balance.${second}`,
      formula: 'search',
      reaches: 'period-rate',
    },
    growthStep(),
    annuityStep(balanced.factors),
    {
      title: 'Check it',
      text: 'At that rate, PMT and FV are worth just enough to cancel PV.',
      formula: 'check',
    },
    yearlyRateStep(balanced),
  ];
}

export function stepsOf(balanced: Balanced, unknown: Key): KeysStep[] {
  const values = {
    ...factorValues(balanced.factors),
    K: unknown === 'n' ? workingMoney(timeNeeded(balanced, balanced).offset) : undefined,
  };
  const steps =
    unknown === 'n'
      ? forPeriods(balanced)
      : unknown === 'iy'
        ? forRate(balanced)
        : forAmount(balanced, unknown);
  return steps.map((step) => ({ ...step, values }));
}
