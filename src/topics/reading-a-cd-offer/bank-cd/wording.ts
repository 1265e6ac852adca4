import type { BankCd, CdOffer } from '../../../engine/savings/bank-cd';
import { daysInMonth } from '../../../engine/dates/calendar';
import { addDays } from '../../../engine/dates/dates';
import { Decimal } from '../../../engine/basics/decimal';
import { formatCount, formatMoney } from '../../../numbers/format';
import { formatDate } from '../../../numbers/format-date';
import { periodName } from '../../../kit/inputs/frequency';
import { bySign } from '../../../kit/example/wording';

export const dayCount = (days: number): string => formatCount(new Decimal(days), 'day');

export const dateOfDay = ({ opened }: CdOffer, day: number): string => formatDate(addDays(opened, day));

export function againstDeposit(gain: Decimal): string {
  const size = formatMoney(gain.abs());
  return `${bySign(gain, `${size} more than`, 'just what', `${size} less than`)} you put in`;
}

/** When leaving would return less than the deposit. */
export function depositWarning(offer: CdOffer, cd: BankCd, safeFrom?: number): string {
  if (safeFrom === 0) return 'Whenever you leave, you get the whole deposit back.';
  if (cd.nominal.lt(0))
    return 'At a negative rate there is no interest to forfeit, but the deposit itself shrinks.';
  if (safeFrom === undefined)
    return 'The penalty is more than the CD earns before it matures, so leaving on any earlier day eats into the deposit.';
  return `Before ${dateOfDay(offer, safeFrom)}, which is ${dayCount(safeFrom)} in, the interest has not yet outgrown the penalty, so leaving can eat into the deposit.`;
}

function growthRule({ quoted, frequency }: CdOffer): string {
  if (quoted === 'apy')
    return 'An APY is earned as it stands, for the actual days over 365, so the compounding changes only the penalty.';
  if (frequency === 365) return 'Each day earns 1/365 of the rate.';
  return `Each whole calendar ${periodName(frequency)} earns its share of the rate, and days left over earn simple interest on a 365-day year.`;
}

/** 12 CFR 1030.7(a) and Appendix A allow either count. */
function leapYearWarning({ opened }: CdOffer, days: number): string {
  for (let year = opened.year; year <= addDays(opened, days).year; year += 1)
    if (daysInMonth({ year, month: 2 }) === 29)
      return ` In ${year}, a leap year, a bank may count 366 days instead, so its figure can differ a little.`;
  return '';
}

export function cdConvention(offer: CdOffer, { days }: BankCd): string {
  return `${growthRule(offer)}${leapYearWarning(offer, days)} The penalty is simple interest on the deposit. It is an estimate, since contracts differ.`;
}
