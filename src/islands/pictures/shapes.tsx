import type { JSX } from 'preact';
import type { Ink } from '../../kit/pictures/ink';

export const inkClass = ({ tone = 'answer', look }: Partial<Ink>): string => `tone-${tone} ${look ?? ''}`;

/** Shapes from 0 to 100 each way. Text is placed in percents outside it, and so keeps its size at any width. */
export const Stretched = (props: JSX.SVGAttributes<SVGSVGElement>): JSX.Element => (
  <svg {...props} viewBox="0 0 100 100" preserveAspectRatio="none" />
);
