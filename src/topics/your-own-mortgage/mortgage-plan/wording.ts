import { Decimal } from '../../../engine/basics/decimal';
import { type Plan, PLAN_SCHEDULES, type PlanTerms } from '../../../engine/loans/mortgage-plan';
import { formatCount } from '../../../numbers/format';

const counted = (count: number, unit: string): string => formatCount(new Decimal(count), unit);

/** "21 years and 5 months" */
export function yearsAndMonths(total: number): string {
  const [years, months] = [Math.floor(total / 12), total % 12];
  return [years && counted(years, 'year'), (months || !years) && counted(months, 'month')]
    .filter(Boolean)
    .join(' and ');
}

/** How much sooner the lumps end the loan. */
export function timeSaved(plan: Plan, without: Plan): string {
  const [payments, months] = [without.payments - plan.payments, without.months - plan.months];
  if (!payments) return 'with the same number of payments';
  return `${months ? `${yearsAndMonths(months)} sooner, ` : ''}with ${payments.toLocaleString('en-US')} fewer payment${payments === 1 ? '' : 's'}`;
}

/** "26", or "365.25/14" */
export function periodsInYear({ schedule, year }: PlanTerms): string {
  const { perYear, days } = PLAN_SCHEDULES[schedule];
  return days && year === 'calendar' ? `365.25/${days}` : String(perYear);
}

export function planConvention(terms: PlanTerms): string {
  const rounding = terms.cents === 'rounded' ? 'rounded to the cent' : 'carried unrounded';
  return `A year has ${periodsInYear(terms)} periods, each ending with a payment, and the rate never changes. Each period’s interest is ${rounding}, and the last payment is whatever is left.`;
}
