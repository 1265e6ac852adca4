import { toCents } from '../../../engine/basics/decimal';
import { currency } from '../../../numbers/currency';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { factor, money } from '../../../kit/example/figure';
import { listTable } from '../../../kit/tables/list-table';
import { FULL_FACTORS } from '../../../kit/tables/notes';
import { flowInWords } from './flow-rows';
import { inputs } from './inputs';
import { plusSide, sidesWarning } from './sides';
import { timelineSteps } from './steps';
import { atTime } from './times';
import { valuationOf } from './valuation';

export default defineExample({
  id: 'timeline',
  inputs,
  compute(timeline) {
    const { flows, at } = timeline;
    const valuation = valuationOf(timeline);
    const { moved, known, x, received, paid } = valuation;
    const answer = toCents(x ?? known);
    const warning = sidesWarning(flows);
    const hasSeries = flows.some(({ series }) => series);

    return {
      results: { answer: money(answer), received: money(received), paid: money(paid) },
      words: {
        total:
          received.isZero() || paid.isZero()
            ? 'it all comes to'
            : `what you ${plusSide(moved).verb} less what you pay comes to`,
        above: plusSide(moved).verb,
        warning,
      },
      flags: { unknown: !!x, reversed: !!x && answer.lt(0), warns: !!warning },
      convention: `A part period uses a fractional exponent${hasSeries ? ', and a series earns the equivalent rate for its own period' : ''}. Only the answer is rounded, so the table’s rows can miss it by a few ${currency.cents}.`,
      summary: x
        ? `x is ${formatMoney(answer)}. Each side is worth ${formatMoney(received)} ${atTime(at)}.`
        : `Together the amounts are worth ${formatMoney(answer)} ${atTime(at)}.`,
      steps: () => timelineSteps(valuation, at),
      charts: () => ({}),
      tables: () => ({
        schedule: listTable(
          `Every row, valued ${atTime(at)}`,
          ['Row', 'Factor', 'Value'],
          moved.map((row) => [flowInWords(row.flow), factor(row.factor), money(row.value)]),
          FULL_FACTORS,
        ),
      }),
    };
  },
});
