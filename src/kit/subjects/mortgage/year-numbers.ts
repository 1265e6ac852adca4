import { upTo } from '../../pictures/axis-marks';
import type { AxisMark } from '../../pictures/ink';

/** Under a column for each year: the first, every fifth and the last. */
export const yearNumbers = (years: number): AxisMark[] =>
  upTo(years)
    .filter((year) => !year || year % 5 === 4 || year === years - 1)
    .map((year) => ({ at: year + 0.5, text: String(year + 1) }));
