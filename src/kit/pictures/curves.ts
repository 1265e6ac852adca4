import type { Decimal } from '../../engine/basics/decimal';
import type { Frequency } from '../../engine/growth/growth';
import { roughGrowth } from '../../engine/growth/rough';
import type { Point } from './chart';
import { upTo } from './axis-marks';

const SEGMENTS = 24;

/** A smooth curve from 0 to `end`. It only places ink, so it is worked in floats. */
export function curve(end: Decimal, heightAt: (x: number) => number): Point[] {
  const width = end.toNumber();
  return upTo(SEGMENTS + 1).map((index) => [
    (width * index) / SEGMENTS,
    heightAt((width * index) / SEGMENTS),
  ]);
}

/** One sum left to grow. */
export function growthCurve(
  start: Decimal,
  rate: Decimal | number,
  frequency: Frequency,
  years: Decimal,
): Point[] {
  const [first, growth] = [+start, roughGrowth(rate, frequency)];
  return curve(years, (time) => first * growth(time));
}
