import { amountText } from '../../../kit/example/wording';
import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import type { RateFrom, RatePath } from '../../../engine/time-value/rate-path';
import { type Flow, paymentTime, type Valuation } from '../../../engine/time-value/timeline';
import { count, factor, type Figure, money, percent } from '../../../kit/example/figure';
import type { OneLiner, Sheet, SheetOf } from '../../../kit/sheets/sheet';
import { cents } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import { paymentCount } from './flow-rows';
import { exactText } from './times';
import { valuationOf } from './valuation';

const ofRow = (column: string): string => `INDEX(${column}, [row])`;

/** What a dollar grows to between the start of the rate numbered `stage` and `time`. */
function growthWithin(stage: string, time: string): string {
  const [from, rate, frequency] = ['rate_starts', 'rate_sizes', 'rate_frequencies'].map(
    (name) => `INDEX(${name}, ${stage})`,
  );
  return `IF(${frequency}="continuous", EXP(${rate}*(${time}-${from})), (1+${rate}/${frequency})^(${frequency}*(${time}-${from})))`;
}

function lookup(flows: Flow[], rates: RateFrom[]): NonNullable<Sheet['lookup']> {
  return {
    title: 'Amounts and rates',
    columns: {
      flow_starts: ['First date, in years', flows.map(({ when }) => count(when))],
      flow_amounts: ['Amount (paid is minus)', flows.map((flow) => money(flow.unknown ? ZERO : flow.amount))],
      flow_multiples: ['Multiple of x', flows.map((flow) => count(flow.unknown ? flow.amount : 0))],
      flow_counts: ['Payments', flows.map(({ series }) => count(series?.count ?? 1))],
      flow_intervals: ['Payments a year', flows.map(({ series }) => count(series?.perYear ?? 1))],
      rate_starts: ['Rate from, in years', rates.map(({ from }) => count(from))],
      rate_sizes: ['Yearly rate', rates.map(({ rate }) => percent(rate))],
      rate_frequencies: [
        'Compoundings a year',
        rates.map(({ frequency }) => (frequency === 'continuous' ? frequency : count(frequency))),
      ],
    },
  };
}

/** A spreadsheet cell holds 8,192 characters, and nobody checks a formula near that long. */
const MOST_ROWS_IN_A_LINE = 12;

function oneLiner({ path, moved, x }: Valuation, at: Decimal): OneLiner<'answer'>[] {
  const [stage, ...later] = path.stages;
  if (!stage || later.length || moved.length > MOST_ROWS_IN_A_LINE) return [];
  const { rate, frequency } = stage.rate;
  const number = (value: Decimal): string => exactText(value).replace(/^(-.*|.*\/.*)$/, '($1)');
  const grown = (years: string): string =>
    frequency === 'continuous'
      ? `EXP(${number(rate)}*${years})`
      : `(1+${number(rate)}/${frequency})^(${frequency}*${years})`;
  const term = ({ when, amount, series }: Flow): string => {
    const move = grown(`(${number(at)}-${number(when)})`);
    if (!series) return `${number(amount)}*${move}`;
    return `PV(${grown(`1/${series.perYear}`)}-1, ${series.count}, ${exactText(amount.neg())}, 0, 1)*${move}`;
  };
  const total = (unknown: boolean): string =>
    moved.flatMap(({ flow }) => (flow.unknown === unknown ? term(flow) : [])).join('+') || '0';
  return [['answer', x ? `-(${total(false)})/(${total(true)})` : total(false)]];
}

/** Room to add thirty years of monthly payments. */
const SPARE_ROWS = 360;

interface Payment {
  row: number;
  number: number;
  flow: Flow;
}

/** The schedule lists each payment by itself, so it checks the page's closed forms by another road. */
function paymentColumns(
  flows: Flow[],
  path: RatePath,
  at: Decimal,
  growthTo: (time: string) => string,
): Sheet['schedule']['columns'] {
  let payments: Payment[] | undefined;
  const from =
    (value: (payment: Payment, when: Decimal) => Figure) =>
    (index: number): Figure | undefined => {
      payments ??= flows.flatMap((flow, row) =>
        Array.from({ length: paymentCount([flow]) }, (_, number) => ({ row, number, flow })),
      );
      const payment = payments[index];
      return payment && value(payment, paymentTime(payment.flow, payment.number));
    };
  const focalGrowth = path.growthTo(at);
  const carry = (when: Decimal): Decimal => focalGrowth.div(path.growthTo(when));
  return {
    row: {
      label: 'Row',
      formula: 'IF([number above]<INDEX(flow_counts, [row above]), [row above], [row above]+1)',
      opening: '1',
      value: from(({ row }) => count(row + 1)),
    },
    number: {
      label: 'Payment',
      formula: 'IF([row]=[row above], [number above]+1, 1)',
      value: from(({ number }) => count(number + 1)),
    },
    when: {
      label: 'Years',
      formula: `${ofRow('flow_starts')}+IF([number]=1, 0, ([number]-1)/${ofRow('flow_intervals')})`,
      value: from((_, when) => count(when)),
    },
    factor: {
      label: 'Factor',
      formula: `focal_growth/(${growthTo('[when]')})`,
      value: from((_, when) => factor(carry(when))),
    },
    known: {
      label: 'Known value',
      formula: `${ofRow('flow_amounts')}*[factor]`,
      value: from(({ flow }, when) => money(flow.unknown ? ZERO : flow.amount.times(carry(when)))),
    },
    unknown: {
      label: 'Multiple of x',
      formula: `${ofRow('flow_multiples')}*[factor]`,
      value: from(({ flow }, when) => factor(flow.unknown ? flow.amount.times(carry(when)) : ZERO)),
    },
  };
}

const sheet: SheetOf<typeof definition> = (timeline) => {
  const { flows, at } = timeline;
  const valuation = valuationOf(timeline);
  const { path, known, multiple, x } = valuation;
  const openings = path.stages.map((_, index) => (index ? `growth_${index + 1}` : '1'));
  const growthTo = (time: string): string => {
    if (openings.length === 1) return growthWithin('1', time);
    const stage = `MATCH(${time}, rate_starts, 1)`;
    return `CHOOSE(${stage}, ${openings.join(', ')})*${growthWithin(stage, time)}`;
  };
  const growthCells = path.stages
    .slice(1)
    .map(({ opening }, index) => [
      openings[index + 1],
      [
        `Growth of ${amountText(1)} by the start of rate ${index + 2}`,
        `${openings[index]}*${growthWithin(String(index + 1), `INDEX(rate_starts, ${index + 2})`)}`,
        factor(opening),
      ],
    ]);
  const oneLiners = oneLiner(valuation, at);
  const payments = paymentCount(flows);

  return {
    oneLiners,
    note: oneLiners.length
      ? `Each term moves one row to the focal date${flows.some(({ series }) => series) ? ', and PV first gathers a series at its first payment' : ''}.${x ? ' The known amounts are on top, and the multiples of x below.' : ''} NPV will not do here, because it needs evenly spaced dates.`
      : `${openings.length > 1 ? 'No built-in function follows a change of rate' : 'This many rows do not fit one line'}. Download the workbook, which moves each payment with a formula.`,
    results: {
      answer: [
        x ? 'x' : 'Value at the focal date',
        cents(
          'IF(SUMSQ(flow_multiples)=0, known_value, IF(ABS(x_multiple)<0.000000001, NA(), -known_value/x_multiple))',
        ),
        'x drops out',
      ],
    },
    working: {
      ...Object.fromEntries(growthCells),
      focal_growth: [
        `Growth of ${amountText(1)} by the focal date`,
        `IF(COUNT(rate_starts)=${openings.length}, ${growthTo('at')}, NA())`,
        factor(path.growthTo(at)),
        'download again for these rates',
      ],
      known_value: ['Known amounts at the focal date', 'SUM([known])', money(known)],
      x_multiple: ['Multiple of x at the focal date', 'SUM([unknown])', factor(multiple)],
    },
    schedule: {
      // An amount added with no count is one payment.
      rows: {
        formula: 'SUM(flow_counts)+COUNT(flow_starts)-COUNT(flow_counts)',
        setBy: [],
        count: payments,
        filled: payments,
        room: payments + Math.max(payments, SPARE_ROWS),
      },
      columns: paymentColumns(flows, path, at, growthTo),
    },
    lookup: lookup(
      flows,
      path.stages.map(({ rate }) => rate),
    ),
    workbookNote:
      'Change or add amounts, and change the rates, on the tab “Amounts and rates”. The Schedule tab has a row for each payment; if it needs more, copy its last row down. To add a change of rate, download again from the link above.',
  };
};

export default sheet;
