import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pastedRows, typedRows, withRole } from '../../../src/kit/inputs/rows/typed-rows';
import { flowEntry } from '../../../src/topics/timelines/timeline/flow-entry';
import { flowsInput } from '../../../src/topics/timelines/timeline/flow-rows';
import { rateEntry } from '../../../src/topics/timelines/timeline/rate-entry';
import { ratesInput } from '../../../src/topics/timelines/timeline/rate-rows';
import { entering } from '../../support/entering';
import { sweptRuns } from '../../sweeps';

const flows = entering(flowsInput, flowEntry);
const rates = entering(ratesInput, rateEntry('4'));

/** Lines are parted by " / " and cells by " | " here, and pasted with line ends and tabs. */
const sheet = (text) => text.replaceAll(' / ', '\n').replace(/ ?\| ?/g, '\t');

test.each([
  ['0 | -1000 / 2 | 1200.5', '0:-1000;2:1200.5'],
  ['Amount | Years / 500 | 2', '2:500'],
  ['2500 | 1 / 4000 | 3', '1:2500;3:4000'],
  ['Note | Year | Amount / Loan | 0 | 900', '0:900'],
  ['Direction | Amount | Years / Receive | 700 | 2 / Pay | 650 | 0', '2:700;0:-650'],
  ['Year | Amount | Type / 1 | 700 | Owe / 2 | x | Payment', '1:owe 700;2:-x'],
  ['0 | 650 | out / 2 | 700 | in', '0:-650;2:700'],
  ['Year | Payment amount | Dr/Cr / 0 | 650 | DR / 2 | 700 | CR', '0:-650;2:700'],
  ['Year | Receive | Pay / 0 | | 800 / 1 | 300 | / 2 | 900 | 150', '0:-800;1:300;2:750'],
  ['Year | Outflow | Inflow / 0 | (800) | - / 1 | (50) | 300', '0:-800;1:250'],
  ['Year | Debit | Credit / 0 | 800 | / 1 | | 300', '0:-800;1:300'],
  ['Month | Deposits | Withdrawals / 0 | 800 | / 6 | | x', '0:-800;0.5:x'],
  ['Year | Debts | Payments / 1 | 300 | 100 / 2 | | x', '1:owe 300;1:-100;2:-x'],
  ['Year | Cost / 0 | 800 / 1 | 40', '0:-800;1:-40'],
  ['Year | Inflow (outflow) / 0 | (800) / 1 | 900', '0:-800;1:900'],
  ['Year | Revenue | Costs | Tax | Net / 1 | 900 | 300 | 100 | 500', '1:500'],
  ['Year | Cash flow | Factor | PV at 10% | Cumulative / 1 | 110 | 0.9091 | 100 | 100', '1:110'],
  ['t | Net present value | CF / 2 | 100 | 121', '2:121'],
  ['Year | Cash | Cash / | inflow | outflow / 1 | 900 | 300', '1:600'],
  ['Years from today | Amount / 2 | 40', '2:40'],
  ['Days from now | Amount / 73 | 40', '0.2:40'],
  ['Yr | Amt / 2 | 40', '2:40'],
  ['Qtr | Amount / 3 | 40', '0.75:40'],
  ['Mois | Montant / 18 | 1 200,50 €', '1.5:1200.5'],
  ['Half-year | Amount / 3 | 40', '1.5:40'],
  ['Semiannual period | Amount / 3 | 40', '1.5:40'],
  ['Period (months) | Monthly payment / 3 | 40', '0.25:-40'],
  ['Period | Years | Amount / 3 | 1.5 | 40', '1.5:40'],
  ['Year | Month | Amount / 1 | 12 | 40 / 2 | 24 | 50', '1:40;2:50'],
  ['Month | Cash flow / 6 | 100 / 7 | (250.00)', '0.5:100;7/12:-250'],
  [
    'When | Amount / Today | (90) / 6 months | $ - / End of year 2 | (x) / Start of year 4 | 5',
    '0:-90;2:-x;3:5',
  ],
  ['Q1 | 40 / Q2 | 50', '0.25:40;0.5:50'],
  ['Year | Amount / 2031 | -90 / 2034 | 40', '0:-90;3:40'],
  ['2031 | -90 / 2034 | 40', '0:-90;3:40'],
  ['Year | Amount / 2030 | 0 / 2031 | 40', '1:40'],
  ['Year | Amount / FY2026-27 | 5 / FY2028-29 | 40', '0:5;2:40'],
  ['Age | Amount / 25 | -90 / 65 | x', '0:-90;40:x'],
  ['Date | Amount / 2029-09-30 | 40 / 2027-03-31 | -90', '2.5:40;0:-90'],
  ['Date | Amount / Feb 1, 2027 | -90 / Feb 11, 2027 | 40', '0:-90;2/73:40'],
  ['Date paid | Amount / 01/03/2027 | -90 / 15/03/2027 | 40', '0:-90;14/365:40'],
  ['Month | Amount / Jan 2027 | -90 / Jul 2028 | 40', '0:-90;1.5:40'],
  ['Project Alder / Rate | 7% / Year | Amount / 1 | 40 / Total | 40 / NPV | 37.38 / Source: ours', '1:40'],
  ['Year | Amount / 1 | 40 / Year | Amount / 2 | 50', '1:40;2:50'],
  ['Year | Cash flow ($000) / 1 | 2.5 / 2 | 1.250', '1:2500;2:1250'],
  ['All figures in $ millions / Year | Cash flow / 1 | (2)', '1:-2000000'],
  ['Year | 0 | 1 | 2 / Cash flow | (90) | 40 | 70', '0:-90;1:40;2:70'],
  ['| Year 0 | Year 1 / Inflows | | 70 / Outflows | 50 | 10 / Net | -50 | 60', '0:-50;1:60'],
])('the sheet %s is %s', (text, link) => expect(flows(sheet(text))).toMatchObject({ link }));

test.each([
  ['Year\tAmount\r\n\r\n1\t$4,000.00\r\n\t\r\n2\t-x\r\n', '1:4000;2:-x'],
  ['\uFEFFsep=;\nJahr;Betrag\n0,5;1.234,56\n1,5;-200,5', '0.5:1234.56;1.5:-200.5'],
  ['year,amount\n1,"4,000"\n2,"5,000"', '1:4000;2:5000'],
  ['Year,Amount\n1,500\n2,600', '1:500;2:600'],
  ['1, 500\n2,600', '1:500;2:600'],
  ['Year,Amount\n0,-7,000\n1,1,250,300.50', '0:-7000;1:1250300.5'],
  ['# Saved 2026-03-02, by hand\nYear,Amount\n1,12.50', '1:12.5'],
  ['| **Month** | **Amount** |\n|:--|--:|\n| 3 | 80 |\n| 9 | -1,090 |', '0.25:80;0.75:-1090'],
  ['Year    Cash flow\n----    ---------\n0       $ (1,000)\n1       $ 1,100', '0:-1000;1:1100'],
  ['Month Cash flow\n0 −$1,000\n18 $ 1,100', '0:-1000;1.5:1100'],
  ['Year 0: -1,000\nYear 2: $1,100', '0:-1000;2:1100'],
])('the text %j is %s', (text, link) => expect(flows(text)).toMatchObject({ link }));

test.each([
  ['Period | Amount / 3 | 40', /What does “Period” count/, ['Half-years'], '1.5:40'],
  ['n | Amount / 3 | 40', /count/, ['Months'], '0.25:40'],
  ['Monthly plan, by month / 3 | 40 / 6 | 50', /count/, ['Months'], '0.25:40;0.5:50'],
  ['Date | Amount / 1/2/2027 | 5 / 1/8/2027 | 6', /month or the day/, ['The day'], '0:5;0.5:6'],
  ['Year | Month | Amount / 1 | 6 | 40', /says when/, ['Add them together'], '1.5:40'],
  ['Start of year | Amount / 1 | 5 / 2 | 6', /count/, ['Years, where 1 is now'], '0:5;1:6'],
  ['Year | Project A | Project B / 1 | 5 | 6', /Which column/, ['“Project B”'], '1:6'],
  ['1 | 50 | 6 / 2 | 70 | 8', /Which column/, ['the second column less the third column'], '1:44;2:62'],
  ['Year | Amount | Fee / 1 | 50 | 6', /Which column/, ['“Amount”'], '1:50'],
  ['Year | Present value / 1 | 50', /themselves/, ['Yes, use it'], '1:50'],
  ['Year | Costs / 1 | 50 / 2 | -5', /a minus/, ['Money that you receive'], '1:-50;2:5'],
  [
    'Year | Item | Amount / 0 | Cost of van | 50 / 2 | Sale | 5',
    /which way/,
    ['No, a minus marks what is paid'],
    '0:50;2:5',
  ],
  ['Year | Amount | Note / 1 | 50 | monthly', /repeat/, ['Yes, once each'], '1:50'],
  ['-$4,000 / $6,000', /no column of times/, ['Years, where 1 is now'], '0:-4000;1:6000'],
  ['Period | A | B / 4 | 5 | 6', /count/, ['Quarters', '“A”'], '1:5'],
])('the sheet %s waits for an answer', (text, question, answers, link) => {
  expect(flows(sheet(text)).asks).toMatch(question);
  expect(flows(sheet(text), ...answers)).toMatchObject({ link });
});

test.each([
  [
    'Year | Receive | Pay | PV / 2030 | 5 | 6 | 1 / 2031 | | | 0 / Total | 5 | 6',
    'Calendar years from “Year”, counted from 2030; “Receive” less “Pay”. Left out: “PV”, the line “Total 5 6”, 1 line that comes to nothing.',
  ],
  ['1 | 5', 'Years from the first column; amounts from the second column.'],
  [
    'Date | Amount (thousands) / 2027-01-15 | 5',
    'Dates from “Date”, counted from Jan 15, 2027; amounts from “Amount (thousands)”, in thousands.',
  ],
])('the sheet %s is said back', (text, note) => expect(flows(sheet(text)).note).toBe(note));

test.each([
  [sheet('1 | 100 / 2 | ten; or: so / 3 | 300'), 2],
  [sheet('Year | Amount / 2030 | 5 / 7 | 6 / 2032 | 1'), 2],
  [sheet('Year | Amount / 1 | 5 / Outflows / 2 | 6'), 2],
  [sheet('Year | Amount / 1 | 5 / | 5'), 2],
  ['Year,Receive,Pay\n1,2,500,300', 1],
  ['Year  Receive  Pay\n1  500  20\n2      300', 2],
])('in %j, row %i is marked', (text, row) => expect(flows(text).refused).toMatch(`Row ${row}: `));

test('choosing one rival column drops the guess at another', () => {
  const paste = withRole(
    typedRows(sheet('Year | A | B / 1 | 5 | 6'), flowsInput.row, flowEntry),
    2,
    'amount',
  );
  expect(paste.doubts).toEqual([]);
  expect(pastedRows(paste, flowsInput.row, flowEntry).value).toEqual([['1', '6']]);
});

describe('rates', () => {
  test.each([
    ['From | Rate | Compounding / 0 | 5 | monthly / 2 | 6.5% | Semi-annually', '0:5:12;2:6.5:2'],
    ['Year | Rate / 1 | 5% / 2 | 6%', '0:5:4;1:6:4'],
    ['Month | APY / 0 | 5 / 18 | 6', '0:5:1;1.5:6:1'],
    ['Year | Annual rate / 2030 | 5 / 2033 | 6', '0:5:4;3:6:4'],
    ['0 | 5% compounded daily / 2 | 6%', '0:5:365;2:6:4'],
  ])('the sheet %s is %s', (text, link) => expect(rates(sheet(text))).toMatchObject({ link }));

  test.each([
    ['Years | Rate / 3 | 5 / 2 | 6', 'How long it lasts', '0:5:4;3:6:4'],
    ['Year | Rate / 0 | 0.05 / 2 | 0.065', 'Yes, 0.05 is 5%', '0:5:4;2:6.5:4'],
  ])('the sheet %s waits for an answer', (text, answer, link) =>
    expect(rates(sheet(text), answer)).toMatchObject({ link }),
  );

  test('a rate takes the place of one that starts with it', () => {
    const old = [
      ['0', '6', '2'],
      ['3', '7', '2'],
    ];
    expect(
      rateEntry()
        .join(old, [
          ['1', '9', '2'],
          ['0', '5', '2'],
        ])
        .map(([, rate]) => rate),
    ).toEqual(['5', '9', '7']);
  });
});

describe('seeded', () => {
  const grouped = (size) => size.toLocaleString('en-US');
  const MONEY = [String, grouped, (size) => `$${grouped(size)}`, (size) => `${grouped(size)}.00`];
  const MINUS = [(text) => `-${text}`, (text) => `(${text})`, (text) => `−${text}`];
  const CLOCKS = [
    ['Year', (half) => half / 2],
    ['Years from now', (half) => half / 2],
    ['Half-years', String],
    ['Qtr', (half) => half * 2],
    ['Month', (half) => half * 6],
    ['When', (half) => `Month ${half * 6}`],
    ['Date', (half) => `${2030 + (half >> 1)}-${half % 2 ? '07' : '01'}-20`],
  ];
  const SHAPES = [
    (signed) => ({ 'Cash flow': signed }),
    (signed, size) => ({ 'Present value': () => '12.34', Amount: signed, Balance: size }),
    (_, size) => ({
      Inflow: (cash) => (cash > 0 ? size(cash) : ''),
      Outflow: (cash) => (cash < 0 ? size(cash) : '-'),
    }),
    (_, size) => ({ Amount: size, Direction: (cash) => (cash < 0 ? 'Pay' : 'Receive') }),
    (signed, size) => ({ Receipts: size, Costs: size, 'Net cash flow': signed }),
  ];
  const csv = (mark) => (cells) => cells.map((cell) => (cell.includes(mark) ? `"${cell}"` : cell)).join(mark);
  const JOINS = [csv('\t'), csv(','), csv(';'), (cells) => `| ${cells.join(' | ')} |`];
  const cash = fc.integer({ min: -3_000_000, max: 3_000_000 }).filter(Boolean);
  const one = (list) => fc.constantFrom(...list);
  const tables = fc.record({
    first: cash,
    later: fc.array(fc.tuple(fc.integer({ min: 1, max: 60 }), cash), { maxLength: 6 }),
    money: one(MONEY),
    minus: one(MINUS),
    clock: one(CLOCKS),
    shape: one(SHAPES),
    join: one(JOINS),
    turn: fc.nat(3),
    above: one([[], ['Our plan for 2030'], ['# Exported 2026-01-02', '']]),
    hasTotal: fc.boolean(),
    end: one(['\n', '\r\n']),
  });

  test('a table written in any of these ways is read back as it was meant', async () => {
    const check = ({ first, later, money, minus, clock, shape, join, turn, above, hasTotal, end }) => {
      const rows = [[0, first], ...later];
      const size = (amount) => money(Math.abs(amount));
      const columns = Object.entries(
        shape((amount) => (amount < 0 ? minus(size(amount)) : size(amount)), size),
      );
      const grid = [
        [clock[0], ...columns.map(([heading]) => heading)],
        ...rows.map(([half, amount]) => [`${clock[1](half)}`, ...columns.map(([, cell]) => cell(amount))]),
      ].map((cells) => [...cells.slice(turn % cells.length), ...cells.slice(0, turn % cells.length)]);
      const text = [...above, ...[...grid, ...(hasTotal ? [['Total', '99']] : [])].map(join)].join(end);
      expect(flows(text), text).toMatchObject({
        link: rows.map(([half, amount]) => `${half / 2}:${amount}`).join(';'),
      });
    };
    await fc.assert(fc.property(tables, check), sweptRuns(2000));
  });
});

describe('as chat answers, books and statements give them', () => {
  test.each([
    ['The flows: / - Year 0: -$5,000 / - Year 1: $2,000', '0:-5000;1:2000'],
    ['1. Year 1: $2,000 / 2. Year 3: $4,000', '1:2000;3:4000'],
    ['* **Year 0:** -$5,000 (the machine) / * **Year 2:** $900', '0:-5000;2:900'],
    ['Year 1 - $500 / Year 2 – $700 / Year 3 - -$40', '1:500;2:700;3:-40'],
    ['Year 0 1 2 / Cash flow -1,000 300 900', '0:-1000;1:300;2:900'],
    ['Table 5.2 A project / Year Cash flow / 0 –$28,000 / 1 12,000 / Page 143', '0:-28000;1:12000'],
    ['Year | Cash flow / 0 | -1000 / 1 | 600 / Discount rate | 10%', '0:-1000;1:600'],
    ['Date | Amount / 15-Jan-25 | 500.00 DR / 15-Jan-26 | 700.00 CR', '0:-500;1:700'],
    ['Year | Cash flow / 2025A | -1000 / 2026E | 1200', '0:-1000;1:1200'],
    ['Period (3 months) | Cash flow / 1 | 30 / 2 | 1030', '0.25:30;0.5:1030'],
    ['Year | Cost savings / 1 | 300', '1:300'],
    ['Year | Net cost / 1 | 300', '1:-300'],
    ['Year | Contributions | Withdrawals / 0 | 500 | / 3 | | 600', '0:-500;3:600'],
    ['Year | Net income | Depreciation | Cash flow / 1 | 300 | 100 | 400', '1:400'],
    ['Year | Revenue | Costs | Net income / 1 | 300 | 100 | 200', '1:200'],
    ['Year | Coupon | Principal | Total / 1 | 50 | 0 | 50 / 2 | 50 | 1000 | 1050', '1:50;2:1050'],
  ])('reads %s', (text, link) => expect(flows(sheet(text))).toMatchObject({ link }));

  test.each([
    ['Year | Cash outflow | Net cash inflow / 0 | 1000 | / 1 | | 600', /Which column/],
    ['Year | Coupon | Principal | Total / 1 | 50 | 0 | 50 / 2 | 50 | 1000 | 1100', /Which column/],
    ['Date | Amount / Jan 15 | -1000 / Mar 20 | 800', /“Jan 15” a year/],
    ['Period (2 months) | Amount / 1 | 30 / 2 | 40', /What does/],
    ['Years ago | Deposit / 3 | 500 / 1 | 600', /counts backward/],
    ['Year | Monthly payment / 1 | 500 / 2 | 600', /amounts that repeat/],
  ])('asks about %s', (text, question) => expect(flows(sheet(text)).asks).toMatch(question));

  test.each(['Year | Amount / 0 | 1,200.00 Cr / 1 | 700.00 Cr', 'Year 0 - $500 / Year 1: $700'])(
    'does not guess at %s',
    (text) => expect(flows(sheet(text))).not.toHaveProperty('link'),
  );
});
