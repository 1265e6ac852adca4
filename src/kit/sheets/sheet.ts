import type { CalendarDate, CalendarMonth } from '../../engine/dates/calendar';
import type { Definition, InputName, OutcomeOf, ResultName, ValuesOf } from '../example/definition';
import type { Some } from '../../numbers/reading';
import type { Figure } from '../example/figure';

// Formulas are written as in a spreadsheet, without the "=". A lowercase word names an input, a result or a
// working cell, with "_" for "-". Square brackets name a column of the schedule. See docs/spreadsheets.md.

export type SheetValue = Figure | CalendarDate | CalendarMonth | string;

/** An example as a spreadsheet, for one set of inputs. Every stored value comes from the engine. */
export interface Sheet<Result extends string = string, Input extends string = string> {
  /** To copy into one cell. Names are replaced by their present values. */
  oneLiners: OneLiner<Result>[];
  /** Explains the one-liners, and says so where no built-in function follows the convention. */
  note: string;
  /**
   * By the name of the result. One that the outcome lacks is left out. `unanswered` is a few words that stand in for
   * an error or NA(), there and in every cell that depends on it.
   */
  results: Some<Result, [label: string, formula: string, unanswered?: string]>;
  /** Shown beside the first result: a formula for words that qualify it, and the words now. */
  caveat?: [formula: string, value: string];
  /** Cells that need the rows only for some inputs, and then just repeat a cell that reads them. */
  unguarded?: Result[];
  /** Steps on the way to the results. */
  working?: Record<string, [label: string, formula: string, value: SheetValue, unanswered?: string]>;
  schedule: Schedule<Input>;
  /** Added to the workbook's notes. */
  workbookNote?: string;
  /** Facts that formulas look up, on a tab of their own. A column's name stands for all of its cells. */
  lookup?: { title: string; columns: Record<string, [label: string, values: SheetValue[]]> };
}

/** What the formula gives, before any rounding for display: a result by its name, or some other figure. */
export type OneLiner<Result extends string = string> = [
  gives: Result | { label: string; value: Figure },
  formula: string,
];

export interface Schedule<Input extends string = string> {
  /** In the order of the example's schedule table, and then any that only the workbook has. */
  columns: Record<string, string | Column>;
  /** Absent when the rows are always the same. */
  rows?: {
    formula: string;
    /** The inputs that fix the number of rows. A span has a cell for its months and one for its days. */
    setBy: (Input | `${Input}-${'months' | 'days'}`)[];
    /** The formula's present value, if that is not the length of the table. */
    count?: number;
    /** How many rows have figures now, if that is not the length of the table. */
    filled?: number;
    /** The rows to lay out, where a result reads them: enough for a doubled term and for any choice. */
    room?: number;
    /** Where the formula is only a limit: a condition on whole columns that shows the table has reached its end. */
    ended?: string;
    /** A condition that leaves this row blank, such as a loan already paid off. */
    until?: string;
  };
}

export interface Column {
  /** Absent for a column of constants. */
  formula?: string;
  /** The heading, if not the table's. */
  label?: string;
  /** What `[name above]` stands for in the first row. */
  opening?: string;
  /** The value in a row, counted from 0, if not the table's. */
  value?(index: number): SheetValue | undefined;
}

/** An example's sheet.ts. */
export type SheetOf<Example extends Definition = Definition> = (
  values: ValuesOf<Example>,
  outcome: OutcomeOf<Example>,
) => Sheet<ResultName<Example>, InputName<Example>>;
