import { checkExample } from '../../support/check-example';
import { cents, round } from '../../support/solving';
import { dollars } from '../../support/taught';
import { cleanAt, convention, LEFT, schedule, TERMS } from './six-percent-bond';

const clean = round(cleanAt(), 6);
const at = `${TERMS}&price=${clean}&convention=street`;

checkExample('bond-yield', {
  at,
  steps: { [at]: { search: /^Try yields until one gives your price/, clean: /your price comes back/ } },
  flags: {
    premium: ['price=100.01', 'price=100'],
    discount: ['price=99.99', 'price=100'],
    'durations-differ': ['', at],
  },
  words: {
    summary: {
      [at]: `The yield is 8%, and the bond costs ${dollars(cents(82 * clean) + 246 * (1 - LEFT))}.`,
    },
    convention,
  },
  tables: {
    schedule,
    search: {
      rows: { 0: { 'Range left': '−50% to 100%', 'Yield tried': '0%', Price: cleanAt(0).toFixed(6) } },
    },
  },
  slips: { yield: { ids: { 'one-period': 0.04, 'current-yield': 6 / clean } } },
});
