import type { CalendarMonth } from '../../../engine/dates/calendar';
import { isoMonth } from '../../../numbers/format-date';
import { readMonth } from '../../../numbers/read-date';
import { refuse } from '../../../numbers/typed-text';
import { monthInput, todaysMonth } from '../../inputs/dates';
import type { Input } from '../../inputs/input';

const LAST_MONTH = '2099-12';
const ANY_ISSUE = { min: '1935-01', max: LAST_MONTH };

/** The series as it is printed on a bond, typed before or after the date. */
const SERIES = /(?:\bseries )?\b(ee|e|hh|h|i)\b(?:[ -]bonds?)?,?/i;

const EXAMPLES: Record<string, string> = { EE: 'ee-bond', I: 'i-bond' };

const ELSEWHERE = 'The Treasury’s calculator at treasurydirect.gov values it.';

interface Series {
  name: 'EE' | 'I';
  first: CalendarMonth;
  /** Why a bond from before `first` is not valued here. */
  tooEarly: string;
}

export function valuedOnInput({ first }: Series): Input<CalendarMonth> {
  return monthInput({
    label: 'Month to value it in',
    initial: '2026-12',
    today: todaysMonth,
    countsFrom: 'issued',
    min: isoMonth(first),
    max: LAST_MONTH,
    symbol: 't',
  });
}

/** `unpinned` is where the table ended when links had no pin, and so it never changes. */
export function announcedRates(
  { first }: Series,
  last: CalendarMonth,
  unpinned: string,
): { input: Input<CalendarMonth>; latest: string } {
  const latest = isoMonth(last);
  const input = monthInput({
    label: 'Last rates announced',
    initial: unpinned,
    min: isoMonth(first),
    max: latest,
  });
  return { input, latest };
}

/** The series that the text names, if any, and the rest of it. */
function takeSeries(typed: string): [series: string | undefined, date: string] {
  return [SERIES.exec(typed)?.[1]?.toUpperCase(), typed.replace(SERIES, '')];
}

/** Says where to take a bond of another series, or from before this one's rules. */
export function issuedInput({ name, first, tooEarly }: Series, initial: string): Input<CalendarMonth> {
  const input = monthInput({
    label: 'Issue month',
    initial,
    min: isoMonth(first),
    max: LAST_MONTH,
    symbol: 't',
  });
  return {
    ...input,
    read(typed) {
      const [series = name, date] = takeSeries(typed);
      if (series !== name) {
        const where = series in EXAMPLES ? '' : ' The Treasury explains them at treasurydirect.gov.';
        return refuse(
          `This example is for Series ${name} bonds, and Series ${series} has other rules.${where}`,
          true,
        );
      }
      const reading = input.read(date);
      const isTooEarly = !reading.ok && /\d{4}/.test(date) && readMonth(date, ANY_ISSUE).ok;
      return isTooEarly ? refuse(`${tooEarly} ${ELSEWHERE}`) : reading;
    },
    link(_, { issued = '', amount = '', on = '' }) {
      const [series = name, date] = takeSeries(issued);
      const example = EXAMPLES[series];
      if (series === name || !example) return undefined;
      const month = readMonth(date, ANY_ISSUE);
      const inputs = { amount, on, ...(month.ok && { issued: isoMonth(month.value) }) };
      return { label: `Value it as an ${series} bond`, example, inputs };
    },
  };
}
