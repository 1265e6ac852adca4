import { Decimal, ZERO } from '../../../engine/basics/decimal';
import { lastPaymentTime, type MovedFlow, type Valuation } from '../../../engine/time-value/timeline';
import { formatMoney, formatNumber, formatPercent, formatShort } from '../../../numbers/format';
import { onceEach } from './once-each';
import { capitalize } from '../../../kit/example/wording';
import { flowInWords, sizeInWords } from './flow-rows';
import type { Timeline } from './inputs';
import { plusSide } from './sides';
import { atTime, MOST_YEARS } from './times';
import { valuationOf } from './valuation';

// What the picture shows, as data. Its plain numbers only place ink; every label is made from a decimal.

export interface FlowMark {
  /** Years of the first and last payments. */
  first: number;
  last: number;
  count: number;
  /** Dollars in one payment, and in the whole row at the focal date. Neither is negative. */
  size: number;
  worth: number;
  unknown: boolean;
  label: string;
  worthLabel: string;
}

/** What is received, or what is paid. */
export interface FlowSide {
  name: string;
  marks: FlowMark[];
  total: string;
}

export interface TimelineScene {
  sides: [received: FlowSide, paid: FlowSide];
  at: number;
  atLabel: string;
  /** The year at which the line ends, a little past the last thing on it. */
  end: number;
  rates: { from: number; label: string }[];
  /** How many times larger the totals get at the best focal date up to `end`, so that a drag can keep one scale. */
  headroom: number;
  /** What the picture comes to, in a sentence. */
  readout: string;
  /** The whole picture in words. */
  description: string;
}

const LONGEST_LABEL = 14;
const MOST_DESCRIBED = 8;

function fitted(value: Decimal, text = formatMoney(value)): string {
  return text.length > LONGEST_LABEL ? formatShort(value, true) : text;
}

function markOf({ flow, value }: MovedFlow, x = ZERO): FlowMark {
  const count = flow.series?.count ?? 1;
  const size = flow.unknown
    ? sizeInWords(flow).slice(-LONGEST_LABEL)
    : fitted(flow.amount.abs(), sizeInWords(flow));
  const each = fitted(flow.amount.abs().times(x));
  const solved = count > 1 ? `, ${each} each` : ` = ${each}`;
  return {
    first: flow.when.toNumber(),
    last: lastPaymentTime(flow).toNumber(),
    count,
    size: Math.abs(flow.amount.toNumber() * (flow.unknown ? x.toNumber() : 1)),
    worth: Math.abs(value.toNumber()),
    unknown: flow.unknown,
    label: (count > 1 ? `${count} × ${size}` : size) + (flow.unknown ? solved : ''),
    worthLabel: fitted(value.abs()),
  };
}

function readoutOf({ moved, x, received, paid, known }: Valuation, at: Decimal): string {
  const when = at.isZero() ? 'Today' : capitalize(atTime(at));
  if (x) return `${when}, each side is worth ${formatMoney(received)}, and x is ${formatMoney(x)}.`;
  if (received.isZero() || paid.isZero()) return `${when}, it is all worth ${formatMoney(known)}.`;
  return `${when}, what you ${plusSide(moved).verb} less what you pay is worth ${formatMoney(known)}.`;
}

export const timelineScene = onceEach((timeline: Timeline): TimelineScene => {
  const { at } = timeline;
  const valuation = valuationOf(timeline);
  const { path, moved, x, received, paid } = valuation;
  const isPaid = ({ flow, value }: MovedFlow): boolean => (value.isZero() ? flow.amount : value).lt(0);
  const side = (name: string, rows: MovedFlow[], total: Decimal): FlowSide => ({
    name,
    marks: rows.map((row) => markOf(row, x)),
    total: fitted(total),
  });
  const sides: TimelineScene['sides'] = [
    side(
      plusSide(moved).name,
      moved.filter((row) => !isPaid(row)),
      received,
    ),
    side('Paid', moved.filter(isPaid), paid),
  ];

  const latest = Math.max(...sides.flatMap(({ marks }) => marks.map(({ last }) => last)));
  const end = Math.max(
    Math.min(Math.floor(latest * 1.05) + 1, Math.max(Math.ceil(latest), MOST_YEARS)),
    Math.ceil(at.toNumber()),
  );
  const stages = path.stages.filter(({ rate }) => rate.from.lt(end));
  const peak = Decimal.max(path.growthTo(new Decimal(end)), ...stages.map(({ opening }) => opening));
  const rows = moved
    .slice(0, MOST_DESCRIBED)
    .map(({ flow, value }) => `${flowInWords(flow)}: worth ${formatMoney(value.abs())}.`);
  return {
    sides,
    at: at.toNumber(),
    atLabel: formatNumber(at, 2),
    end,
    rates: stages.map(({ rate }) => ({ from: rate.from.toNumber(), label: formatPercent(rate.rate) })),
    headroom: peak.div(path.growthTo(at)).toNumber(),
    readout: readoutOf(valuation, at),
    description: `Each amount, valued ${atTime(at)}. ${rows.join(' ')}${moved.length > MOST_DESCRIBED ? ' The table has the rest.' : ''}`,
  };
});
