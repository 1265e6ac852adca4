import type { Decimal } from '../../engine/basics/decimal';
import type { Point } from './picture';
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
