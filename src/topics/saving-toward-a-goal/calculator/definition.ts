import { annualYield } from '../../../engine/growth/growth';
import { doublingTime } from '../../../engine/savings/savings-goal';
import { defineExample } from '../../../kit/example/definition';
import { duration, figureText, money, percent } from '../../../kit/example/figure';
import { savingsPlot, savingsTable, savingsTimeline } from '../../../kit/subjects/savings/over-time';
import { comparisonPlot, comparisonTable, comparisonWords } from './comparison';
import { scenarioInputs } from './inputs';
import { pinInput } from './pin';
import { searchTable, wasSearched } from './search-table';
import { solve } from './solve';
import { stepsOf } from './steps';
import { answerLabel, convention, wholePeriods } from './wording';

const CHART_TITLE = 'What you pay in, and what it becomes';

export default defineExample({
  id: 'calculator',
  inputs: { ...scenarioInputs, pin: pinInput },
  compute({ pin: { solution: pinned }, ...scenario }) {
    const solution = solve(scenario);
    const { answer, plan, end, kept } = solution;
    const doubling = doublingTime(plan.rate, plan.frequency);
    const searched = wasSearched(solution);
    const label = answerLabel(solution);
    const comparison = pinned ? comparisonWords(pinned, solution) : '';

    return {
      results: {
        answer,
        'final-balance': money(end.balance),
        'paid-in': money(end.paidIn),
        interest: money(end.interest),
        apy: percent(annualYield(plan.rate, plan.frequency)),
        'doubling-time': doubling.ok ? duration(doubling.years) : undefined,
        'rule-of-72': doubling.ok ? duration(doubling.ruleOf72) : undefined,
        'post-tax-rate': percent(kept.postTaxRate),
        'after-tax': money(kept.afterTax.balance),
        'real-balance': money(kept.realBalance),
      },
      words: { answer: label, 'whole-periods': wholePeriods(solution), comparison },
      flags: {
        doubles: doubling.ok,
        searched,
        taxed: !scenario.tax.isZero(),
        inflated: !scenario.inflation.isZero(),
        pinned: Boolean(pinned),
      },
      convention: convention(solution),
      summary: `${label}: ${figureText(answer)}. ${comparison}`.trim(),
      steps: () => stepsOf(solution),
      charts() {
        const timeline = savingsTimeline(plan);
        return {
          main: pinned ? comparisonPlot(CHART_TITLE, pinned, timeline) : savingsPlot(CHART_TITLE, timeline),
        };
      },
      tables: () => ({
        schedule: savingsTable(savingsTimeline(plan)),
        search: searched ? searchTable(solution) : undefined,
        comparison: pinned && comparisonTable(pinned, solution),
      }),
    };
  },
});
