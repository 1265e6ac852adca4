import type { Decimal } from '../engine/basics/decimal';
import type { Frequency } from '../engine/growth/growth';

/** What came of reading typed text: a value, or a refusal that names its cause. */
export type Reading<Value> = Accepted<Value> | Refusal;

export interface Accepted<Value> {
  ok: true;
  value: Value;
  /** A remark shown beside the field, on a reading that could surprise. */
  note?: string | undefined;
  /** The sign or name typed, in lowercase, when it is not that of the page's currency. */
  foreignMark?: string | undefined;
  /** Present when the text may have meant something else: the other texts, to which the page may add its own. */
  instead?: string[];
  /** Other inputs that the text decides, as "4.5% APY" decides how a rate is quoted. */
  sets?: Record<string, string>;
}

/** Values for some of the given names, or for any names if none are given. */
export type Some<Name extends string, Value> = string extends Name
  ? Record<string, Value>
  : Partial<Record<Name, Value>>;

/** Another example that can answer, with inputs as its link would carry them. */
export interface ExampleLink<Input extends string = string> {
  label: string;
  example: string;
  inputs?: Some<Input, string>;
}

export interface Refusal {
  ok: false;
  message: string;
  /** More typing could still make it valid, so the message waits until the reader pauses or leaves. */
  unfinished?: boolean;
  /**
   * Set when the number was clear but its words gave it a meaning that the field lacks: "5% APY", "5% APR",
   * "1.5% per month" or "$100/month", "5% compounded monthly", and "5% monthly", which could be either of the last two.
   */
  cause?: 'apy' | 'nominal' | 'per-period' | 'compounded' | 'period-unclear' | 'places';
  /** The number without those words, in the units typed: 4.5 for "4.5% APY". */
  figure?: Decimal;
  /** How often the words said. */
  perYear?: Frequency | undefined;
  /** Texts that may have been meant, each of which the field takes. */
  instead?: string[];
  link?: ExampleLink | undefined;
}
