import { describe, expect, it } from 'vitest';
import { readDate, readMonth } from '../../../src/numbers/read-date';
import {
  DATES,
  MONTHS,
  neverScolds,
  outcome,
  readsSilently,
  readsAs,
  refuses,
  refusesAtOnce,
  waitsOn,
} from './tables';

describe('readDate', () => {
  const read = (text: string) => readDate(text, DATES);

  readsSilently(read, [
    ['2023-01-17', { year: 2023, month: 1, day: 17 }],
    ['Jan 17, 2023', { year: 2023, month: 1, day: 17 }],
    [' 2023–01–17\n', { year: 2023, month: 1, day: 17 }],
    ['2000-02-29', { year: 2000, month: 2, day: 29 }],
  ]);

  readsAs(read, [
    ['17 January 2023', { year: 2023, month: 1, day: 17 }],
    ['17-Jan-2023', { year: 2023, month: 1, day: 17 }],
    ['17-Jan-23', { year: 2023, month: 1, day: 17 }],
    ['17JAN2023', { year: 2023, month: 1, day: 17 }],
    ['Tuesday, January 17th, 2023', { year: 2023, month: 1, day: 17 }],
    ['17th of Jan. 2023', { year: 2023, month: 1, day: 17 }],
    ['2023/01/17', { year: 2023, month: 1, day: 17 }],
    ['1/17/2023', { year: 2023, month: 1, day: 17 }],
    ['1/17/23', { year: 2023, month: 1, day: 17 }],
    ['17/1/2023', { year: 2023, month: 1, day: 17 }],
    ['17.01.2023', { year: 2023, month: 1, day: 17 }],
    ['20230117', { year: 2023, month: 1, day: 17 }],
    ['2023年1月17日', { year: 2023, month: 1, day: 17 }],
    ['2023-01-17T23:59:59.000Z', { year: 2023, month: 1, day: 17 }],
    ['2023-01-17 00:00:00-08:00', { year: 2023, month: 1, day: 17 }],
    ['1/17/2023 4:30 PM', { year: 2023, month: 1, day: 17 }],
    ['Jan 17, 2023 at 4:30 pm EST', { year: 2023, month: 1, day: 17 }],
    ['1 August 2023', { year: 2023, month: 8, day: 1 }],
    ['Sept 5 99', { year: 1999, month: 9, day: 5 }],
    ['03/03/2024', { year: 2024, month: 3, day: 3 }],
  ]);

  refuses(read, [
    ['01/02/2024', 'That could be Jan 2, 2024 or Feb 1, 2024. Type 2024-01-02 or 2024-02-01.'],
    ['23-01-17', 'That could be Jan 17, 2023 or Jan 23, 2017.'],
    ['2023-02-29', 'Feb 2023 has days 1 to 28.'],
    ['2/30/2023', 'Feb 2023 has days 1 to 28.'],
    ['30.02.2023', 'Feb 2023 has days 1 to 28.'],
    ['2100-02-29', 'Feb 2100 has days 1 to 28.'],
    ['April 31, 2024', 'Apr 2024 has days 1 to 30.'],
    ['2023-13-01', 'Months run from 1 to 12.'],
    ['13/13/2023', 'Months run from 1 to 12.'],
    ['1979-12-31', 'Enter a date from Jan 1, 1980 to Dec 31, 2079.'],
    ['2080-01-01', 'Enter a date from Jan 1, 1980 to Dec 31, 2079.'],
    ['tomorrow', 'Enter a date like Jan 17, 2023.'],
    ['44943', 'Enter a date like Jan 17, 2023.'],
    ['Jan 2023', 'Enter a date like Jan 17, 2023.'],
    ['Ju 1 2023', 'Enter a date like Jan 17, 2023.'],
    ['Janx 1 2023', 'Enter a date like Jan 17, 2023.'],
    ['2023-01-17 10:00 or so', 'Enter a date like Jan 17, 2023.'],
  ]);

  waitsOn(read, ['', '2023-0', '2023-01-0', '1/17/202', 'Jan']);

  refusesAtOnce(read, ['2023-02-30', '2080-01-01', '2080-01-1']);

  neverScolds(read, ['2023-01-07', 'January 17, 2023', '2/29/2024', '17.01.1999']);

  it('takes the one order that is in range', () => {
    expect(outcome(readDate('01/02/2024', { min: '2024-01-15', max: '2030-01-01' }))).toMatchObject({
      value: { year: 2024, month: 2, day: 1 },
      note: 'Read as Feb 1, 2024.',
    });
  });

  it('asks for the century when two are in range', () => {
    expect(outcome(readDate('1/17/50', { min: '1900-01-01', max: '2099-12-31' }))).toMatchObject({
      message: expect.stringContaining('Jan 17, 1950 or Jan 17, 2050'),
    });
  });
});

describe('readMonth', () => {
  const read = (text: string) => readMonth(text, MONTHS);

  readsSilently(read, [
    ['2022-01', { year: 2022, month: 1 }],
    ['Jan 2022', { year: 2022, month: 1 }],
    ['1998-09', { year: 1998, month: 9 }],
  ]);

  readsAs(read, [
    ['January 2022', { year: 2022, month: 1 }],
    ['1/2022', { year: 2022, month: 1 }],
    ['01.2022', { year: 2022, month: 1 }],
    ['2022/1', { year: 2022, month: 1 }],
    ['Jan-22', { year: 2022, month: 1 }],
    ['2022-01-17', { year: 2022, month: 1 }],
    ['1/17/2022', { year: 2022, month: 1 }],
    ['2022年1月', { year: 2022, month: 1 }],
  ]);

  refuses(read, [
    ['1998-08', 'Enter a month from Sep 1998 to Dec 2060.'],
    ['2061-01', 'Enter a month from Sep 1998 to Dec 2060.'],
    ['2022-13', 'Months run from 1 to 12.'],
    ['01/02/2024', 'Jan 2024 or Feb 2024'],
    ['2022', 'Enter a month like Jan 2023.'],
  ]);

  neverScolds(read, ['1998-10', '2022-01', 'September 1998', '12/2026']);
});
