import { expect, test } from 'vitest';
import { outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';
import { heightsNamed } from '../../support/charts';
import { taught } from '../../support/taught';

const plan = (query) => resultsOf('mortgage-plan', query);
const cents = (text) => Math.round(Number(text) * 100);

test.each([
  // $350,000 × (1.025^(1/6) − 1) is $1,443.37.
  ['payment=1000', /interest alone is \$1,443\.37, so this payment never repays/],
  ['payment=1443.37', /never repays/],
  ['payment=1445', /over 100 years.*\$1,443\.37/],
  ['payment=0&rate=0', /^This payment never repays/],
  ['principal=1201&payment=1&rate=0', /over 100 years/],
  ['principal=1000000000000&rate=100&schedule=weekly&payment=1&cents=carried', /never repays/],
])('?%s is explained at the payment', (query, message) => {
  expect(refusalsOf('mortgage-plan', query)).toEqual({ payment: expect.stringMatching(message) });
});

test('exactly 100 years is allowed', () => {
  expect(plan('principal=1200&payment=1&rate=0').payments).toBe('1200');
});

test.each(['rounded', 'carried'])('with cents %s every row adds up, and the last leaves nothing', (rule) => {
  const rows = rowsOf(outcomeOf('mortgage-plan', `lumps=12:10000;24:10000&cents=${rule}`).tables.schedule);
  let owed = 35_000_000;
  for (const [number, paid, interest, principal, balance] of rows) {
    if (Number(number) < rows.length)
      expect(paid).toBe(['12', '24'].includes(number) ? '12035.62' : '2035.62');
    expect(cents(interest) + cents(principal)).toBe(cents(paid));
    expect(cents(balance)).toBe((owed -= cents(principal)));
  }
  expect(owed).toBe(0);
});

test('a lump saves what RBC’s two totals say it does', () => {
  const { results } = outcomeOf('mortgage-plan', 'lumps=1:35000&cents=carried');
  expect(Math.abs(results['interest-saved'].value - (260_684 - 188_205))).toBeLessThan(1);
});

test('the payments saved are counted', () => {
  expect(plan('principal=30000&payment=1000&rate=0&lumps=2:14000')['payments-saved']).toBe('14');
});

test.each(['lumps=5:900000', 'payment=500&lumps=9:340000'])(
  'the lesson’s passages on a lump sum step aside at ?%s',
  (query) => {
    const { scene } = taught('mortgage-plan', Object.fromEntries(new URLSearchParams(query)));
    expect(scene.flag('lump-tells')).toBe(false);
  },
);

test('the conventions span RBC’s $216,864 and the textbook’s $218,380', () => {
  const { tables } = outcomeOf('mortgage-plan', 'schedule=biweekly&payment=1017.81');
  const totals = rowsOf(tables.conventions).map(([, , total]) => Math.round(total / 10) * 10);
  expect(totals).toEqual([218_380, 218_380, 216_860, 216_860]);
});

test.each(['', 'schedule=accelerated-biweekly&extra=50', 'schedule=weekly&frequency=12&term=3'])(
  'the mortgage example at ?%s leads to a plan that owes the same after its term',
  (query) => {
    const { example, inputs } = outcomeOf('mortgage', query).onward;
    expect(resultsOf(example, inputs).owed).toBe(resultsOf('mortgage', query)['term-balance']);
  },
);

test.each(['principal=1&rate=99', 'principal=0.12', 'extra=1000000000000'])(
  'the mortgage example at ?%s offers no plan, as its payment would be refused',
  (query) => expect(outcomeOf('mortgage', query).onward).toBeUndefined(),
);

test('a bad lump names its row', () => {
  expect(refusalsOf('mortgage-plan', 'lumps=12:100;1.5:100').lumps).toMatch(/^Row 2: .*whole number/);
});

test('the chart sets the debt beside the same loan with no lumps', () => {
  const { series, marker } = outcomeOf('mortgage-plan', 'lumps=12:10000').charts.main;
  expect(heightsNamed({ series }, 'No lumps')[marker].toFixed(2)).toBe('309776.11');
});
