import type { ExampleLink, Reading, Refusal } from '../../numbers/reading';

/** What is in each field, by input name. */
export type Texts = Record<string, string>;

export interface InputOptions {
  /** The field's accessible name and its label in a workbook. */
  label: string;
  /** The default, as it is written in a link. Public: it never changes. */
  initial: string;
  /** Gives the input one of the four colours. */
  symbol?: 'P' | 'r' | 'n' | 't';
  /** Puts a slider beside the chart. In the units typed; typing can go further. */
  slider?: [min: number, max: number, step: number];
  /** An input that is not in use cannot hold up the results, and its value is its default. */
  usedWhen?(texts: Texts): boolean;
  /** Offers another example beside a refusal of this input's text. */
  link?(refusal: Refusal, texts: Texts): ExampleLink | undefined;
  /**
   * How a rate compounds, so that "5% APY" can be restated: a choice's name, a fixed number a year, or false if it does
   * not. The default is the example's `frequency` (`frequency-a` for `rate-a`), or else 2.
   */
  compounding?: string | number | false;
  /** For a regular payment: the choice that says how often it is made, so that "$100/month" can be restated. */
  repeats?: string;
  /** For a bond's price or coupon: the face value's input, so that dollars and shares of it can be restated. */
  shareOf?: string;
  /** For a count of payments: the input that says how many make a year, so that "5 years" can be restated. */
  countedBy?: string;
  /** The date that a time or a later date runs from, so that either can be typed for the other. */
  countsFrom?: string;
  /** A note for text that is taken, but which the other values make unlikely. Its fixes are offered with it. */
  doubt?(text: string, values: Record<string, unknown>): string | undefined;
  /** For a default date that goes stale: the field's text for today, which a button beside it offers. */
  today?: () => string;
}

export interface Track {
  range: [min: number, max: number, step: number];
  /** Where the thumb stands. */
  at: string;
  /** The field's text for a position of the thumb. */
  textAt(position: string): string;
}

export interface Input<Value> extends InputOptions {
  kind: 'money' | 'percent' | 'years' | 'number' | 'price' | 'date' | 'month' | 'span' | 'choice' | 'text';
  read(text: string): Reading<Value>;
  /** The text a field shows, in the site's own style. */
  show(value: Value): string;
  /** The text a link carries. */
  write(value: Value): string;
  /** The text that fills a formula's slot. */
  inFormula(value: Value): string;
  /** The value as sentences, for a list of rows, whose text is not meant to be read. */
  inWords?(value: Value): string;
  /** The field's text after `steps` presses of the up arrow. */
  nudge?(value: Value, steps: number, text?: string): string;
  /** In place of `slider`, for one whose reach or unit depends on the other inputs' values. */
  track?(value: Value, values: Record<string, unknown>): Track;
  /** What stands before and after the field, unless the typed text names its own unit. */
  units?(text: string): [before: string, after: string];
  /** The values and labels of a choice. */
  options?: [value: string, label: string][];
  /** Digits and a point are all it needs, so a phone can show its keypad, which has no letters and may have no minus. */
  keypad?: boolean;
}

export const hasSlider = ({ slider, track }: Input<unknown>): boolean => Boolean(slider ?? track);
