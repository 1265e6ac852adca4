import { describe } from 'vitest';
import { readYears } from '../../../src/numbers/read-years';
import { neverScolds, readsSilently, readsAs, refuses, refusesAtOnce, waitsOn, YEARS } from './tables';

describe('readYears', () => {
  const read = (text: string) => readYears(text, YEARS);

  readsSilently(read, [
    ['5', '5'],
    ['5 years', '5'],
    ['1 year', '1'],
    ['2.5', '2.5'],
  ]);

  readsAs(read, [
    ['5-year', '5'],
    ['18-month', '1.5'],
    ['18 months', '1.5'],
    ['18m', '1.5'],
    ['18 mo', '1.5'],
    ['18 mos.', '1.5'],
    ['1,5', '1.5'],
    ['5y', '5'],
    ['5 yrs', '5'],
    ['2 years 6 months', '2.5'],
    ['2y6m', '2.5'],
    ['2 years, 6 months', '2.5'],
    ['2 years and 6 months', '2.5'],
    ['2½', '2.5'],
    ['2 1/2 years', '2.5'],
    ['1200 months', '100'],
    ['1,200 months', '100'],
    ['7 months', '0.5833333333333333333333333333333333333333'],
  ]);

  refuses(read, [
    ['1e9', 'from 0 years to 100 years'],
    ['101', 'from 0 years to 100 years'],
    ['-1', 'from 0 years to 100 years'],
    ['1201 months', 'from 0 years to 100 years'],
    ['5 moons', '“moons”'],
    ['6 months 2 years', 'its own unit'],
    ['2 years 1 6 months', 'its own unit'],
  ]);

  waitsOn(read, ['', '18 mont', '2 years 6', '5 ye']);

  refusesAtOnce(read, ['1e9', '-1']);

  neverScolds(read, ['18 months', '2 years and 6 months', '2 1/2 years']);
});
