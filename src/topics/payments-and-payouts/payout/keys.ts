import type { KeyProblem, KeysOf } from '../../../kit/keys/keys';
import { keyProblem, lumpTerm, NO_CONTINUOUS_RATE } from '../../../kit/keys/problems';
import type definition from './definition';
import { solve } from './solve';

const UNKNOWNS = { payment: 'pmt', principal: 'pv', years: 'n', rate: 'iy' } as const;

const TITLES = {
  payment: 'The payment',
  principal: 'What the payments are worth',
  years: 'The number of payments',
  rate: 'The rate',
};

const SIGNS =
  'The signs are a borrower’s: you receive PV and pay PMT. For a fund, reverse them; the figures are the same.';

const keys: KeysOf<typeof definition> = (values) => {
  const { solve: unknown, frequency, wait } = values;
  if (unknown === 'rate' && frequency === 'continuous') return NO_CONTINUOUS_RATE;
  if (unknown === 'rate' && !wait.isZero())
    return 'The five keys have no place for a wait, and a wait can be worked out separately only when the rate is known.';

  const { plan, opening } = solve(values);
  const paying = keyProblem(plan, {
    title: TITLES[unknown],
    solve: UNKNOWNS[unknown],
    pv: opening,
    pmt: plan.payment.neg(),
    note: unknown === 'years' ? `${SIGNS} Divide N by P/Y for the years.` : SIGNS,
  });
  if (wait.isZero()) return [paying];

  const waiting = (title: string, key: 'pv' | 'fv'): KeyProblem =>
    keyProblem(lumpTerm(plan.rate, frequency, wait), {
      title,
      solve: key,
      pv: plan.principal,
      fv: opening.neg(),
      note: 'Nothing is paid during the wait. The balance at its end passes between the two steps with all its digits, and changes sign.',
    });
  return unknown === 'principal'
    ? [paying, waiting('That, before the wait', 'pv')]
    : [waiting('The balance after the wait', 'fv'), paying];
};

export default keys;
