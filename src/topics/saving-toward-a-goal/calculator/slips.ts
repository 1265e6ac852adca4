import { Decimal, ONE, ZERO } from '../../../engine/basics/decimal';
import { resultOf } from '../../../kit/example/definition';
import { depositInterestRoundings, depositRoundings } from '../../../kit/slips/deposit-slips';
import type { SlipsOf } from '../../../kit/slips/slip';
import { balanceSlips, depositNeededSlips, principalSlips } from './amount-slips';
import type example from './definition';
import { aimsAtInterest } from './inputs';
import { rateSlips, yearsSlips } from './rate-and-time-slips';
import { planOf } from './solve';

const BY_UNKNOWN = {
  balance: balanceSlips,
  principal: principalSlips,
  deposit: depositNeededSlips,
  rate: rateSlips,
  years: yearsSlips,
};

export default {
  answer(scenario, { results }) {
    const plan = planOf(scenario, results.answer.value);
    // The replies speak of money that grows toward a balance.
    return plan.rate.gt(0) && !aimsAtInterest(scenario)
      ? BY_UNKNOWN[scenario.solve](plan, scenario.balance)
      : [];
  },
  'doubling-time'(scenario, outcome) {
    const plan = planOf(scenario, outcome.results.answer.value);
    const years = resultOf(outcome, 'doubling-time');
    return yearsSlips({ ...plan, principal: ONE, deposit: ZERO, years }, new Decimal(2));
  },
  'final-balance': (scenario, { results }) => ({
    roundings: depositRoundings(planOf(scenario, results.answer.value)),
  }),
  interest: (scenario, { results }) => ({
    roundings: depositInterestRoundings(planOf(scenario, results.answer.value)),
  }),
} satisfies SlipsOf<typeof example>;
