import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { workOut } from '../../../src/kit/example/evaluate';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { drawerOf } from '../../support/formula-drawer';
import { keystrokesAt } from '../../support/keystrokes';
import { outcomeOf, resultsOf, rowsOf } from '../../support/outcomes';
import { heightsOf } from '../../support/charts';

// Expected figures come from a ledger stepped through with Python's decimal module at 80 digits.

const UNUSUAL =
  'principal=320000&rate=4.39&frequency=12&years=20&schedule=accelerated-weekly&extra=40&rounding=up&term=3&renewal-rate=5.14';

describe('the six schedules', () => {
  test('stand side by side with payment, years and interest saved', () => {
    expect(rowsOf(outcomeOf('mortgage').tables.schedules)).toEqual([
      ['Monthly', '2908.02', '25', '0.00'],
      ['Semi-monthly', '1452.52', '25', '901.15'],
      ['Bi-weekly', '1340.68', '25', '969.41'],
      ['Weekly', '670.02', '25', '1380.98'],
      ['Accelerated bi-weekly', '1454.01', '21.5', '60436.36'],
      ['Accelerated weekly', '727.01', '21.5', '61127.54'],
    ]);
  });

  test('each follow the extra payment, the rounding and the compounding', () => {
    expect(rowsOf(outcomeOf('mortgage', UNUSUAL).tables.schedules)).toEqual([
      ['Monthly', '2005.53', '19.4', '0.00'],
      ['Semi-monthly', '1001.85', '18.8', '5608.51'],
      ['Bi-weekly', '924.72', '18.7', '6469.20'],
      ['Weekly', '462.17', '17.6', '16623.75'],
      ['Accelerated bi-weekly', '1002.77', '16.7', '24694.19'],
      ['Accelerated weekly', '501.39', '15.8', '32638.99'],
    ]);
  });
});

describe('renewal', () => {
  test.each([
    ['', '442537.91', '3151.70', '430890.98', '$243.68 more than before'],
    ['renewal-rate=3', '442537.91', '2450.19', '262526.98', '$457.83 less than before'],
    ['renewal-rate=0', '442537.91', '1843.91', '117019.11', '$1,064.11 less than before'],
    ['renewal-rate=-1', '442537.91', '1664.53', '73968.96', '$1,243.49 less than before'],
    ['term=5.3', '439275.40', '3149.20', '429564.47', '$241.18 more than before'],
    ['schedule=accelerated-biweekly', '425841.89', '1516.40', '368991.26', '$62.39 more than before'],
    [UNUSUAL, '274735.89', '505.62', '144468.62', '$4.23 more than before'],
  ])('?%s leaves %s owing, and a payment of %s', (query, owed, payment, interest, change) => {
    expect(resultsOf('mortgage', query)).toMatchObject({
      'term-balance': owed,
      'renewal-payment': payment,
      'renewal-total-interest': interest,
    });
    expect(outcomeOf('mortgage', query).words.change).toBe(change);
  });

  test.each(['years=3', 'term=25', 'term=60', 'extra=10000', 'principal=0'])(
    'is not needed at ?%s, where the loan is paid off first',
    (query) => {
      const { flags, steps } = outcomeOf('mortgage', query);
      expect(resultsOf('mortgage', query)).toMatchObject({
        'term-balance': '0.00',
        'renewal-payment': undefined,
      });
      expect(flags.renews).toBe(false);
      expect(steps.map(({ title }) => title)).not.toContain('Renew');
    },
  );
});

test('a loan that compounds monthly is still set beside a semiannual one', () => {
  const { tables, words } = outcomeOf('mortgage', 'frequency=12');
  expect(rowsOf(tables.compounding)).toEqual([
    ['Semiannually', '2908.02', '372409.00'],
    ['Monthly', '2922.95', '376884.94'],
  ]);
  expect(words.compounding).toMatch(/^\$4,475\.94 more/);
});

test('the chart and the schedule end at the stated totals, for any inputs', async () => {
  const check = (given) => {
    const { results, charts, tables } = workOut(definitions.mortgage, given).outcome;
    const total = results['total-interest'].value.toFixed();
    const renewed = results['renewal-total-interest']?.value.toFixed();
    const ends = charts.main.series.map((series) => heightsOf(series).at(-1).toFixed());
    expect(ends).toEqual(renewed ? ['0', total, renewed] : ['0', total]);

    const [, , interest, , owed] = tables.schedule.row(0, tables.schedule.length);
    expect([interest.value.toFixed(), owed.value.toFixed()]).toEqual([total, '0']);
  };
  await fc.assert(fc.property(arbitraryInputs(definitions.mortgage), check), { numRuns: 100 });
});

test('an empty table says why it is empty', () => {
  expect(outcomeOf('mortgage', 'principal=0').tables.schedule).toMatchObject({
    length: 0,
    whyEmpty: expect.stringContaining('Nothing is borrowed'),
  });
});

test('the keystrokes for the mortgage in Texas Instruments’ guidebook', async () => {
  const [ba, ti] = await keystrokesAt('mortgage', { principal: '60000', rate: '13', years: '20' });
  expect(ba).toEqual([
    '[2ND] [QUIT] [2ND] [CLR TVM]',
    '[2ND] [P/Y] 12 [ENTER] [↓] 2 [ENTER] [2ND] [QUIT]',
    'Only if BGN is showing: [2ND] [BGN] [2ND] [SET] [2ND] [QUIT]',
    '240 [N]',
    '13 [I/Y]',
    '60000 [PV]',
    '0 [FV]',
    '[CPT] [PMT]',
  ]);
  expect(ti.at(-1)).toBe('Move to PMT, then [ALPHA] [SOLVE]');
});

test('at the defaults it offers a spreadsheet formula', async () => {
  expect((await drawerOf('mortgage')).formulas[0]).toBe('=PMT((1+0.05/2)^(2/12)-1, 25*12, -500000)');
});

test('at the defaults it says that no built-in function follows its convention', async () => {
  expect((await drawerOf('mortgage')).note).toContain('No built-in function');
});
