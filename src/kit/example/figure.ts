import { Decimal } from '../../engine/basics/decimal';
import { formatCount, formatMoney, formatNumber, formatPercent, plain } from '../../numbers/format';

export type FigureKind = 'money' | 'percent' | 'count' | 'years' | 'factor' | 'price';

/** A number and the way it is shown. A percent's value is a fraction. */
export interface Figure {
  kind: FigureKind;
  value: Decimal;
}

export const money = (value: Decimal): Figure => ({ kind: 'money', value });
export const percent = (value: Decimal): Figure => ({ kind: 'percent', value });
export const count = (value: Decimal | number): Figure => ({ kind: 'count', value: new Decimal(value) });
export const duration = (value: Decimal): Figure => ({ kind: 'years', value });
export const factor = (value: Decimal): Figure => ({ kind: 'factor', value });
export const price = (value: Decimal): Figure => ({ kind: 'price', value });

export function figureText({ kind, value }: Figure): string {
  if (kind === 'money') return formatMoney(value);
  if (kind === 'percent') return formatPercent(value);
  if (kind === 'years') return formatCount(value, 'year');
  return kind === 'count' ? formatNumber(value, 4) : formatNumber(value, 6, 6);
}

/** The public, machine-readable form: money to the cent, rates in percent to 4 places, prices to 6. */
export function figureValue({ kind, value }: Figure): string {
  if (kind === 'money') return plain(value, 2);
  if (kind === 'percent') return plain(value.times(100), 4);
  if (kind === 'count') return plain(value, Math.min(4, value.decimalPlaces()));
  return plain(value, kind === 'years' ? 4 : 6);
}
