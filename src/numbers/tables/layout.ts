import type { Column, Table } from './table';

/** All that a column can be, as the reader is offered it. */
export const ROLE_NAMES = {
  year: 'Years',
  'half-year': 'Half-years',
  quarter: 'Quarters',
  month: 'Months',
  week: 'Weeks',
  day: 'Days',
  'year-start': 'Years, where 1 is now',
  'calendar-year': 'Calendar years',
  date: 'Dates',
  'day-first': 'Dates, day first',
  length: 'Years that each lasts',
  'payment-number': 'Payment numbers',
  amount: 'Amounts',
  receive: 'Receive',
  pay: 'Pay',
  owe: 'Owe',
  direction: 'Receive, pay or owe',
  percent: 'Rates in percent',
  decimal: 'Rates as decimals',
  compounding: 'Compounding',
  unused: 'Leave out',
};

export type Role = keyof typeof ROLE_NAMES;

/** What each column is, by its index. One that is missing is left out. */
export type Layout = Partial<Record<number, Role>> & {
  /** The years to the earliest calendar year or date. */
  origin?: number;
};

/** A question for the reader. Each answer changes some of the layout. */
export interface Doubt {
  question: string;
  answers: [label: string, change: Layout][];
}

export interface Guess {
  layout: Layout;
  doubts: Doubt[];
}

export const sure = (layout: Layout): Guess => ({ layout, doubts: [] });

/** The first answer stands until the reader gives one. */
export const unsure = (question: string, answers: Doubt['answers']): Guess => ({
  layout: answers[0]?.[1] ?? {},
  doubts: [{ question, answers }],
});

export const together = (...guesses: Guess[]): Guess => ({
  layout: Object.assign({}, ...guesses.map(({ layout }) => layout)),
  doubts: guesses.flatMap(({ doubts }) => doubts),
});

export interface Placed extends Column {
  index: number;
}

export const placed = ({ columns }: Table): Placed[] =>
  columns.map((column, index) => ({ ...column, index }));

/** The columns that have one of these roles. */
export function columnsAs<Some extends Role>(
  table: Table,
  layout: Layout,
  roles: readonly Some[],
): (Placed & { role: Some })[] {
  return placed(table).flatMap((column) => {
    const role = roles.find((each) => each === layout[column.index]);
    return role ? { ...column, role } : [];
  });
}

/** Gives `chosen` their roles, and leaves out the rest of `rivals`. */
export const choosing = (rivals: Placed[], chosen: Layout): Layout => ({
  ...Object.fromEntries(rivals.map(({ index }) => [index, 'unused'])),
  ...chosen,
});
