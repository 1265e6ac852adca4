import type { SettledBond } from '../../../engine/bond';
import { bondPrice } from '../../../engine/bond-price';
import { bondYield } from '../../../engine/bond-yield';
import { type Decimal, ONE, ZERO } from '../../../engine/decimal';
import { bondCells, fullPrice, HOLDING_RESULTS } from '../../shared/dated-bond/sheet';
import {
  ARGUMENTS_NOTE,
  builtIn,
  builtInFault,
  cleanByArithmetic,
  NO_TREASURY_FUNCTION,
} from '../../shared/dated-bond/sheet-one-liners';
import { settle } from '../../shared/dated-bond/terms';
import { percent } from '../../model/figure';
import type { OneLiner, Sheet, SheetOf } from '../../sheets/sheet';
import type definition from './definition';

/** Enough for a 100-year bond at either end of the range of yields. */
const TRIES = 10;
const NUDGE = '0.0001';

const BY_SEARCH =
  'The formula for the clean price checks the yield by turning it back into your price, and the workbook searches for it.';

function nextTry(bond: SettledBond, clean: Decimal, rate: Decimal): Decimal {
  const { full } = bondPrice(bond, rate);
  const slope = full
    .div(bondPrice(bond, rate.plus(NUDGE)).full)
    .ln()
    .div(NUDGE);
  const miss = full.div(clean.plus(bond.accrued)).ln();
  return rate.plus(miss.div(slope)).toDecimalPlaces(12);
}

/** Newton's method on the logarithm of the price, from a yield of zero. It works where YIELD does not. */
function searchCells(bond: SettledBond, clean: Decimal): Sheet['working'] {
  const cells: Sheet['working'] = {};
  let [before, rate] = [ONE, ZERO];
  for (let number = 1; number <= TRIES; number++) {
    const last = number === 1 ? '0' : `try_${number - 1}`;
    const [at, nudged] = [fullPrice(last), fullPrice(`(${last}+${NUDGE})`)];
    const formula = `ROUND(${last}+${NUDGE}*LN(${at}/(price+accrued))/LN(${at}/(${nudged})), 12)`;
    if (!rate.eq(before)) [before, rate] = [rate, nextTry(bond, clean, rate)];
    cells[`try_${number}`] = [`Search for the yield, try ${number}`, formula, percent(rate)];
  }
  return cells;
}

function copyable(bond: SettledBond, clean: Decimal, rate: Decimal): Pick<Sheet, 'oneLiners' | 'note'> {
  const call = builtIn('YIELD', 'price', bond);
  const check: OneLiner = ['clean', cleanByArithmetic(bond)];
  const street = bondYield(settle({ ...bond, convention: 'street' }), clean);
  const fault = builtInFault('YIELD', bond, street.ok ? street.rate : rate);
  if (bond.convention === 'street' && !fault)
    return { oneLiners: [['yield', call]], note: `YIELD follows the street rule. ${ARGUMENTS_NOTE}` };

  const note = `${bond.convention === 'street' ? fault : NO_TREASURY_FUNCTION} ${BY_SEARCH}`;
  if (fault || !street.ok) return { oneLiners: [check], note };
  return {
    oneLiners: [[{ label: 'Yield by the street rule', value: percent(street.rate) }, call], check],
    note: `${note} YIELD follows the street rule. ${ARGUMENTS_NOTE}`,
  };
}

const sheet: SheetOf<typeof definition> = (values, { results }) => {
  const bond = settle(values);
  const rate = results.yield?.value ?? ZERO;
  const { working, schedule } = bondCells(bond, bondPrice(bond, rate));
  const found = `try_${TRIES}`;
  return {
    ...copyable(bond, values.price, rate),
    results: {
      yield: ['Yield', `IF(ABS(${found}-try_${TRIES - 1})<0.000000001, ${found}, NA())`],
      'current-yield': ['Current yield', 'coupon*100/price'],
      clean: ['Clean price, per 100', 'price'],
      ...HOLDING_RESULTS,
    },
    working: { ...working, ...searchCells(bond, values.price) },
    schedule,
    workbookNote:
      'Each try moves the yield by how far its price missed yours. If the tries do not settle, the yield shows #N/A.',
  };
};

export default sheet;
