import { type Decimal, trim } from '../../../engine/basics/decimal';
import { annualYield, compoundBalance, type PartRule, periodCount } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatCount, formatMoney, formatTerm } from '../../../numbers/format';
import { periodName } from '../../../kit/inputs/frequency';
import type { Step } from '../../../kit/example/outcome';
import { hasSimplePart, simplePartWorking } from '../../../kit/subjects/growth/part-period';
import { type OverTime } from '../../../kit/pictures/over-time';
import { working } from '../../../kit/example/wording';

/** It ends the names of an offer's inputs, results and formulas. */
export type Letter = 'a' | 'b';

interface Offer {
  letter: Letter;
  name: string;
  rate: Decimal;
  perYear: number;
  apy: Decimal;
  balance: Decimal;
  at: OverTime;
  /** It ends in a part period at simple interest. */
  isSplit: boolean;
}

interface Deposit {
  principal: Decimal;
  years: Decimal;
  part: PartRule;
}

export function workOffer(
  letter: Letter,
  rate: Decimal,
  perYear: number,
  { principal, years, part }: Deposit,
): Offer {
  const at: OverTime = (time) => compoundBalance(principal, rate, perYear, time, part);
  const isSplit = hasSimplePart(part, years, perYear);
  return {
    letter,
    name: letter.toUpperCase(),
    rate,
    perYear,
    apy: trim(annualYield(rate, perYear)),
    balance: at(years),
    at,
    isSplit,
  };
}

export function apyStep({ letter, name, perYear }: Offer): Step {
  return {
    title: `Find the APY of offer ${name}`,
    text: `Follow one ${currency.unit} for a year, ${perYear === 1 ? 'in a single period' : `through ${perYear} ${periodName(perYear)}s`}, then take the ${currency.unit} back out.`,
    formula: `apy-${letter}`,
  };
}

export function balanceStep(
  { letter, name, rate, perYear, isSplit }: Offer,
  years: Decimal,
): Step<`balance-${Letter}`> {
  const title = `Find the balance with offer ${name}`;
  if (isSplit)
    return {
      title,
      formula: `split-${letter}`,
      reaches: `balance-${letter}`,
      ...simplePartWorking(years, perYear),
    };
  const periods = periodCount(years, perYear);
  return {
    title,
    text: `Compound the deposit for ${formatCount(periods, periodName(perYear))}.`,
    formula: `balance-${letter}`,
    values: { base: working(rate.div(perYear).plus(1), 12), periods: working(periods, 6) },
  };
}

export function verdict(winner: Offer, loser: Offer, years: Decimal): string {
  if (winner.balance.eq(loser.balance))
    return winner.apy.eq(loser.apy)
      ? 'The APYs are equal, so neither offer wins.'
      : `Offer ${winner.name} has the higher APY, but here the two balances agree to the ${currency.cent}.`;
  const lead = `Offer ${winner.name} wins, by ${formatMoney(winner.balance.minus(loser.balance))} after ${formatTerm(years)}`;
  if (winner.apy.lte(loser.apy)) return `${lead}. Its APY is no higher: the part period decides it.`;
  return winner.rate.lt(loser.rate) ? `${lead}, although its nominal rate is lower.` : `${lead}.`;
}
