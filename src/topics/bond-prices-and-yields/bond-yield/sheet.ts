import { bondPrice } from '../../../engine/bonds/bond-price';
import { bondYield } from '../../../engine/bonds/bond-yield';
import { bondCells, fullPrice, HOLDING_RESULTS } from '../shared/price-sheet';
import { copyable } from '../shared/sheet-one-liners';
import { settle } from '../shared/terms';
import { percent } from '../../../kit/example/figure';
import { FOUND_RATE, NO_RATE, searchCells } from '../../../kit/sheets/search-cells';
import type { SheetOf } from '../../../kit/sheets/sheet';
import type definition from './definition';

const sheet: SheetOf<typeof definition> = (values, { results }) => {
  const bond = settle(values);
  const rate = results.yield.value;
  const street = bondYield(settle({ ...bond, convention: 'street' }), values.price);
  const { working, schedule } = bondCells(bond, bondPrice(bond, rate));
  const tries = searchCells({
    name: 'the yield',
    formulaAt: fullPrice,
    targetFormula: '(price+accrued)',
    valueAt: (tried) => bondPrice(bond, tried).full,
    target: values.price.plus(bond.accrued),
  });
  return {
    ...copyable(bond, {
      name: 'YIELD',
      gives: 'yield',
      rate: street.ok ? street.rate : rate,
      street: street.ok ? { label: 'Yield by the street rule', value: percent(street.rate) } : undefined,
      instead:
        'The formula for the clean price checks the yield by turning it back into your price, and the workbook searches for it.',
    }),
    results: {
      yield: ['Yield', FOUND_RATE, NO_RATE],
      'current-yield': ['Current yield', 'coupon*100/price'],
      clean: ['Clean price, per 100', 'price'],
      ...HOLDING_RESULTS,
    },
    working: { ...working, ...tries },
    schedule,
    workbookNote: 'Each try moves the yield by how far its price missed yours.',
  };
};

export default sheet;
