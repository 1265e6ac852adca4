import type { JSX } from 'preact';

/** A chart's ink, and what its frame needs to give a readout. */
export interface Drawing {
  points: number;
  /** The point nearest a place in the picture, each coordinate from 0 to 100. */
  pointAt(x: number, y: number): number;
  readout(point: number): string;
  picture(point: number, pointing: boolean): JSX.Element;
}
