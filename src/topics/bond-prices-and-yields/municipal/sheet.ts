import type { SheetOf } from '../../../kit/sheets/sheet';
import { rounded } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const EQUIVALENT = 'rate/(1-tax)';

const sheet: SheetOf<typeof definition> = () => ({
  oneLiners: [['equivalent-rate', EQUIVALENT]],
  note: 'There is no built-in function for a tax-equivalent yield: it is one division.',
  results: { 'equivalent-rate': ['Taxable yield that matches', EQUIVALENT] },
  schedule: {
    columns: { tax: {}, taxable: rounded('rate/(1-[tax])', 6), lost: `[taxable]-${rounded('rate', 6)}` },
  },
});

export default sheet;
