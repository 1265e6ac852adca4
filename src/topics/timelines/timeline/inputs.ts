import { yearsInput } from '../../../kit/inputs/amounts';
import type { ValuesOf } from '../../../kit/example/definition';
import { flowsInput } from './flow-rows';
import { ratesInput } from './rate-rows';

export const inputs = {
  flows: flowsInput,
  rates: ratesInput,
  at: yearsInput({ label: 'Focal date', initial: '3', symbol: 't' }),
};

export type Timeline = ValuesOf<typeof inputs>;
