import type { CellObject } from 'write-excel-file/universal';
import { daysBetween } from '../engine/dates/dates';
import { type Figure, type FigureKind, figureText } from '../kit/example/figure';
import type { SheetValue } from '../kit/sheets/sheet';
import { isApproximate } from '../numbers/format';
import { moneyFormat } from './money-format';

export type Style = Omit<CellObject, 'value' | 'type'>;

export interface GridCell {
  /** For a formula, the value stored with it. A string is only ever text. */
  value: number | string;
  formula?: string | undefined;
  style?: Style;
  /** Offered in a drop-down list. */
  choices?: string[] | undefined;
  link?: string;
}

export interface Tab {
  name: string;
  /** In characters. */
  widths: number[];
  rows: (GridCell | null)[][];
  /** The first row is a header that stays in view. */
  frozen?: boolean;
}

export interface Workbook {
  tabs: Tab[];
  /** The cells that each name stands for. */
  names: Map<string, string>;
}

export const HEADING: Style = { fontWeight: 'bold', bottomBorderStyle: 'thin', bottomBorderColor: '#8D8576' };

const FORMATS: Record<Exclude<FigureKind, 'money'>, string> = {
  percent: '0.00##%',
  count: 'General',
  years: '0.0###',
  factor: '0.000000',
  price: '0.000000',
};

const DAY_ZERO = { year: 1899, month: 12, day: 30 };

export const columnLetter = (index: number): string => String.fromCharCode(65 + index);

function numberFormat({ kind, value }: Figure): string {
  if (isApproximate(value)) return '0.0000E+00';
  if (kind === 'money') return moneyFormat();
  // "General" would show every digit of a fraction.
  return kind === 'count' && value.decimalPlaces() > 4 ? '0.0###' : FORMATS[kind];
}

export function gridCell(value: SheetValue, formula?: string, style?: Style): GridCell {
  if (typeof value === 'string') return { value, formula, style: { ...style } };
  if ('kind' in value) {
    return { value: value.value.toNumber() || 0, formula, style: { format: numberFormat(value), ...style } };
  }
  const format = 'day' in value ? 'yyyy-mm-dd' : 'mmm yyyy';
  return { value: daysBetween(DAY_ZERO, { day: 1, ...value }), formula, style: { format, ...style } };
}

/** Wide enough for the values, with room for them to grow when an input is changed. */
export function columnWidth(values: SheetValue[], least = 0): number {
  const lengths = values.map((value) => {
    if (typeof value === 'string') return value.length + 2;
    return 'kind' in value ? figureText(value).length + 5 : 13;
  });
  return Math.max(least, ...lengths);
}
