import type { Decimal } from '../../engine/basics/decimal';
import type { Figure, FigureKind } from '../example/figure';
import type { AxisMark, Label, Size, Tone } from './ink';

export type Point<Value extends Size = Size> = [x: Value, y: Value];

/** One line of a chart. Its name and figure stand at its right end. */
export interface Series<Value extends Size = Size> extends Label {
  points: Point<Value>[];
  look?: 'faint' | undefined;
  /** A plain line, unless told. Columns are drawn in order, so list the tallest first. */
  style?: 'dashed' | 'dotted' | 'area' | 'columns' | undefined;
  /** Holds each height until the next point, as a balance does between postings. */
  stairs?: boolean;
}

/** Any chart of lines: an example's, a diagram's or a guess's. */
export interface LineChart<Value extends Size = Size> {
  kind: 'lines';
  series: Series<Value>[];
  /** Marks the side with round values of this kind. */
  yKind?: FigureKind;
  /** Heights that the scale must reach, such as 0. Otherwise it fits the lines. */
  reach?: Size[];
  marks?: AxisMark[];
  /** What the bottom axis counts. */
  axis?: string;
  dots?: (Label & { at: Point })[];
}

/**
 * A line chart whose points are true figures, so that it can be read out at each of them, and marks its own axes.
 * Its series share their x's, though one may end early.
 */
export interface ExactChart extends Omit<LineChart<Decimal>, 'marks' | 'dots'> {
  title: string;
  xKind: 'years' | 'count' | 'percent';
  yKind: FigureKind;
  /** Names a point in the readout, where "After 3 years" would not do. */
  pointName?(index: number): string;
  /** The index of the reader's own point. The labels give its values, and the readout rests there. */
  marker?: number;
}

export interface Bars {
  kind: 'bars';
  title: string;
  bars: { label: string; tone: Tone; figure: Figure; detail?: string }[];
  /** The bar on which the readout rests. */
  marker?: number;
}

/** What an example can show. */
export type Chart = ExactChart | Bars;

type PointMaker<Sample> = (heightOf: (sample: Sample) => Decimal) => Point<Decimal>[];

/** Makes the points of each series over the same x's, or over samples that give them, such as payment numbers. */
export function along(xs: Decimal[]): PointMaker<Decimal>;
export function along<Sample>(samples: Sample[], xOf: (sample: Sample) => Decimal): PointMaker<Sample>;
export function along(samples: Decimal[], xOf = (x: Decimal) => x): PointMaker<Decimal> {
  const xs = samples.map((sample) => xOf(sample));
  return (heightOf) => samples.map((sample, index) => [xs[index] as Decimal, heightOf(sample)]);
}
