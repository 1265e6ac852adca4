import type { SettledBond } from '../../../engine/bonds/bond';
import { bondPrice } from '../../../engine/bonds/bond-price';
import { bondYield } from '../../../engine/bonds/bond-yield';
import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { bondCells, fullPrice, HOLDING_RESULTS } from '../shared/price-sheet';
import {
  ARGUMENTS_NOTE,
  builtIn,
  builtInFault,
  cleanByArithmetic,
  NO_TREASURY_FUNCTION,
} from '../shared/sheet-one-liners';
import { settle } from '../shared/terms';
import { percent } from '../../../kit/example/figure';
import { FOUND_RATE, searchCells } from '../../../kit/sheets/search-cells';
import type { OneLiner, Sheet, SheetOf } from '../../../kit/sheets/sheet';
import type definition from './definition';

const BY_SEARCH =
  'The formula for the clean price checks the yield by turning it back into your price, and the workbook searches for it.';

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
  const tries = searchCells({
    name: 'the yield',
    formulaAt: fullPrice,
    targetFormula: '(price+accrued)',
    valueAt: (tried) => bondPrice(bond, tried).full,
    target: values.price.plus(bond.accrued),
  });
  return {
    ...copyable(bond, values.price, rate),
    results: {
      yield: ['Yield', FOUND_RATE],
      'current-yield': ['Current yield', 'coupon*100/price'],
      clean: ['Clean price, per 100', 'price'],
      ...HOLDING_RESULTS,
    },
    working: { ...working, ...tries },
    schedule,
    workbookNote:
      'Each try moves the yield by how far its price missed yours. If the tries do not settle, the yield shows #N/A.',
  };
};

export default sheet;
