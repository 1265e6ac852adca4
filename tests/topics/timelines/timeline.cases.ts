import * as fc from 'fast-check';
import { BY_KIND, decimals, rowOf, rowsOf } from '../../support/arbitrary-texts.ts';

const WITH_X = ['move-1', 'move-2', 'move-3', 'times', 'future-value', 'present-value']
  .map((key) => `${key}-x`)
  .concat('equation-paid', 'equation-received');

const flowAmount = fc
  .tuple(
    fc.constantFrom('', '-'),
    fc.oneof(BY_KIND.money, BY_KIND.money, fc.constantFrom('x', 'x', '2x', 'x/3')),
  )
  .map((parts) => parts.join(''));
const flow = fc.oneof(
  rowOf(BY_KIND.years, flowAmount),
  rowOf(BY_KIND.years, flowAmount, decimals(1, 100, 0), fc.constantFrom(1, 2, 4, 12, 24, 26, 52, 365)),
);
const rateFrom = (from) =>
  rowOf(from, BY_KIND.percent, fc.constantFrom(1, 2, 2, 4, 12, 26, 365, 'continuous'));

const fifty = (row) => Array.from({ length: 50 }, (_, index) => row(index)).join(';');
const INTERVALS = [1, 2, 4, 12, 26];

/** 50 series of 5,200 payments in all. The edit is to the first rate, which every one of them depends on. */
const FULL_TIMELINE = `flows=${fifty((row) => `${row * 5 + 1}/12:${row % 7 ? 100 + row : '-x'}:${row % 5 ? 110 : 80}:${INTERVALS[row % 5]}`)}`;
const FIFTY_RATES = `rates=${fifty((row) => `${row * 1.5}:${4 + row / 10}:${INTERVALS[row % 5]}`)}`;

export default {
  notArithmetic: Object.fromEntries(
    WITH_X.map((key) => [key, 'It holds an unknown; timeline.test.ts puts x in and checks it.']),
  ),
  formulaLinks: [
    'flows=0:900;1:-x;0:100;1:100;2:100;3:100&at=1',
    'flows=0:900;1:900;2:900;3:900;1:x;2:x:4:2;9:x:4:12&at=6&rates=0:5:continuous',
    'flows=0:900;0:-x;1.5:900;1.5:-x;2.5:900&rates=0:4:2;1:5:4;2:6:12',
    'flows=0:-100:8:2;5:100:8:12&at=4',
    'flows=0:1;1:1;2:1;3:1;4:1;5:-1',
  ],
  combined: [
    { flows: '0.5:2500:20:2;10.25:1500:28:4', rates: '0:9.25:2;10:8.5:4', at: '17' },
    { flows: '1/12:250:360:12;1:2500:30:1', at: '30' },
    { flows: '0:5000;2:-x;4:-2x', rates: '0:4:2;3:5:continuous', at: '0' },
    { flows: '0:20000;1/12:-x:60:12', rates: '0:5:2;3:-1.5:365;1.3:0:1', at: '2.2' },
    { flows: '0:-900;7/12:x/3:8:4;100 days:-25.5:10:26', rates: '0:-1.5:continuous' },
    { flows: '0:1000;1:-x:4:1', rates: '0:0:2' },
  ],
  rowInputs: {
    flows: rowsOf(flow, 1, 7),
    rates: fc
      .tuple(rateFrom(fc.constant('0')), rowsOf(rateFrom(decimals(1, 40, 1)), 0, 4))
      .map((rows) => rows.join(';')),
  },
  timedEdits: [
    [FULL_TIMELINE, '50 series'],
    [`${FULL_TIMELINE}&${FIFTY_RATES}`, '50 series, 50 rates'],
  ],
  largest: `${FULL_TIMELINE}&${FIFTY_RATES}`,
};
