import { Decimal } from '../engine/basics/decimal';

/** The 000 of "12 000/12" is a group of thousands, not a numerator. */
const FRACTION = /^(?:(\d+)[ -](?!000))?(\d+) ?\/ ?(0*[1-9]\d*)$/;

/** Ungrouped, in threes with one kind of separator, or in lakhs and crores (12,34,567). */
const WHOLE = /^(\d*|[1-9]\d{0,2}(([ ',.])\d{3})(\3\d{3})*|[1-9]\d?(,\d\d)+,\d{3})$/;

/**
 * What digits and their separators can mean: first with a decimal point, then with a decimal comma.
 * A comma before more than `places` digits is no decimal comma, so $25,000 is never $25.
 */
export function meaningsOf(numeral: string, places: number): Decimal[] {
  const [, units = 0, top, bottom] = FRACTION.exec(numeral) ?? [];
  if (top && bottom) {
    const part = new Decimal(top).div(bottom);
    return units && part.gte(1) ? [] : [part.plus(units)];
  }
  return ['.', ','].flatMap((mark) => {
    const [whole = '', decimals = '', extra] = numeral.split(mark);
    const isWellFormed = extra === undefined && WHOLE.test(whole) && /^\d*$/.test(decimals);
    return isWellFormed && (mark === '.' || decimals.length <= places)
      ? new Decimal(`0${whole.replace(/\D/g, '')}.${decimals}`)
      : [];
  });
}

/** Whether more digits would mend it, as they would "1,000,0" and "4 1". */
export function isHalfTyped(numeral: string, places: number): boolean {
  return ['9', '99', '/99'].some((ending) => meaningsOf(numeral + ending, places).length > 0);
}
