import type { Decimal } from '../../engine/basics/decimal';
import type { ExampleLink } from '../../numbers/reading';
import type { Chart } from '../pictures/chart';
import type { Figure } from './figure';

export type Results = Record<string, Figure | undefined>;

/** Everything an example has to show, as data. A name used in a story is always a key, if only of undefined. */
export interface Outcome {
  results: Results;
  /** Wording that depends on the numbers. */
  words: Record<string, string>;
  /** Switches for parts of the story. */
  flags: Record<string, boolean>;
  /** The rule in use, in plain words. */
  convention: string;
  /** The one sentence a screen reader hears after a change. */
  summary: string;
  /** Another example that goes on from these figures. The view `Onward` shows it. */
  onward?: ExampleLink;
  steps: Step<string>[];
  /** `main` stands beside the steps; a story places the others. */
  charts: Record<string, Chart | undefined>;
  /** `schedule` closes the example; a story places the others. */
  tables: { schedule: Table } & Record<string, Table | undefined>;
}

/** What `compute` returns. The costly views are made when first asked for, so a lone figure pays for none of them. */
export interface Computed<
  Found extends Results = Results,
  Word extends string = string,
  Flag extends string = string,
> extends Pick<Outcome, 'convention' | 'summary' | 'onward'> {
  results: Found;
  words?: Record<Word, string>;
  flags?: Record<Flag, boolean>;
  steps(): Step<NoInfer<keyof Found & string>>[];
  charts(): Outcome['charts'];
  tables(): Outcome['tables'];
}

export function outcomeFrom({ steps, charts, tables, ...rest }: Computed): Outcome {
  const made: Partial<Outcome> = {};
  return {
    words: {},
    flags: {},
    ...rest,
    get steps() {
      return (made.steps ??= steps());
    },
    get charts() {
      return (made.charts ??= charts());
    },
    get tables() {
      return (made.tables ??= tables());
    },
  };
}

export interface FormulaUse {
  /** A key of the example's formulas. */
  formula: string;
  values?: Record<string, string | undefined>;
}

export interface Step<Result extends string = never> extends FormulaUse {
  title: string;
  text: string;
  /** The result that it arrives at, where its formula is not named for that. A hint stops short of it. */
  reaches?: Result | undefined;
}

/** Text, a figure, one of the example's named results, or a formula. A figure's `rounding` is a part of it that is shown apart. */
export type Cell = string | (Figure & { rounding?: Decimal }) | { result: string } | FormulaUse;

/** Rows are made on demand, because a table can have 36,500 of them and show 100. */
export interface Table {
  caption: string;
  columns: string[];
  length: number;
  /** Says how a row is worked out, wherever redoing it from the figures shown could give something else. */
  note?: string | undefined;
  /** Shown in place of the rows when there are none. */
  whyEmpty?: string;
  /** Rows in a year. A long table that has it is shown by year. */
  perYear?: number;
  /** One row that covers the rows from `from` up to, not including, `to`. The first cell heads the row. */
  row(from: number, to: number): Cell[];
}
