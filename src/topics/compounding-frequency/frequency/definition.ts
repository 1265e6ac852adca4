import { compoundBalance } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { money } from '../../../kit/example/figure';
import { recordOf } from '../../../kit/example/record-of';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { hasPart, partInput } from '../../../kit/subjects/growth/part-period';
import { listTable } from '../../../kit/tables/list-table';
import { regularSaving } from '../../../kit/inputs/regular-saving';
import { periodTable } from '../../../kit/pictures/over-time';
import { ceilingPlot } from './ceiling-plot';
import { FREQUENCIES, LADDER, ROW_NAMES, rowFormula, rowStep, workRow } from './rows';

const PART_RULES = { power: 'uses a fractional exponent', simple: 'earns simple interest' };

export default defineExample({
  id: 'frequency',
  inputs: {
    principal: moneyInput({
      label: 'Principal',
      initial: '10000',
      symbol: 'P',
      link: regularSaving,
      step: 1000,
    }),
    rate: percentInput({ label: 'Yearly rate', initial: '6', symbol: 'r', slider: [0, 24, 0.25] }),
    years: yearsInput({ label: 'Years', initial: '10', symbol: 't', slider: [1, 50, 1] }),
    part: partInput,
  },
  compute({ principal, rate, years, part }) {
    const rows = ROW_NAMES.map((name) => workRow(name, principal, rate, years, part));
    const row = recordOf(rows.map((each) => [each.name, each]));
    const moves = LADDER.map((name, index) => {
      const [from, to] = [row[LADDER[index - 1] ?? 'simple'], row[name]];
      return { name, from, to, gain: money(to.balance.minus(from.balance)) };
    });
    const endsInPart = hasPart(years, 1);

    return {
      results: {
        ...recordOf(rows.map(({ name, balance }) => [name, money(balance)])),
        ...recordOf(
          rows.map(({ name, balance }) => [`${name}-interest` as const, money(balance.minus(principal))]),
        ),
        ...recordOf(moves.map(({ name, gain }) => [`${name}-gain` as const, gain])),
      },
      flags: { 'part-period': endsInPart },
      convention: `A year has 365 days${endsInPart ? `, and a part period ${PART_RULES[part]}` : ''}. Each balance is rounded once, to the ${currency.cent}.`,
      summary: `Annual compounding gives ${formatMoney(row.annual.balance)}, semiannual ${formatMoney(row.semiannual.balance)}, and continuous ${formatMoney(row.continuous.balance)}.`,
      steps: () => rows.map((each) => rowStep(each, rate, years)),
      charts: () => ({
        main: ceilingPlot(
          row.continuous.balance,
          (perYear) =>
            rows.find(({ name }) => FREQUENCIES[name] === perYear)?.balance ??
            compoundBalance(principal, rate, perYear, years, part),
        ),
        gains: {
          kind: 'bars',
          title: 'What each step up adds',
          marker: 0,
          // The move from simple interest is left out: it is compounding itself, not more of it.
          bars: moves.slice(1).map(({ from, to, gain }) => ({
            label: `${from.label} to ${to.name}`,
            tone: 'interest',
            figure: gain,
            detail: `from ${formatMoney(from.balance)} to ${formatMoney(to.balance)}`,
          })),
        },
      }),
      tables: () => ({
        balances: listTable(
          'The balance at every frequency',
          ['Method', 'Formula', 'Balance'],
          rows.map((each) => [each.label, rowFormula(each), { result: each.name }]),
        ),
        interest: listTable(
          'The interest at every frequency',
          ['Method', 'Interest', 'Beyond simple'],
          rows.map(({ name, label, balance }) => [
            label,
            { result: `${name}-interest` },
            money(balance.minus(row.simple.balance)),
          ]),
        ),
        schedule: periodTable(years, 1, ['Annual', 'Semiannual', 'Daily'], (_, end) =>
          [1, 2, 365].map((perYear) => money(compoundBalance(principal, rate, perYear, end, part))),
        ),
      }),
    };
  },
});
