import { Blank } from '../checks/Blank';
import { Guess } from '../checks/Guess';
import { Diagram } from '../diagrams/Diagram';
import type { Part } from '../runtime/example';
import { Bar } from './Bar';
import { Equation, LiveFigure, LiveWords, Value } from './prose';

/** The islands that stand in a lesson's prose, outside the example's root. */
export const lessonParts: Record<string, Part> = {
  Bar,
  Blank,
  Diagram,
  Equation,
  Guess,
  LiveFigure,
  LiveWords,
  Value,
};
