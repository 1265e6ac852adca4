import type { Decimal } from '../../engine/basics/decimal';
import type { Figure } from '../example/figure';
import type { LineChart } from './chart';
import type { AxisMark, Ink, Label, Size } from './ink';

// The pictures that a diagram can show, as data.

/** A length of one color. */
export interface Piece extends Label {
  size: Size;
}

/** Something too small to see, drawn again at full width. */
export interface Magnifier {
  title: string;
  pieces: Piece[];
}

/** Columns of stacked pieces. A negative piece hangs below zero. */
export interface Blocks {
  kind: 'blocks';
  columns: Piece[][];
  /** The column whose named pieces, three at most, are labeled at the side. The last, unless told. */
  focus?: number;
  /** Holds the scale from frame to frame. */
  top?: Size;
  /** Counted in columns: 0.5 is the middle of the first. */
  marks: AxisMark[];
  /** What the marks count. */
  axis?: string;
  /** A few words on a stalk above one column. */
  pin?: { column: number; text: string } | undefined;
  /** Shows the top of the column in focus. */
  magnifier?: Magnifier;
}

export interface Strip {
  /** A strip with a name has a heading. One with none is thin, so that some forty fit. */
  name?: string;
  figure?: Figure | undefined;
  from?: Size;
  /** A piece's name is written inside it where it fits. */
  pieces: Piece[];
  /** Rules the strip into cells of this size, so that they can be counted. */
  cell?: Size;
}

/** Rows of pieces laid end to end, from zero rightward, on one scale. */
export interface Strips {
  kind: 'strips';
  strips: Strip[];
  /** Holds the scale from frame to frame. */
  end?: Size;
  marks?: AxisMark[];
  magnifier?: Magnifier & { at: Size };
}

export interface Stop extends Partial<Ink> {
  at: Size;
  figure?: Figure | undefined;
  /** Under the figure: usually the time. */
  text?: string | undefined;
  /** Money received points up, and money paid points down. */
  arrow?: 'up' | 'down' | undefined;
}

export interface Hop extends Ink {
  from: Size;
  to: Size;
  text?: string | undefined;
}

export interface Lane {
  name?: string;
  stops: Stop[];
  hops: Hop[];
}

/** Timelines, one under another on one scale, with arcs from stop to stop. */
export interface Hops {
  kind: 'hops';
  lanes: Lane[];
  magnifier?: Magnifier & { at: Size };
}

export type Picture = Blocks | Strips | Hops | LineChart;

export interface Frame {
  /** Every frame has the same kinds and rows, so that the controls under them hold still. */
  pictures: Picture[];
  /** For colors that the pictures have no room to name. */
  key?: Label[];
  /** The arithmetic of this frame, with no words, such as "$100.00 × 1.05^2 = $110.25". It must be true as printed. */
  sum?: string | undefined;
  /** What the frame shows, in a sentence or two. It is all that a screen reader gets. */
  says: string;
}

export interface Diagram {
  title: string;
  /** Makes it steppable. `name` completes "Next …". `start` is the frame at rest, on paper and with scripts off. */
  steps?: { count: number; start: number; name: string };
  frame(step: number): Frame;
}

/** A figure to guess before it is shown. */
export interface Guess {
  answer: Figure;
  /** One end of the handle's range, where it starts unless a line starts elsewhere: the deposit, say, or zero. */
  from: Decimal;
  /** With this, the guess is dragged up its right edge, and its lines are drawn when the answer is. */
  chart?: LineChart;
}
