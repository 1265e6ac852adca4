import { Decimal } from '../../../engine/basics/decimal';
import {
  LONGEST_PLAN_YEARS,
  type Plan,
  PLAN_SCHEDULES,
  planPeriods,
  type PlanTerms,
} from '../../../engine/loans/mortgage-plan';
import { formatCount, formatMoney } from '../../../numbers/format';

export const counted = (count: number, unit: string): string => formatCount(new Decimal(count), unit);

/** "21 years and 5 months" */
export function yearsAndMonths(total: number): string {
  const [years, months] = [Math.floor(total / 12), total % 12];
  return [years && counted(years, 'year'), (months || !years) && counted(months, 'month')]
    .filter(Boolean)
    .join(' and ');
}

export function whyNotRepaid(terms: PlanTerms, reason: 'never-repaid' | 'too-long'): string {
  const interest = terms.principal.times(planPeriods(terms).periodRate);
  const first = `The first period’s interest alone is ${formatMoney(interest)}`;
  const check = 'Check the payment, and how often it is made.';
  if (reason === 'too-long')
    return `This payment would take over ${LONGEST_PLAN_YEARS} years to repay the loan. ${interest.gt(0) ? `${first}. ` : ''}${check}`;
  return `${interest.gt(0) ? `${first}, so this` : 'This'} payment never repays the loan. ${check}`;
}

/** How much sooner the lumps end the loan. */
export function timeSaved(plan: Plan, without: Plan): string {
  const [payments, months] = [without.payments - plan.payments, without.months - plan.months];
  if (!payments) return 'with the same number of payments';
  return `${months ? `${yearsAndMonths(months)} sooner, ` : ''}with ${payments.toLocaleString('en-US')} fewer payment${payments === 1 ? '' : 's'}`;
}

export function planConvention({ schedule, year, cents }: PlanTerms): string {
  const { perYear, days } = PLAN_SCHEDULES[schedule];
  const periods = days && year === 'calendar' ? `365.25/${days}` : perYear;
  const rounding = cents === 'rounded' ? 'rounded to the cent' : 'carried unrounded';
  return `A year has ${periods} periods, each ending with a payment, and the rate never changes. Each period’s interest is ${rounding}, and the last payment is whatever is left.`;
}
