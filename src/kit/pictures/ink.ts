import type { Decimal } from '../../engine/basics/decimal';
import type { Figure } from '../example/figure';

// What every chart and diagram is made of. Sizes only place the ink; a label is always a Figure.

export type Size = Decimal | number;

export type Tone = 'principal' | 'interest' | 'answer' | 'compare' | 'alternative';

export interface Ink {
  /** `compounding` is interest on interest, and `loss` is what tax, a penalty or a negative rate takes. */
  tone: Tone | 'compounding' | 'loss';
  /** `faint` is yet to come or not in focus. `hollow` is an outline of what is missing. */
  look?: 'faint' | 'hollow' | undefined;
}

export interface Label extends Ink {
  /** About twelve characters at most. In a margin, the topmost name may have a second line. */
  name?: string | undefined;
  figure?: Figure | undefined;
}

/** Text along an axis. Marks that would collide are left out, the first and last never. */
export interface AxisMark {
  at: Size;
  text: string;
}
