import { describe, expect, it } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { calculate } from '../../../src/numbers/arithmetic/calculate';
import { CURRENCIES, currenciesMarked, currencyCoded } from '../../../src/numbers/currencies';
import { inCurrency } from '../../../src/numbers/currency';
import { formatMoney } from '../../../src/numbers/format';
import { readDate } from '../../../src/numbers/read-date';
import { readMoney } from '../../../src/numbers/read-money';
import { readPercent } from '../../../src/numbers/read-percent';
import { readPrice } from '../../../src/numbers/read-price';
import { readYears } from '../../../src/numbers/read-years';
import { DATES, outcome, RATES, SIGNED_MONEY, YEARS } from './tables';

const READERS = {
  money: (text) => readMoney(text, SIGNED_MONEY),
  rate: (text) => readPercent(text, RATES),
  term: (text) => readYears(text, YEARS),
  date: (text) => readDate(text, DATES),
};

const on = (code, make) => inCurrency(currencyCoded(code), make);

describe('a note', () => {
  it.each([
    ['money', '10k|$2.5 million|1 500 000|12,34,567|900 dollars|five hundred|-$5|$-5'],
    ['rate', '4,5|4,25 %|4½|4.5% APR|450 bps|4.5% - fixed'],
    ['term', '18 months|5y|2 years 6 months|1,5|5-year|1/12'],
    ['date', '17 January 2023|1/17/2023|17.01.2023|2023/01/17|03/03/2024'],
  ])('is not given for plain %s', (kind, texts) => {
    for (const text of texts.split('|')) {
      const { ok, note } = READERS[kind](text);
      expect([ok, note], text).toEqual([true, undefined]);
    }
  });

  it.each([
    ['money', '1,50', '$1.50'],
    ['money', '1.500.000', '$1,500,000'],
    ['money', '1.500k', '$1,500'],
    ['money', '1.5M', '$1,500,000'],
    ['money', '$2 cr', '$20,000,000'],
    ['money', '(500)', '−$500'],
    ['money', '500-', '−$500'],
    ['money', '2.5E+04', '$25,000'],
    ['money', '1/3', '$0.33'],
    ['rate', '4,125', '4.125%'],
    ['term', '73 days', '0.2 years, at 365 days a year'],
    ['date', '1/17/23', 'Jan 17, 2023'],
  ])('is given for the %s %s', (kind, text, read) => {
    expect(READERS[kind](text).note).toBe(`Read as ${read}.`);
  });
});

describe('a typed currency', () => {
  it.each(CURRENCIES)('has no note on its own page: $name', ({ code }) => {
    on(code, () => {
      const text = formatMoney(new Decimal('149932.86'));
      expect(outcome(READERS.money(text))).toEqual({ ok: true, value: '149932.86' });
      expect(calculate(`2 * ${formatMoney(new Decimal(250))} + 1`).toFixed()).toBe('501');
    });
  });

  it.each([
    ['INR', 'Rs. 12,000/-|1.5 lakh|500 rupees|INR 500'],
    ['SGD', '$5|5 dollars|SG$5'],
    ['CAD', '$900 CAD|900 $ CA|C$900'],
    ['PHP', 'P5,000|5000 pesos'],
  ])('has other spellings in %s', (code, texts) => {
    for (const text of texts.split('|')) {
      const { ok, note } = on(code, () => READERS.money(text));
      expect([ok, note], text).toEqual([true, undefined]);
    }
  });

  it.each([
    ['USD', 'Rs. 12,000', 'en-US', 'INR NPR PKR LKR'],
    ['USD', 'Rs. 12,000', 'en-PK', 'PKR INR NPR LKR'],
    ['USD', '1.5 lakh', 'en', 'INR BDT NPR PKR LKR'],
    ['USD', '£500', 'en', 'GBP'],
    ['USD', '500 kr', 'nb-NO', 'NOK SEK DKK'],
    ['USD', 'Dh 500', 'en', 'AED MAD'],
    ['USD', 'R$500', 'en', 'BRL'],
    ['USD', 'R500', 'en', 'ZAR'],
    ['USD', '$900 CAD', 'en', 'CAD'],
    ['USD', '500 yen', 'en', ''],
    ['INR', 'US$5', 'en', 'USD'],
    ['INR', '$5', 'en-IN', 'USD MXN AUD CAD HKD JMD NZD SGD TWD TTD'],
  ])('on a %s page, %s in %s may be: %s', (code, text, language, meant) => {
    const { foreignMark } = on(code, () => READERS.money(text));
    const codes = currenciesMarked(foreignMark, [language]).map((each) => each.code);
    expect(codes.join(' ')).toBe(meant);
  });

  it('is answered in the page’s own', () => {
    on('INR', () => {
      expect(READERS.money('$150000').note).toBe('Read as ₹1,50,000. Nothing is converted.');
      expect(READERS.money('lots').message).toContain('like ₹2,500.');
      expect(readPrice('₹995', { min: '1', max: '10000' }).note).toContain('For ₹995 per ₹1,000,');
    });
  });
});
