import { Decimal } from '../../../../engine/basics/decimal';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { answered, OTHER_YEARS } from './diagrams';

export default {
  'other-periods': ({ cy }) => ({
    slips: [
      {
        id: 'years-for-n',
        name: 'Years entered for N',
        advice: 'That is the years. N counts periods, and each year holds P/Y of them.',
        value: new Decimal(OTHER_YEARS),
      },
      {
        id: 'compoundings-for-n',
        name: 'Compoundings entered for N',
        advice: 'That counts the compoundings. N counts payment periods, so multiply by P/Y.',
        value: cy.times(OTHER_YEARS),
      },
    ],
    roundings: [],
  }),
  'period-rate'(question, outcome) {
    const { iy, py, cy } = answered(question, outcome);
    return {
      slips: [
        {
          id: 'cy-forgotten',
          name: 'C/Y left equal to P/Y',
          advice: 'That divides the yearly rate by P/Y, which is right only when C/Y is the same.',
          value: iy.div(py),
        },
        {
          id: 'compounding-rate',
          name: 'The rate for one compounding',
          advice:
            'That is a hop in the upper row. Add 1, raise it to the power C/Y ÷ P/Y, and take the 1 away.',
          value: iy.div(cy),
        },
        {
          id: 'power-inverted',
          name: 'The power upside down',
          advice: 'The power is upside down. It is C/Y ÷ P/Y: the compoundings in one payment period.',
          value: iy.div(cy).plus(1).pow(py.div(cy)).minus(1),
        },
      ],
      roundings: [],
    };
  },
} satisfies Blanks<typeof example>;
