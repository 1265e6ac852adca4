import { checkExample } from '../../support/check-example';
import { frequencies, nominalOf } from '../../support/solving';
import { percents } from '../../support/taught';

const at = 'apy=9&frequency=4';
const rate = nominalOf(0.09, 4);
const smooth = 'apy=9&frequency=continuous';
const otherwise = frequencies((n) => nominalOf(0.09, n), 4);

checkExample('nominal-rate', {
  at,
  steps: {
    [at]: { root: 'Take the 4th root and subtract 1 to get the rate for one quarter.' },
    'frequency=2': { root: /^Take the square root .* one half-year/ },
    'frequency=1': { root: /nothing to undo/ },
    [smooth]: { logarithm: /natural logarithm/ },
  },
  words: {
    summary: {
      [at]: `An APY of 9% is ${percents(rate)} compounded quarterly.`,
      [smooth]: `An APY of 9% is ${percents(Math.log(1.09))} compounded continuously.`,
    },
    convention: { [at]: /APY is taken as exact/ },
  },
  tables: {
    schedule: {
      rows: {
        0: { Compounded: 'Annually', Nominal: '9%', APY: '9%', Gap: '0%' },
        2: { Compounded: 'Quarterly', Nominal: percents(rate), APY: '9%', Gap: percents(0.09 - rate) },
      },
    },
  },
  slips: {
    rate: [
      { ids: { 'apy-as-nominal': 0.09, 'wrong-way': 1.0225 ** 4 - 1, 'one-period': rate / 4, ...otherwise } },
      { link: smooth, ids: { 'apy-as-nominal': 0.09, 'wrong-way': Math.expm1(0.09), ...otherwise } },
      { link: 'apy=9&frequency=1', ids: otherwise },
    ],
  },
});
