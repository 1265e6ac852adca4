import type { KeysOf } from '../../../kit/keys/keys';
import { keyProblem, lumpTerm, NO_CONTINUOUS_RATE } from '../../../kit/keys/problems';
import type definition from './definition';
import { hasDeposits } from './factor-steps';
import { aimsAtInterest } from './inputs';
import { solve } from './solve';

const UNKNOWNS = { balance: 'fv', principal: 'pv', rate: 'iy', years: 'n', deposit: 'pmt' } as const;

const TITLES = {
  balance: 'The final balance',
  principal: 'The starting amount',
  rate: 'The rate',
  years: 'The number of periods',
  deposit: 'The deposit',
};

const keys: KeysOf<typeof definition> = (scenario) => {
  const solution = solve(scenario);
  const { plan, goal } = solution;
  const unknown = scenario.solve;
  if (!goal)
    return 'The five keys need the final balance, which here depends on the answer. None of them stands for interest.';
  if (unknown === 'rate' && plan.frequency === 'continuous') return NO_CONTINUOUS_RATE;

  const term = hasDeposits(solution)
    ? { ...plan, perYear: plan.depositsPerYear }
    : lumpTerm(plan.rate, plan.frequency, plan.years);
  const note = [
    'What you pay in is negative, and the balance that comes back is positive.',
    aimsAtInterest(scenario) && 'FV is all that you pay in, plus the interest.',
    unknown === 'years' && 'Divide N by P/Y for the years.',
  ];
  return [
    keyProblem(term, {
      title: TITLES[unknown],
      solve: UNKNOWNS[unknown],
      pv: plan.principal.neg(),
      pmt: plan.deposit.neg(),
      fv: goal,
      note: note.filter(Boolean).join(' '),
    }),
  ];
};

export default keys;
