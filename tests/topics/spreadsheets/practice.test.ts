import topic from '../../../src/topics/spreadsheets/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { apy, balance, deposits, grow, series } from '../../support/solving';

const fv = (p, r, t, n) => ({
  ...balance({ money: [p], rates: [r], years: [t], n }),
  'negative-fv': -p * grow(r, t, n),
});

const readFormula = ({ numbers: [p, r, t, n] }) => fv(p, r, t, n);

function withDeposits({ money: [p, d], rates: [r], years: [t] }) {
  const [grown, saved] = [p * grow(r, t), d * series(r, t)];
  return {
    ...deposits(p, r, t, (start, each) => start + d * each),
    'deposit-sign': grown - saved,
    'principal-sign': saved - grown,
    'deposits-left-out': grown,
    'negative-fv': -grown - saved,
  };
}

checkTopic(topic, {
  'read-formula': readFormula,
  effect: ({ numbers: [r, n] }) => apy({ rates: [r], n }),
  negative: ({ numbers: [r, n, t, , , p] }) => fv(p, r, t, n),
  deposits: withDeposits,
  estimate: withDeposits,
  'find-error': readFormula,
  compare: ({ numbers: [i, periods, , p, j, others] }) => [p * (1 + i) ** periods, p * (1 + j) ** others],
});
