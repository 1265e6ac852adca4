import type { CalendarDate, CalendarMonth } from '../../engine/dates/calendar';
import type { Definition, Inputs, ValuesOf } from '../example/definition';
import type { Figure } from '../example/figure';
import type { Outcome } from '../example/outcome';

// Formulas are written as in a spreadsheet, without the "=". A lowercase word names an input, a result or a
// working cell, with "_" for "-". Square brackets name a column of the schedule. See docs/spreadsheets.md.

export type SheetValue = Figure | CalendarDate | CalendarMonth | string;

/** An example as a spreadsheet, for one set of inputs. Every stored value comes from the engine. */
export interface Sheet {
  /** To copy into one cell. Names are replaced by their present values. */
  oneLiners: OneLiner[];
  /** Explains the one-liners, and says so where no built-in function follows the convention. */
  note: string;
  /** By the name of the result. One that the outcome lacks is left out. */
  results: Record<string, [label: string, formula: string]>;
  /** Steps on the way to the results. */
  working?: Record<string, [label: string, formula: string, value: SheetValue]>;
  schedule: Schedule;
  /** Added to the workbook's notes. */
  workbookNote?: string;
  /** Facts that formulas look up, on a tab of their own. A column's name stands for all of its cells. */
  lookup?: { title: string; columns: Record<string, [label: string, values: SheetValue[]]> };
}

/** What the formula gives, before any rounding for display: a result by its name, or some other figure. */
export type OneLiner = [gives: string | { label: string; value: Figure }, formula: string];

export interface Schedule {
  /** In the order of the example's schedule table, and then any that only the workbook has. */
  columns: Record<string, string | Column>;
  /** Absent when the rows are always the same. */
  rows?: {
    formula: string;
    /** The inputs that fix the number of rows. */
    setBy: string[];
    /** The formula's present value, if that is not the length of the table. */
    count?: number;
    /** How many rows have figures now, if that is not the length of the table. */
    filled?: number;
    /** Blank rows to add, where an amount or a rate moves the length. */
    spare?: number;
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

export type SheetModel<Declared extends Inputs = Inputs> = (
  values: ValuesOf<Declared>,
  outcome: Outcome,
) => Sheet;

/** Used as `SheetOf<typeof definition>`, which types the values. */
export type SheetOf<Example> = Example extends Definition<infer Declared> ? SheetModel<Declared> : never;
