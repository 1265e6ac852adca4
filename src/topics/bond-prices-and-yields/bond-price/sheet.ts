import type { SettledBond } from '../../../engine/bonds/bond';
import { bondPrice } from '../../../engine/bonds/bond-price';
import type { Decimal } from '../../../engine/basics/decimal';
import { bondCells, costAt, fullPrice, HOLDING_RESULTS } from '../shared/price-sheet';
import {
  ARGUMENTS_NOTE,
  builtIn,
  builtInFault,
  cleanByArithmetic,
  NO_TREASURY_FUNCTION,
} from '../shared/sheet-one-liners';
import { settle } from '../shared/terms';
import { price } from '../../../kit/example/figure';
import type { OneLiner, Sheet, SheetOf } from '../../../kit/sheets/sheet';
import { rounded, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const BY_PV = 'PV values the payments instead, with this bond’s days and coupons counted for it.';

const costAtYield = (rate: string): string => costAt(rounded(`${fullPrice(rate)}-accrued`, 6));

function copyable(bond: SettledBond, rate: Decimal): Pick<Sheet, 'oneLiners' | 'note'> {
  const arithmetic: OneLiner = ['clean', cleanByArithmetic(bond)];
  const call = builtIn('PRICE', 'yield', bond);
  const fault = builtInFault('PRICE', bond, rate);
  if (bond.convention === 'street' && !fault)
    return { oneLiners: [['clean', call]], note: `PRICE follows the street rule. ${ARGUMENTS_NOTE}` };

  const note = `${bond.convention === 'street' ? fault : NO_TREASURY_FUNCTION} ${BY_PV}`;
  if (fault) return { oneLiners: [arithmetic], note };
  const street = price(bondPrice(settle({ ...bond, convention: 'street' }), rate).clean);
  return {
    oneLiners: [arithmetic, [{ label: 'By the street rule', value: street }, call]],
    note: `${note} PRICE follows the street rule. ${ARGUMENTS_NOTE}`,
  };
}

const sheet: SheetOf<typeof definition> = (values) => {
  const bond = settle(values);
  return {
    ...copyable(bond, values.yield),
    results: {
      clean: ['Clean price, per 100', rounded('exact_full-accrued', 6)],
      ...HOLDING_RESULTS,
      'estimated-move': ['Move for one point, by duration', 'cost*modified_duration*0.01'],
      fall: ['Fall if the yield gains a point', tidy(`cost-(${costAtYield('(yield+0.01)')})`)],
      rise: ['Rise if the yield loses a point', tidy(`${costAtYield('(yield-0.01)')}-cost`)],
    },
    ...bondCells(bond, bondPrice(bond, values.yield)),
  };
};

export default sheet;
