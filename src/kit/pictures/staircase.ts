import { Decimal } from '../../engine/basics/decimal';
import type { Frequency } from '../../engine/growth/growth';
import { roughGrowth } from '../../engine/growth/rough';
import type { Point, Series } from './chart';
import type { AxisMark } from './ink';
import { curve } from './curves';
import { upTo } from './axis-marks';

/** Finer stairs than these look like a curve. */
const MOST_STAIRS = 110;

/** Under a picture of one year. */
export const MONTH_MARKS: AxisMark[] = [0, 3, 6, 9, 12].map((month) => ({
  at: month / 12,
  text: `${month}`,
}));

/** A balance that rises only when interest is added. It places ink, so it is worked in floats. */
export function staircase(
  start: Decimal,
  rate: Decimal,
  frequency: Frequency,
  years = 1,
): Pick<Series, 'points' | 'stairs'> {
  const [first, growth] = [+start, roughGrowth(rate, frequency)];
  const isSmooth = frequency === 'continuous';
  const heightAt = (time: number): number => first * growth(time);
  if (isSmooth || frequency * years > MOST_STAIRS) return { points: curve(new Decimal(years), heightAt) };
  const whole = Math.floor(frequency * years + 1e-9);
  const corners = upTo(whole + 1).map((stair): Point => [stair / frequency, heightAt(stair / frequency)]);
  return { stairs: true, points: [...corners, [years, heightAt(whole / frequency)]] };
}
