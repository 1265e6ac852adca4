import type { SheetOf } from '../../../kit/sheets/sheet';
import {
  apyFormula,
  apyOneLiner,
  byPartFormula,
  cents,
  growthFormula,
  SIMPLE_PART_NOTE,
  simplePartFormula,
  NO_EFFECT_NOTE,
  periodRows,
  tidy,
} from '../../../kit/sheets/sheet-formulas';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import type definition from './definition';
import type { Letter } from './offer';

const balance = (offer: Letter, years = 'years', grow = byPartFormula): string =>
  grow(`rate_${offer}/frequency_${offer}`, `${years}*frequency_${offer}`);

const sheet: SheetOf<typeof definition> = (values) => {
  const isSplit = (offer: Letter): boolean =>
    hasSimplePart(values.part, values.years, values[`frequency-${offer}`]);
  const short = (offer: Letter): string =>
    balance(offer, 'years', isSplit(offer) ? simplePartFormula : growthFormula);
  return {
    oneLiners: [
      ['apy-a', apyOneLiner(values['rate-a'], values['frequency-a'], '_a')],
      ['apy-b', apyOneLiner(values['rate-b'], values['frequency-b'], '_b')],
      ['balance-a', short('a')],
      ['balance-b', short('b')],
    ],
    note: `FV grows the deposit, which is negative because you pay it in. ${
      values['rate-a'].gt(0) && values['rate-b'].gt(0)
        ? 'EFFECT turns a nominal rate and its compoundings a year into an APY.'
        : NO_EFFECT_NOTE
    }${isSplit('a') || isSplit('b') ? ` ${SIMPLE_PART_NOTE}` : ''}`,
    results: {
      'apy-a': ['APY of offer A', apyFormula('rate_a', 'frequency_a')],
      'apy-b': ['APY of offer B', apyFormula('rate_b', 'frequency_b')],
      'balance-a': ['Balance with offer A', cents(balance('a'))],
      'balance-b': ['Balance with offer B', cents(balance('b'))],
      gap: ['The winner’s lead', tidy('ABS(balance_a-balance_b)')],
    },
    schedule: periodRows(
      ['years'],
      {
        a: cents(balance('a', '[period]')),
        b: cents(balance('b', '[period]')),
        lead: { label: 'Lead', formula: tidy('ABS([a]-[b])') },
      },
      'years',
    ),
  };
};

export default sheet;
