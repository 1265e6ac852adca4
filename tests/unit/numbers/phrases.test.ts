import { describe, expect, it } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { formatTerm } from '../../../src/numbers/format';
import { readDate, readMonth } from '../../../src/numbers/read-date';
import { readMoney } from '../../../src/numbers/read-money';
import { readPercent } from '../../../src/numbers/read-percent';
import { readPrice } from '../../../src/numbers/read-price';
import { readTerm } from '../../../src/numbers/read-term';
import { readYears } from '../../../src/numbers/read-years';
import { DATES, MONEY, MONTHS, neverScolds, outcome, PRICES, RATES, readsAs, refuses, YEARS } from './tables';

/** Table rows from texts separated by bars, each group after what it should give. */
const rows = (...groups) =>
  groups.flatMap(([expected, texts]) => texts.split('|').map((text) => [text, expected]));

/** Every refusal ends with a form, which the same field must take. */
function refusesWithAForm(read, table) {
  refuses(read, table);
  it('shows a form that works in every refusal', () => {
    for (const [text] of table) {
      const [, form = ''] = /like (.+?)\.( |$)/.exec(read(text).message) ?? [];
      expect(read(form).ok, text).toBe(true);
    }
  });
}

describe('amounts', () => {
  const read = (text) => readMoney(text, MONEY);

  readsAs(
    read,
    rows(
      ['40000', 'Rs 40,000 /-|Rs.40,000/-|₹ 40,000/=|INR.40000|Rupees 40000 only|forty thousand'],
      ['150000', '1.5 lakh|1.5 lacs|1.5L|one and a half lakh|one hundred fifty thousand'],
      ['12000000', '1 crore 20 lakh|Rs 1 crore and 20 lakhs|one crore twenty lakh'],
      ['2500', 'two thousand five hundred|2 thousand 500 dollars|two point five thousand|$2,500 mortgage'],
      ['12050000', '1 crore 20 lakh 50 thousand|12 million 50 thousand'],
      ['250000', '2 lakh 50 thousand|250 mille'],
      ['25000000', '2.5 crore|2.50 cr|Rs 2.5 Cr|twenty-five million'],
      ['5000', '$5,000 CDN|S$5,000|P5,000|R5 000|N5,000|RM5000|5000 ksh|5000 pesos|5 grand|$ 5, 000'],
      ['500', 'initial deposit of $500|loan: 500|500 - loan|P = 500|about 500|~500|500 (approx)'],
    ),
  );

  refusesWithAForm(
    read,
    rows(
      ['repeating payment', '$100/month|100 a year|$100 biweekly|100 pm|100 par mois'],
      ['a range', '5-10k|$100-$200|100 to 200|5000+|<5000|up to 5000'],
      [
        'more than one number',
        '100+200|100 x 12|5000 6000|20 lakh 1 crore|2 million 5|2 thousand 5|1 lakh 200 thousand|5 loan 250',
      ],
      ['credit, or crore', '5,000.00 CR|$250.75cr'],
      ['Can’t read', '50p|50 cents|5 mil|loan - 500|100 bimonthly'],
      ['in digits', 'a loan|constructor'],
    ),
  );

  it.each(['₹8,000', '8000 €', 'C$8,000', '8000/-', '0.08 lakh'])('says that %s is not converted', (text) => {
    expect(read(text).note).toBe('Read as $8,000. Nothing is converted.');
  });

  it.each(['US$8k', '8000 USD', '8000 US dollars'])('reads %s as dollars', (text) => {
    expect(outcome(read(text))).toEqual({ ok: true, value: '8000' });
  });

  it('shows a form within a narrow range', () => {
    expect(readMoney('lots', { min: '25', max: '500' }).message).toContain('like $500.');
  });
});

describe('rates', () => {
  const read = (text) => readPercent(text, RATES);

  readsAs(
    read,
    rows(
      [
        '4.5',
        'APR 4.5%|4.5% A.P.R.|4.5% interest|interest rate: 4.5|4.5% fixed-rate|4.5% - fixed|4.5% (fixed)',
      ],
      [
        '4.5',
        '4,5 pour cent|4,5 % par an|4.5%/a|4.5pa|4.5% annually|four and a half percent|450 basis points',
      ],
      ['4.25', 'four point two five|four point twenty-five percent|4.25% APR*|4.25 p.c.'],
      ['-2', 'minus 2|rate -2%'],
    ),
  );

  refusesWithAForm(
    read,
    rows(
      [
        'An APY',
        '5% APY|5.00% APY*|APY: 5|5% (APY)|5% effective annual rate|5% AER|5% yield|5% APY compounded daily',
      ],
      ['part of a year', '1.5% per month|1.5% p.m.|3% every six months|1% effective monthly'],
      ['how the rate compounds', '5% compounded annually|5% p.a. compounded quarterly|5% semiannual'],
      ['a range', '4-5%|4% - 5%|4 or 5|>5'],
      ['more than one number', '5% for 3 years|4.5 5.5'],
      ['no compounding', '5% simple|9% flat rate'],
      ['can change', '4.79% variable|prime - 0.5%'],
      ['Can’t read', '5% after tax|5% tax|rate - 5%|1% per month compounded annually'],
    ),
  );

  neverScolds(read, ['APR 4.5% fixed', '4,5 pour cent par an', 'five percent']);

  it('gives the cause and the bare figure', () => {
    expect(outcome(read('4.5% APY'))).toMatchObject({ cause: 'apy', figure: '4.5' });
    expect(outcome(read('1.5%/mo'))).toMatchObject({ cause: 'per-period', figure: '1.5', perYear: 12 });
  });

  it('takes an APY, and no nominal rate, in a field for an APY', () => {
    const readApy = (text) => outcome(readPercent(text, RATES, { quotes: { apy: {} } }));
    expect(readApy('5% APY')).toMatchObject({ ok: true, value: '5' });
    expect(readApy('5% APR')).toMatchObject({ ok: false, cause: 'nominal' });
  });

  it('takes the words of the field’s own label', () => {
    expect(outcome(readPercent('24% tax', RATES, { label: 'Tax rate' })).value).toBe('24');
    expect(outcome(readPercent('4% yield', RATES, { label: 'Yield' })).value).toBe('4');
  });
});

describe('terms', () => {
  const read = (text) => readYears(text, YEARS);

  readsAs(
    read,
    rows(
      ['0.2', '73 days|73d|73-day T-bill|seventy-three days|73 jours'],
      ['0.5', '26-week|26 wks|2 quarters|half a year|a half year|six months|6 mois|26 semaines'],
      ['1.5', 'a year and a half|un an et demi|dix-huit mois|3 half-years|1y 26w|1 yr + 6 mos|18-month CD'],
      ['1.45', '1 year 3 months 73 days|1y3m73d|1 year, 1 quarter and 73 days'],
      ['25', '25 ans|vingt-cinq ans|twenty five|a 25-year term|term: 25 years|for 25 years|25 year period'],
    ),
  );

  refusesWithAForm(
    read,
    rows(
      ['a range', '2-3 years|two to three years|6-12 months|5+ years'],
      ['a date', '2030-01-01|1/15/2030'],
      ['first number', '1 year 1.5 months'],
      ['its own unit', '2 years 6|2 years 3 years'],
      ['Can’t read', '100 dayz|10 periods|1 period|n=10|3 business days'],
    ),
  );

  refuses(read, rows(['from 0 years to 100 years', '36,600 days|1,300 months']));

  neverScolds(read, [
    '26-week',
    '10 half-years',
    '1 year 3 months 10 days',
    'twenty-five years',
    '5 year term',
  ]);

  it('gives the parts as typed', () => {
    const partsOf = (text, bare?) => outcome(readTerm(text, YEARS, bare)).value.parts.join(' ');
    expect(partsOf('1y 3m 10d')).toBe('1,year 3,month 10,day');
    expect(partsOf('1,200 months')).toBe('1200,month');
    expect(partsOf('90', 'day')).toBe('90,day');
  });

  it('names the length of the year that it used', () => {
    expect(read('100 days').note).toBe('Read as 0.274 years, at 365 days a year.');
    expect(read('13 weeks').note).toBe('Read as 0.25 years, at 52 weeks a year.');
  });

  it.each([
    [100, 365, '100 days'],
    [1, 365, '1 day'],
    [6, 52, '6 weeks'],
    [7, 12, '7 months'],
    [5, 2, '2.5 years'],
    [1, 7, '0.1429 years'],
  ])('writes %i/%i of a year as %s', (count, perYear, words) => {
    expect(formatTerm(new Decimal(count).div(perYear))).toBe(words);
  });
});

describe('dates', () => {
  const read = (text) => readDate(text, DATES);

  readsAs(
    read,
    rows([
      { year: 2032, month: 11, day: 15 },
      "Nov 15 '32|15 Nov ’32|11152032|15112032|due 11/15/32|le 15 novembre 2032",
    ]),
  );
  readsAs(
    (text) => readMonth(text, MONTHS),
    rows([{ year: 2022, month: 10 }, "Oct '22|10/'22|102022|202210|issued Oct 2022"]),
  );

  refuses(read, [['01022024', 'Jan 2, 2024 or Feb 1, 2024']]);
  refusesWithAForm(
    read,
    rows(
      ['needs a day', "Nov '32|Nov 15"],
      ['“novmber”', 'Novmber 15 2032'],
      ['days 1 to 28', '02302030'],
      ['a range', 'Jan 1 2030 to Jan 1 2031'],
    ),
  );
  refusesWithAForm(
    (text) => readMonth(text, { min: '2025-05', max: '2030-01' }),
    [['2026', 'needs a month']],
  );
});

describe('prices', () => {
  const read = (text) => readPrice(text, PRICES);

  readsAs(read, rows(['100', 'par|At par'], ['99.5', '99.5 per 100|99.5% of par|clean 99-16']));
  refusesWithAForm(read, rows(['in digits', 'above par'], ['a range', '99.5-100'], ['00 to 31', '99-32']));
});
