import { SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax } from '../../../engine/growth/tax';
import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ income, rate, years, tax, 'tax-later': taxLater }) => {
  const term = lumpTerm(rate, SEMIANNUAL, years);
  return [
    growthProblem(afterTax(income, tax), term, 'The tax-free account', 'PV is the income less today’s tax.'),
    growthProblem(
      afterTax(income, taxLater),
      term,
      'The tax-deferred account',
      'The later tax is taken from PV here, which comes to the same as taking it from FV.',
    ),
  ];
};

export default keys;
