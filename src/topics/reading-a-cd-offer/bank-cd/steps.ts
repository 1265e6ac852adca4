import { type BankCd, type CdOffer, periodsBy } from '../../../engine/savings/bank-cd';
import { Decimal } from '../../../engine/basics/decimal';
import { formatCount, formatMoney } from '../../../numbers/format';
import { formatDate } from '../../../numbers/format-date';
import { frequencyName, periodName } from '../../../kit/inputs/frequency';
import { spanText } from '../../../kit/inputs/span';
import type { Step } from '../../../kit/example/outcome';
import { interestStep } from '../../../kit/subjects/growth/steps';
import { working, workingMoney } from '../../../kit/example/wording';
import { dateOfDay, dayCount } from './wording';

type CdStep = Step<'balance' | 'interest' | 'held-value' | 'nominal-rate' | 'cash-out'>;

function growthStep(title: string, prefix: '' | 'early-', offer: CdOffer, cd: BankCd, day: number): CdStep {
  const { periods, leftOver } = periodsBy(offer, day);
  const dates = `From ${formatDate(offer.opened)} to ${dateOfDay(offer, day)} is ${dayCount(day)}`;
  const values = {
    apy: working(offer.rate, 12),
    days: String(day),
    periods: String(periods),
    'days-over': String(leftOver),
    grown: formatMoney(cd.valueOn(day)),
  };
  const reaches = prefix ? 'held-value' : 'balance';
  const step = (formula: string, text: string): CdStep => ({
    title,
    text,
    formula: prefix + formula,
    values,
    reaches,
  });
  if (offer.quoted === 'apy') return step('by-apy', `${dates}, and an APY is the growth in 365 days.`);
  if (offer.frequency === 365) return step('by-periods', `${dates}, and each is a period.`);
  const whole = formatCount(new Decimal(periods), `whole ${periodName(offer.frequency)}`);
  return leftOver
    ? step('by-periods-and-days', `${dates}: ${whole}, and ${dayCount(leftOver)} over at simple interest.`)
    : step('by-periods', `${dates}, which is ${whole}.`);
}

export function maturitySteps(offer: CdOffer, cd: BankCd): CdStep[] {
  const workedBack: CdStep = {
    title: 'Work the APY back',
    text: 'Stretch or shrink the growth to 365 days. This is the figure to compare between offers.',
    formula: 'apy',
  };
  return [
    growthStep('Grow the deposit to maturity', '', offer, cd, cd.days),
    interestStep(cd.balance.minus(offer.principal)),
    ...(offer.principal.isZero() ? [] : [workedBack]),
  ];
}

export function leavingSteps(offer: CdOffer, cd: BankCd, day: number, breakEven?: Decimal): CdStep[] {
  const r = working(cd.nominal, 12);
  const isWipedOut = cd.penalty.gt(cd.valueOn(day));
  const nominal: CdStep = {
    title: 'Find the rate behind the APY',
    text: `A penalty uses the rate before compounding: the one that gives this APY when compounded ${frequencyName(offer.frequency)}.`,
    formula: 'nominal',
    reaches: 'nominal-rate',
    values: { r, apy: working(offer.rate, 12) },
  };
  const catchUp: CdStep = {
    title: 'Find the rate that breaks even',
    text: `A new CD has ${dayCount(cd.days - day)} to grow that cash to what this one would have paid.`,
    formula: 'break-even',
    values: { 'days-left': String(cd.days - day) },
  };
  return [
    growthStep('Find the value on the day you leave', 'early-', offer, cd, day),
    ...(offer.quoted === 'apy' ? [nominal] : []),
    {
      title: 'Estimate the penalty',
      text: `Take simple interest on the deposit for ${spanText(offer.forfeit)}, ${cd.forfeited.lt(0) ? 'but never less than nothing' : 'whether or not it has been earned yet'}.`,
      formula: 'penalty',
      values: { r, unrounded: workingMoney(cd.forfeited) },
    },
    {
      title: 'Take it off',
      text: isWipedOut
        ? 'The penalty is more than the CD holds, so nothing is left.'
        : 'What is left is the cash you leave with.',
      formula: isWipedOut ? 'wiped-out' : 'cash-out',
      reaches: 'cash-out',
    },
    ...(breakEven ? [catchUp] : []),
  ];
}
