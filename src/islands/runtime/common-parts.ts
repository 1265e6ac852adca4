import { Chart } from '../parts/chart/Chart';
import { DataTable } from '../parts/DataTable';
import type { Part } from './example';
import { Field } from '../parts/Field';
import { Convention, Result, Words } from '../parts/prose';
import { Sliders } from '../parts/Sliders';
import { Steps } from '../parts/Steps';

/** The islands that only show an outcome, and cannot change an input. */
export const displayParts: Record<string, Part> = { Chart, Convention, DataTable, Result, Steps, Words };

/** The islands that every example loads. Those in views/ and tools/ load only where and when they are used. */
export const commonParts: Record<string, Part> = { ...displayParts, Field, Sliders };
