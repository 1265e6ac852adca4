import { Decimal, roundHalfUp } from '../../../engine/basics/decimal';
import type { FigureKind } from '../../example/figure';
import { formatMoney, formatNumber, formatPercent, formatGrouped } from '../../../numbers/format';
import { calculate, type Letters } from '../../../numbers/arithmetic/calculate';
import type { WorkingLine } from '../question';

/** `equation` is a symbol and its sum: "i = 0.05 / 2". `WorkingLine` describes the rest. */
export function line(
  title: string,
  kind: FigureKind,
  equation: string,
  slips: WorkingLine['slips'] = {},
): WorkingLine {
  const [, symbol, sum] = /^([a-z]+) = (.+)$/i.exec(equation) ?? [];
  if (!symbol || !sum)
    throw new Error(`Write the line "${title}" as letters, " = " and a sum, not "${equation}".`);
  return { symbol, title, kind, sum, slips };
}

/** Money to the cent. Anything else keeps more than the six places that the lessons ask for. */
function asWritten(value: Decimal, kind: FigureKind): Decimal {
  return roundHalfUp(value, kind === 'money' ? 2 : value.abs().lt(1) ? 10 : 8);
}

function valueText(value: Decimal, kind: FigureKind): string {
  if (kind === 'money') return formatMoney(value);
  return kind === 'percent' ? formatPercent(value, 8) : formatNumber(value, 10);
}

/** A sum as it is printed, with figures for its letters: "5,000 × (1 + 0.025)^20". */
export function sumText(sum: string, letters: Letters = new Map()): string {
  return sum
    .replace(/[a-z]+|\d+(?:\.\d+)?/gi, (word) => {
      const value = /^\d/.test(word) ? new Decimal(word) : letters.get(word);
      if (!value) return word;
      return value.isNegative() ? `(${formatGrouped(value, 10)})` : formatGrouped(value, 10);
    })
    .replace(/\*/g, '×')
    .replace(/ \/ /g, ' ÷ ')
    .replace(/-/g, '−');
}

export interface WorkedLine extends WorkingLine {
  value: Decimal;
  /** The values of the lines before it. */
  letters: Letters;
  /** "0.025" */
  figure: string;
  /** "0.05 ÷ 2 = 0.025" */
  text: string;
}

/** Each line is worked from the figures written above it, so a reader with a calculator gets the same. */
export function workLines(lines: WorkingLine[]): WorkedLine[] {
  let known = new Map<string, Decimal>();
  return lines.map((each) => {
    const letters = known;
    const value = asWritten(calculate(each.sum, letters), each.kind);
    known = new Map(letters).set(each.symbol, value);
    const [sum, figure] = [sumText(each.sum, letters), valueText(value, each.kind)];
    return {
      ...each,
      value,
      letters,
      figure,
      text: /^[\d,.’\u00a0]+$/.test(sum) ? figure : `${sum} = ${figure}`,
    };
  });
}
