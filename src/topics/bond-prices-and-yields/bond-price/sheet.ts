import { bondPrice } from '../../../engine/bonds/bond-price';
import { bondCells, costAt, fullPrice, HOLDING_RESULTS } from '../shared/price-sheet';
import { copyable } from '../shared/sheet-one-liners';
import { settle } from '../shared/terms';
import { price } from '../../../kit/example/figure';
import type { SheetOf } from '../../../kit/sheets/sheet';
import { rounded, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const costAtYield = (rate: string): string => costAt(rounded(`${fullPrice(rate)}-accrued`, 6));

const sheet: SheetOf<typeof definition> = (values) => {
  const bond = settle(values);
  const street = bondPrice(settle({ ...bond, convention: 'street' }), values.yield);
  return {
    ...copyable(bond, {
      name: 'PRICE',
      gives: 'clean',
      rate: values.yield,
      street: { label: 'By the street rule', value: price(street.clean) },
      instead: 'PV values the payments instead, with this bond’s days and coupons counted for it.',
    }),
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
