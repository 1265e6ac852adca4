import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { factorsOf, solveAmount } from '../../../../engine/time-value/time-value';
import { periodName } from '../../../../kit/inputs/frequency';
import { formatAmount, formatCount, formatMoney, formatPercent } from '../../../../numbers/format';
import type { Diagram, Hop } from '../../../../kit/pictures/picture';
import type { OutcomeOf, ValuesOf } from '../../../../kit/example/definition';
import { cashFlowLane, type CashFlows, MOST_ARROWS } from '../../../../kit/pictures/cash-flows';
import { upTo } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

type Values = ValuesOf<typeof example>;

/** The reader's deposit, or a round one if they have none. */
export const someDeposit = ({ deposit }: Values): Decimal => (deposit.isZero() ? new Decimal(100) : deposit);

/** FV at the reader's rate and periods, as a function of its last two arguments. */
export function fvOf(values: Values): (payment: Decimal, present: Decimal) => CashFlows {
  const factors = factorsOf({ ...values, perYear: values.frequency, timing: 'end' });
  return (payment, present) => ({
    ...factors,
    present,
    payment,
    future: toCents(solveAmount('future', { present, payment, future: ZERO }, factors)),
  });
}

/** The timeline that FV builds, one argument at a time. */
export function fourArguments(
  { principal, frequency, deposit }: Values,
  { results }: OutcomeOf<typeof example>,
): Diagram {
  const [periods, period] = [results.periods.value, periodName(frequency)];
  const [rate, future] = [formatPercent(results['periodic-rate'].value), results.balance.value];
  const flows: CashFlows = {
    present: principal.neg(),
    payment: deposit.neg(),
    future,
    periods,
    timing: 'end',
  };
  const drawn = Math.min(Math.ceil(+periods), MOST_ARROWS);
  const three = `=FV(B2/B4, B3*B4, ${deposit.isZero() ? 0 : '-B7'}`;
  const frames: [name: string, says: string][] = [
    ['=FV(B2/B4, …', `First, the rate for one ${period}: ${rate}. FV does not divide it for you.`],
    [
      '=FV(B2/B4, B3*B4, …',
      `Second, how many times to apply it: ${formatCount(periods, period)}${periods.gt(drawn) ? ', more than are drawn' : ''}. FV knows nothing of years.`,
    ],
    [
      `${three}, …`,
      `Third, what you add each ${period}: ${deposit.isZero() ? 'nothing, so far' : formatAmount(deposit)}.`,
    ],
    [`${three}, -B1)`, `Fourth, the ${formatAmount(principal)} that you hand over at the start.`],
    [`${three}, -B1)`, `FV answers with what comes back at the end: ${formatMoney(future)}.`],
  ];
  return {
    title: 'What FV makes of its arguments',
    steps: { count: frames.length, start: frames.length - 1, name: 'part' },
    frame(step) {
      const [name = '', says = ''] = frames[step] ?? [];
      const hops = upTo(drawn).map((index): Hop => ({
        from: index / drawn,
        to: (index + 1) / drawn,
        tone: 'interest',
        look: step === 1 || (step === 0 && index === 0) ? undefined : 'faint',
        text: step === 0 && index === 0 ? rate : undefined,
      }));
      const lane = cashFlowLane(flows, (amount) => step >= { payment: 2, present: 3, future: 4 }[amount]);
      return { pictures: [{ kind: 'hops', lanes: [{ ...lane, name, hops }] }], says };
    },
  };
}

function twoReadings(title: string, readings: Record<string, CashFlows>, says: string): Diagram {
  const lanes = Object.entries(readings).map(([name, flows]) => ({ ...cashFlowLane(flows), name }));
  return { title, frame: () => ({ pictures: [{ kind: 'hops', lanes }], says }) };
}

export function signRule(values: Values): Diagram {
  const [fv, { principal }] = [fvOf(values), values];
  return twoReadings(
    'The principal alone, with each sign',
    { 'With -B1, you save': fv(ZERO, principal.neg()), 'With B1, you borrow': fv(ZERO, principal) },
    'An arrow down is money that you pay, and an arrow up is money that you get. Turn one over, and FV turns the other.',
  );
}

export function depositSigns(values: Values): Diagram {
  const [fv, deposit, present] = [fvOf(values), someDeposit(values), values.principal.neg()];
  const [saving, drawing] = [fv(deposit.neg(), present), fv(deposit, present)];
  return twoReadings(
    'The deposit, with each sign',
    { 'With -B7, you pay in': saving, 'With B7, you take out': drawing },
    `That one minus changes B5 by ${formatMoney(saving.future.minus(drawing.future))}, and the sheet gives no warning.`,
  );
}
