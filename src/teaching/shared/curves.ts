import type { Decimal } from '../../engine/decimal';
import type { Point } from '../model/picture';
import { upTo } from './marks';

const SEGMENTS = 24;

/** A smooth curve from 0 to `end`. It only places ink, so it is worked in floats. */
export function curve(end: Decimal, heightAt: (x: number) => number): Point[] {
  const width = end.toNumber();
  return upTo(SEGMENTS + 1).map((index) => [
    (width * index) / SEGMENTS,
    heightAt((width * index) / SEGMENTS),
  ]);
}
