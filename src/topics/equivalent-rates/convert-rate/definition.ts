import { convertRate } from '../../../engine/growth/convert-rate';
import { annualYield } from '../../../engine/growth/growth';
import { formatPercent } from '../../../numbers/format';
import { percentInput } from '../../../kit/inputs/amounts';
import { anyFrequencyInput } from '../../../kit/inputs/coursework';
import { frequencyName, periodName } from '../../../kit/inputs/frequency';
import { defineExample } from '../../../kit/example/definition';
import { percent } from '../../../kit/example/figure';
import { conversionSteps } from './steps';
import { equivalentsTable, staircases } from './views';

export default defineExample({
  id: 'convert-rate',
  inputs: {
    rate: percentInput({ label: 'Nominal rate', initial: '6', symbol: 'r', slider: [0, 30, 0.25] }),
    frequency: anyFrequencyInput(),
    to: anyFrequencyInput({ label: 'New compounding', initial: '12', symbol: undefined }),
  },
  compute({ rate, frequency, to }) {
    const equivalent = convertRate(rate, frequency, to);
    return {
      results: {
        'equivalent-rate': percent(equivalent),
        'periodic-rate': to === 'continuous' ? undefined : percent(equivalent.div(to)),
        apy: percent(annualYield(rate, frequency)),
      },
      words: { period: to === 'continuous' ? '' : periodName(to) },
      convention:
        'Two rates are equivalent when they give the same growth in a year. Each is shown to at most four places.',
      summary: `${formatPercent(rate)} compounded ${frequencyName(frequency)} is equivalent to ${formatPercent(equivalent)} compounded ${frequencyName(to)}.`,
      steps: () => conversionSteps(rate, frequency, to),
      charts: () => ({ main: staircases(rate, frequency, to) }),
      tables: () => ({ schedule: equivalentsTable(rate, frequency) }),
    };
  },
});
