import type { Balanced } from '../../../engine/time-value/five-keys';
import { count, price as exact } from '../../../kit/example/figure';
import { KEY_NAMES } from '../../../kit/subjects/time-value/key-names';
import { AT_START, GUESS_NOTE, guessAt } from '../../../kit/subjects/time-value/sheet';
import { NO_RATE } from '../../../kit/sheets/search-cells';
import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, NO_TIME, notNegative, periodRows, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import type { Values } from './inputs';
import { held, solve } from './solve';

const FUNCTIONS = { n: 'NPER', iy: 'RATE', pv: 'PV', pmt: 'PMT', fv: 'FV' };

// Like the engine, a row works from whichever end shrinks an error rather than compounding it.
const FORWARD = 'FV(period_rate, [period], pmt, pv, at_start)';
const BACKWARD = '-PV(period_rate, n-[period], pmt, fv, at_start)';

const RATE_LABEL = 'Rate for one period';
const UNROUNDED_LABEL = 'The answer, unrounded';

const EQUIVALENT = '(1+iy/cy)^(cy/py)-1';
const yearly = (periodRate: string): string => `((1+${periodRate})^(py/cy)-1)*cy`;

/** The built-in function for the unknown. RATE's is the rate for one period. */
function call({ solve: unknown }: Values, { factors }: Balanced, rate: string, type: string): string {
  const given = {
    n: `${rate}, pmt, pv, fv, ${type}`,
    iy: `n, pmt, pv, fv, ${type}, ${guessAt(factors.periodRate)}`,
    pv: `${rate}, n, pmt, fv, ${type}`,
    pmt: `${rate}, n, pv, fv, ${type}`,
    fv: `${rate}, n, pmt, pv, ${type}`,
  };
  return `${FUNCTIONS[unknown]}(${given[unknown]})`;
}

const sheet: SheetOf<typeof definition> = (values) => {
  const balanced = solve(values);
  const { solve: unknown, py, cy, timing } = values;
  const inStep = py.eq(cy);
  const short = call(values, balanced, inStep ? 'iy/cy' : EQUIVALENT, timing === 'start' ? '1' : '0');
  const found = call(values, balanced, 'period_rate', 'at_start');
  const unrounded = held(balanced, unknown, exact);
  const isMoney = unknown !== 'n' && unknown !== 'iy';
  const schedule = periodRows(
    unknown === 'n' ? ['iy', 'pv', 'pmt', 'fv', 'py', 'cy', 'timing'] : ['n'],
    {
      paid: cents('pmt*[period]'),
      interest: tidy(`${cents('pv')}+[paid]+[future]`),
      future: cents(unknown === 'fv' ? FORWARD : `IF(period_rate>0, ${BACKWARD}, ${FORWARD})`),
    },
    'n',
  );

  return {
    oneLiners: [['answer', unknown !== 'iy' ? short : inStep ? `${short}*cy` : yearly(short)]],
    note: [
      `${FUNCTIONS[unknown]} uses the calculator’s signs, and takes 0 for payments at the end or 1 for the start.`,
      `It works by the period${inStep ? '' : ' and has no C/Y'}, so the formula converts the rate.`,
      unknown === 'iy' && `${GUESS_NOTE} Where two rates fit, the guess decides which it finds.`,
    ]
      .filter(Boolean)
      .join(' '),
    results: {
      answer: [KEY_NAMES[unknown], unknown === 'fv' ? cents(found) : isMoney ? cents(unknown) : unknown],
      // RATE only comes near zero, and FV is unsteady there, so a rate of exactly zero is caught first.
      'period-rate':
        unknown === 'iy'
          ? [RATE_LABEL, `IF(AND(ABS(pv+pmt*n+fv)<0.000001, ABS(${found})<0.000001), 0, ${found})`, NO_RATE]
          : [RATE_LABEL, `IF(py=cy, iy/cy, ${EQUIVALENT})`],
      years: ['Years', 'n/py'],
    },
    working: {
      // The answer takes the place of the input that it stands for.
      ...(unknown !== 'fv' && {
        [unknown]:
          unknown === 'n'
            ? [UNROUNDED_LABEL, notNegative(found), unrounded, NO_TIME]
            : [UNROUNDED_LABEL, unknown === 'iy' ? yearly('period_rate') : found, unrounded, 'no answer'],
      }),
      at_start: ['1 if payments come first', AT_START, count(Number(timing === 'start'))],
    },
    schedule,
  };
};

export default sheet;
