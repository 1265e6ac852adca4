import { Decimal } from '../../../../engine/basics/decimal';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { YEARS_FOR_N } from '../slips';
import { OTHER_YEARS } from './diagrams';
import type teaching from './teaching';

export default {
  'other-periods': ({ cy }) => [
    { ...YEARS_FOR_N, value: new Decimal(OTHER_YEARS) },
    {
      id: 'compoundings-for-n',
      name: 'Compoundings entered for N',
      advice: 'That counts the compoundings. N counts payment periods, so multiply by P/Y.',
      value: cy.times(OTHER_YEARS),
    },
  ],
} satisfies Blanks<typeof example, typeof teaching>;
