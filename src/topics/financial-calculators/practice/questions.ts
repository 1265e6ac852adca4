import { amountText } from '../../../kit/example/wording';
import { Decimal, ZERO } from '../../../engine/basics/decimal';
import example from '../tvm/definition';
import slips from '../tvm/slips';
import comparison from './comparison';
import {
  asking,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  span,
  type Topic,
} from '../../../kit/questions';

const ask = asking(example, slips);

const [TWO, TWELVE] = [new Decimal(2), new Decimal(12)];
const HALF_YEARLY = { pv: ZERO, pmt: ZERO, fv: ZERO, py: TWO, cy: TWO, timing: 'end' } as const;

function future(random: Random): Draft {
  const [start, deposit] = [random.amount(2000, 15000, 500), random.amount(200, 1500, 50)];
  const [iy, years] = [random.rate(3, 8, 0.25), random.amount(5, 18, 1)];
  return {
    text: `You open an account with ${dollars(start)}, and add ${dollars(deposit)} at the end of every half-year for ${span(years)}. It pays ${compounded(iy)}. Compute FV.`,
    hint: 'P/Y and C/Y are both 2. PV and PMT both leave your pocket, so they have the same sign.',
    ...ask(
      'answer',
      { ...HALF_YEARLY, solve: 'fv', n: years.times(2), iy, pv: start.neg(), pmt: deposit.neg() },
      { without: ['cy-at-one'] },
    ),
    lines: [
      line('Rate for one period', 'factor', `i = ${iy} / 2`, { 'settings-at-one': `${iy}` }),
      line('Number of periods', 'count', `N = ${years} * 2`, { 'years-for-n': `${years}` }),
      line('Growth factor', 'factor', 'F = (1 + i)^N'),
      line(`What ${amountText(1)} a period grows to`, 'factor', 'S = (F - 1) / i', {
        'bgn-left-on': '(F - 1) / i * (1 + i)',
      }),
      line('Future value', 'money', `A = ${start} * F + ${deposit} * S`, {
        'signs-mixed': `${start} * F - ${deposit} * S`,
      }),
    ],
  };
}

function payment(random: Random): Draft {
  const [pv, iy, years] = [
    random.amount(40000, 400000, 5000),
    random.rate(3.5, 8, 0.25),
    random.amount(10, 25, 5),
  ];
  return {
    text: `You borrow ${dollars(pv)} at ${compounded(iy)}, and repay it at the end of every month for ${span(years)}. Compute PMT, with the sign that it has from your side.`,
    hint: 'Set P/Y to 12 and then C/Y to 2. The loan comes to you, and nothing is left at the finish.',
    ...ask(
      'answer',
      { ...HALF_YEARLY, solve: 'pmt', n: years.times(12), iy, pv, py: TWELVE },
      { only: ['cy-forgotten', 'years-for-n', 'bgn-left-on', 'sign-dropped'] },
    ),
    lines: [
      line('Rate for one month', 'factor', `i = (1 + ${iy} / 2)^(2/12) - 1`, {
        'cy-forgotten': `${iy} / 12`,
      }),
      line('Number of periods', 'count', `N = ${years} * 12`, { 'years-for-n': `${years}` }),
      line('Annuity factor', 'factor', 'a = (1 - 1 / (1 + i)^N) / i'),
      line('Payment', 'money', `M = -${pv} / a`, { 'sign-dropped': `${pv} / a` }),
    ],
  };
}

function drawGrowth(random: Random): [start: Decimal, goal: Decimal] {
  const start = random.amount(2000, 12000, 500);
  return [start, start.times(random.amount(13, 22, 1)).div(10)];
}

function periods(random: Random): Draft {
  const [[start, fv], iy] = [drawGrowth(random), random.rate(4, 9, 0.25)];
  return {
    text: `You deposit ${dollars(start)} at ${compounded(iy)}, and wait for it to reach ${dollars(fv)}. With P/Y at 2, compute N.`,
    hint: 'PMT is 0. You pay the deposit and receive the goal, so PV and FV have opposite signs.',
    places: 2,
    ...ask('answer', { ...HALF_YEARLY, solve: 'n', iy, pv: start.neg(), fv }),
    lines: [
      line('Rate for one period', 'factor', `i = ${iy} / 2`, { 'settings-at-one': `${iy}` }),
      line('Growth needed', 'factor', `F = ${fv} / ${start}`),
      line('Number of periods', 'count', 'N = ln(F) / ln(1 + i)'),
    ],
  };
}

function rate(random: Random): Draft {
  const [[start, fv], years] = [drawGrowth(random), random.amount(6, 14, 1)];
  return {
    text: `You pay ${dollars(start)} for a note that returns ${dollars(fv)} after ${span(years)}, and nothing in between. Compute I/Y, compounded semiannually.`,
    hint: 'Set P/Y and C/Y to 2, so that N counts half-years. PMT is 0, and PV is negative.',
    places: 3,
    ...ask('answer', { ...HALF_YEARLY, solve: 'iy', n: years.times(2), pv: start.neg(), fv }),
    lines: [
      line('Number of periods', 'count', `N = ${years} * 2`, { 'years-for-n': `${years}` }),
      line('Rate for one period', 'factor', `i = (${fv} / ${start})^(1/N) - 1`),
      line('Yearly rate', 'percent', 'r = i * 2', { 'settings-at-one': 'i' }),
    ],
  };
}

export default {
  id: 'financial-calculators',
  summary: 'Turn a problem into the five keys, with the right signs and settings, and compute the unknown.',
  kinds: [
    { id: 'future', name: 'Compute FV', draft: future },
    comparison,
    { id: 'payment', name: 'Compute PMT, with P/Y and C/Y apart', draft: payment },
    findTheError(future),
    { id: 'periods', name: 'Compute N', draft: periods },
    { id: 'rate', name: 'Compute I/Y', draft: rate },
    estimate(future, {
      how: 'Total what goes in. The opening amount earns interest for the whole time, and the deposits for about half of it.',
      slips: ['years-for-n', 'settings-at-one', 'pmt-left-out', 'signs-mixed'],
    }),
  ],
} satisfies Topic;
