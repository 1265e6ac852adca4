import { Decimal, ONE, toCents } from '../../../../engine/basics/decimal';
import { waitGrowth } from '../../../../engine/time-value/payout';
import { growthAt, priceAt } from '../../../../engine/growth/per-period';
import { roughGrowth } from '../../../../engine/growth/rough';
import { atPeriodEnd } from '../../../../engine/time-value/time-value';
import type { Values } from '../inputs';
import { periodName } from '../../../../kit/inputs/frequency';
import { money } from '../../../../kit/example/figure';
import { amountText, working } from '../../../../kit/example/wording';
import { currency } from '../../../../numbers/currency';
import { formatCount, formatMoney } from '../../../../numbers/format';
import type { Diagram, Stop, Strip } from '../../../../kit/pictures/picture';
import { type OutcomeOf } from '../../../../kit/example/definition';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import { upTo } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';
import { solved } from '../solved';

/** How many periods away the payment in the lesson's first blank is. */
export const FAR = 6;

const MOST_STRIPS = 20;

export function hopBack(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { payment, periodRate, perYear } = solved(values, outcome);
  return {
    title: 'One payment, taken back to today',
    frame() {
      const worth = (periods: number): Decimal => payment.div(growthAt(periodRate, periods));
      const stops = ['due', `1 ${periodName(perYear)} back`, 'today'].map((text, back): Stop => ({
        at: 2 - back,
        text,
        figure: money(worth(back)),
        tone: back === 2 ? 'principal' : 'answer',
      }));
      const today = formatMoney(worth(2));
      return {
        pictures: [{ kind: 'hops', lanes: [hopAlong('', stops, `÷ ${working(periodRate.plus(1), 6)}`)] }],
        sum: `${formatMoney(payment)} ÷ ${working(periodRate.plus(1))}^2 = ${today}`,
        says: `A payment due in two ${periodName(perYear)}s repays ${today} of today’s loan.`,
      };
    },
  };
}

/** The payments end to end. As each is shrunk, the row closes up to the length of the loan. */
export function stack(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const plan = solved(values, outcome);
  const { principal, payment, periodRate, timing } = plan;
  const [count, paid] = [+outcome.results.count.value, outcome.results['total-paid'].value];
  const each = Math.ceil(count / MOST_STRIPS);
  const rows = Math.ceil(count / each);
  const waited = atPeriodEnd(payment, periodRate, timing).div(waitGrowth(plan));
  const [level, rate, growth] = [+waited, +periodRate, roughGrowth(periodRate)];
  const faceThrough = (row: number): number => (row < rows ? row * each * +payment : +paid);
  const worthThrough = (row: number): number =>
    row < rows ? level * (rate ? (1 - growth(-row * each)) / rate : row * each) : +principal;
  return {
    title: 'The payments, shrunk and stacked',
    steps: { count: rows + 1, start: rows >> 1, name: each > 1 ? 'batch' : 'payment' },
    frame(step) {
      const strips = upTo(rows).map((row): Strip => {
        const face = faceThrough(row + 1) - faceThrough(row);
        if (row >= step)
          return {
            from: worthThrough(step) + faceThrough(row) - faceThrough(step),
            pieces: [{ tone: 'compare', size: face }],
          };
        const worth = worthThrough(row + 1) - worthThrough(row);
        return {
          from: worthThrough(row),
          pieces: [
            { tone: 'principal', size: worth },
            { tone: 'interest', size: face - worth },
          ],
        };
      });
      const shrunk = new Decimal(step * each);
      const stacked = step < rows ? priceAt(waited, periodRate, shrunk, 0) : principal;
      const sofar = step
        ? `With ${formatCount(shrunk, 'payment')} of ${count} taken back to today, the stack is ${formatMoney(stacked)}.`
        : `Before any is taken back to today, the payments add up to ${formatMoney(paid)}.`;
      strips.push({
        name: 'The loan',
        figure: money(principal),
        pieces: [
          { tone: 'principal', size: stacked },
          { tone: 'principal', look: 'hollow', size: principal.minus(stacked) },
        ],
      });
      return {
        pictures: [{ kind: 'strips', end: Math.max(+paid, +principal), strips }],
        key: [
          { tone: 'principal', name: 'Worth today', figure: money(stacked) },
          { tone: 'interest', name: 'Interest' },
          { tone: 'compare', name: 'Not yet shrunk' },
        ],
        says:
          step < rows
            ? `${sofar}${each > 1 ? ` A full bar is ${each} payments.` : ''}`
            : 'With every payment taken back to today, the stack is the loan, apart from rounding.',
      };
    },
  };
}

export function foreverLess(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { periodRate, ordinary: kept } = solved(values, outcome);
  const earns = periodRate.gt(0);
  const forever = earns ? ONE.div(periodRate) : kept;
  const tail = forever.minus(kept);
  return {
    title: 'Forever, less the part you never pay',
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: [
            {
              name: `${amountText(1)} a period, forever`,
              figure: money(forever),
              pieces: [{ tone: 'alternative', size: forever }],
            },
            {
              name: 'All after your last',
              figure: money(tail),
              from: kept,
              pieces: [{ tone: 'alternative', look: 'hollow', size: tail }],
            },
            {
              name: `${amountText(1)} for each of your payments`,
              figure: money(kept),
              pieces: [{ tone: 'principal', size: kept }],
            },
          ],
        },
      ],
      says: earns
        ? `Each bar shows what its payments are worth today. What is left, about ${formatMoney(kept)}, is the loan that each ${currency.unit} of your payment repays.`
        : 'Without interest, no fund could pay forever.',
    }),
  };
}

/** Each kind's name, the period of its first payment, and what that does. */
const KINDS = [
  ['Ordinary', 1, 'The first payment comes after one period'],
  ['Due', 0, 'Every payment comes a period sooner'],
  ['Deferred', 3, 'Every payment comes two periods later'],
] as const;

export function threeStarts(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { principal, periodRate, periods, perYear, ordinary } = solved(values, outcome);
  return {
    title: 'The same loan, started three ways',
    steps: { count: KINDS.length, start: 0, name: 'kind' },
    frame(step) {
      const [name, first, says] = KINDS[step] ?? KINDS[0];
      const payment = toCents(principal.times(growthAt(periodRate, first - 1)).div(ordinary));
      const stops = upTo(7).map((at): Stop => ({
        at,
        text: at ? String(at) : 'today',
        arrow: at >= first && periods.gt(at - first) ? 'down' : undefined,
        figure: at === first ? money(payment) : undefined,
      }));
      stops.push({ at: 0, arrow: 'up', tone: 'principal', figure: money(principal) });
      return {
        pictures: [
          { kind: 'hops', lanes: [{ name: `${name}, by ${periodName(perYear)}`, stops, hops: [] }] },
        ],
        says: `${says}, and the level payment is ${formatMoney(payment)}.`,
      };
    },
  };
}
