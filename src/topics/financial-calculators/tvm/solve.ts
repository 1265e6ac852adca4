import type { Answer } from '../../../engine/basics/answer';
import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { type Balanced, type KeysFailure, solveKeys } from '../../../engine/time-value/five-keys';
import { NoAnswer } from '../../../kit/example/definition';
import { count, type Figure, money, percent } from '../../../kit/example/figure';
import type { Key } from '../../../kit/subjects/time-value/key-names';
import type { Values } from './inputs';

const UNKNOWNS = { n: 'years', iy: 'rate', pv: 'present', pmt: 'payment', fv: 'future' } as const;

const SIGN_RULE = 'Money you receive is positive and money you pay is negative';

/** Why there is no answer, on a field that is showing. */
function explain(reason: KeysFailure, { solve: unknown, pv, pmt, fv }: Values): NoAnswer<Values> {
  const amounts = [pv, pmt, fv];
  const isMixed = amounts.some((amount) => amount.gt(0)) && amounts.some((amount) => amount.lt(0));
  const moving = pmt.isZero() ? 'pv' : 'pmt';
  const reasons: Record<KeysFailure, [input: keyof Values, message: string]> = {
    'one-sign': [
      moving,
      isMixed
        ? 'Once the amounts on the same date are added together, money moves only one way, so no rate can balance it.'
        : `No two amounts have opposite signs, so nothing can balance. ${SIGN_RULE}, and a problem needs both.`,
    ],
    'any-rate': [moving, 'On every date the amounts come to 0, so any rate fits.'],
    'no-rate': [
      moving,
      `No rate from −50% to 100% balances these amounts. Check the signs: ${SIGN_RULE.toLowerCase()}.`,
    ],
    'rate-too-high': [moving, 'These amounts need a rate above 100% a year. Check their sizes, N and P/Y.'],
    'rate-too-low': [moving, 'These amounts need a rate below −50% a year. Check their sizes, N and P/Y.'],
    'not-converged': [moving, 'The search could not settle on a rate. Try slightly different amounts.'],
    'no-periods': ['n', 'With no periods there is no payment and no interest. Enter more than 0.'],
    never: [
      moving,
      pmt.isZero()
        ? 'At this rate PV never becomes FV. With no payments, money grows only at a rate above 0, and shrinks only at one below.'
        : 'At this rate the balance never gets to FV: it moves away, or levels off short of it. A loan’s payment, for one, must be more than its interest.',
    ],
    'too-many-periods': [moving, 'This takes more than 36,500 periods.'],
    'too-much-growth': [
      unknown === 'n' ? 'iy' : 'n',
      'Over this many periods, this rate changes money by a factor of more than 10⁶⁰. Check N and P/Y.',
    ],
  };
  return new NoAnswer<Values>(...reasons[reason]);
}

export function attempt({
  solve: unknown,
  n,
  iy,
  pv,
  pmt,
  fv,
  py,
  cy,
  timing,
}: Values): Answer<Balanced, KeysFailure> {
  const term = { rate: iy, frequency: cy.toNumber(), years: n.div(py), perYear: py.toNumber(), timing };
  return solveKeys({ ...term, present: pv, payment: pmt, future: fv }, UNKNOWNS[unknown]);
}

/** Throws NoAnswer, with the reason in the reader's terms. */
export function solve(values: Values): Balanced {
  const answer = attempt(values);
  if (!answer.ok) throw explain(answer.reason, values);
  return answer;
}

/** What a key holds once the equation balances. An amount is to the cent, unless told. */
export function held(
  balanced: Balanced,
  key: Key,
  amount = (value: Decimal): Figure => money(toCents(value)),
): Figure {
  if (key === 'n') return count(balanced.factors.periods);
  return key === 'iy' ? percent(balanced.rate) : amount(balanced[UNKNOWNS[key]]);
}
