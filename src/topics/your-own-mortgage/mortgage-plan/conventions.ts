import { Decimal } from '../../../engine/basics/decimal';
import { mortgagePlan, type Plan, PLAN_SCHEDULES, type PlanTerms } from '../../../engine/loans/mortgage-plan';
import { count, money } from '../../../kit/example/figure';
import type { Table } from '../../../kit/example/outcome';
import { listTable } from '../../../kit/tables/list-table';

interface Variant extends Pick<PlanTerms, 'year' | 'cents'> {
  /** Absent where this convention would not repay the loan. */
  plan: Plan | undefined;
}

/** The reader's loan under each lender's convention that can change it. */
export function variantsOf(terms: PlanTerms, own: Plan): Variant[] {
  const years = PLAN_SCHEDULES[terms.schedule].days ? (['counted', 'calendar'] as const) : [terms.year];
  return years.flatMap((year) =>
    (['rounded', 'carried'] as const).map((cents) => {
      if (year === terms.year && cents === terms.cents) return { year, cents, plan: own };
      const plan = mortgagePlan({ ...terms, year, cents });
      return { year, cents, plan: plan.ok ? plan : undefined };
    }),
  );
}

/** From the least total interest to the most. */
export function spreadOf(variants: Variant[]): Decimal {
  const totals = variants.flatMap(({ plan }) => plan?.totalInterest ?? []);
  return Decimal.max(...totals).minus(Decimal.min(...totals));
}

export function conventionTable(variants: Variant[]): Table {
  const nameOf = ({ year, cents }: Variant): string => {
    if (variants.length === 2) return cents === 'rounded' ? 'Rounded' : 'Unrounded';
    return `${year === 'counted' ? '52 weeks' : '365.25 days'}, ${cents === 'rounded' ? 'rounded' : 'unrounded'}`;
  };
  return listTable(
    'The same loan, by each convention',
    ['Convention', 'Payments', 'Total interest'],
    variants.map((variant) => [
      nameOf(variant),
      ...(variant.plan
        ? [count(variant.plan.payments), money(variant.plan.totalInterest)]
        : ['Too many', '']),
    ]),
  );
}
