import { ONE, ZERO } from '../../../engine/basics/decimal';
import { growthAt } from '../../../engine/growth/per-period';
import type { Mistake, Slip, SlipsOf } from '../../../kit/slips/slip';
import { answered } from './answered';
import type example from './definition';
import type { Values } from './inputs';
import { attempt, held } from './solve';

export const YEARS_FOR_N: Mistake = {
  id: 'years-for-n',
  name: 'Years entered for N',
  advice: 'N counts payment periods, so multiply the years by P/Y.',
};

const CY_FORGOTTEN = { id: 'cy-forgotten', name: 'C/Y left equal to P/Y' };

/** A mistake, with the keys or settings that it gets wrong. */
type Miskey = Mistake & { keyed: Partial<Values> };

function miskeys({ solve, n, pv, pmt, py, cy, timing }: Values): (Miskey | false)[] {
  const saves = solve !== 'pv' && solve !== 'pmt' && pv.lt(0) && pmt.lt(0);
  const often = cy.eq(1) ? 'once' : cy.eq(2) ? 'twice' : `${cy} times`;
  return [
    !py.eq(cy) && {
      ...CY_FORGOTTEN,
      advice: `Entering P/Y overwrites C/Y. The rate compounds ${often} a year, so set C/Y to ${cy} afterward.`,
      keyed: { cy: py },
    },
    py.gt(1) && solve !== 'n' && { ...YEARS_FOR_N, keyed: { n: n.div(py) } },
    py.gt(1) && {
      id: 'settings-at-one',
      name: 'P/Y and C/Y left at 1',
      advice: 'That treats each period as a whole year. Set P/Y and C/Y before you compute.',
      keyed: { py: ONE, cy: ONE },
    },
    cy.gt(1) && {
      id: 'cy-at-one',
      name: 'C/Y set to 1',
      advice: `That compounds once a year. ${cy.eq(2) ? 'For semiannual compounding,' : 'Here'} C/Y is ${cy}.`,
      keyed: { cy: ONE },
    },
    timing === 'end' &&
      !pmt.isZero() && {
        id: 'bgn-left-on',
        name: 'BGN left on',
        advice: 'That puts each payment at the start of its period. Switch back to END.',
        keyed: { timing: 'start' },
      },
    saves && {
      id: 'signs-mixed',
      name: 'PV and PMT given opposite signs',
      advice: 'The opening amount and the deposits both leave your pocket, so both are negative.',
      keyed: { pmt: pmt.neg() },
    },
    saves &&
      solve === 'fv' && {
        id: 'pmt-left-out',
        name: 'PMT left at 0',
        advice: 'That is what the opening amount grows to alone. Enter the deposit as PMT.',
        keyed: { pmt: ZERO },
      },
  ];
}

/** What the calculator shows after a miskey, unless it shows an error. */
function shownAfter(values: Values, { keyed, ...mistake }: Miskey): Slip | false {
  const answer = attempt({ ...values, ...keyed });
  return answer.ok && { ...mistake, value: held(answer, values.solve).value };
}

export default {
  answer(values, outcome) {
    const keys = answered(values, outcome);
    const { solve, pv, pmt } = keys;
    return [
      ...miskeys(keys).map((miskey) => miskey && shownAfter(keys, miskey)),
      solve === 'pmt' &&
        pv.gt(0) &&
        pmt.lt(0) && {
          id: 'sign-dropped',
          name: 'Sign dropped',
          advice: 'The size is right. You receive the loan and pay the payments, so PMT is negative.',
          value: pmt.neg(),
        },
    ];
  },
  'period-rate'(values, outcome) {
    const { iy, py, cy } = answered(values, outcome);
    if (py.eq(cy)) return [];
    return [
      {
        ...CY_FORGOTTEN,
        advice: 'That divides the yearly rate by P/Y, which is right only when C/Y is the same.',
        value: iy.div(py),
      },
      {
        id: 'compounding-rate',
        name: 'The rate for one compounding',
        advice: 'That is for one compounding. Add 1, raise it to the power C/Y ÷ P/Y, and take the 1 away.',
        value: iy.div(cy),
      },
      {
        id: 'power-inverted',
        name: 'The power upside down',
        advice: 'The power is upside down. It is C/Y ÷ P/Y: the compoundings in one payment period.',
        value: growthAt(iy.div(cy), py.div(cy)).minus(1),
      },
    ];
  },
} satisfies SlipsOf<typeof example>;
