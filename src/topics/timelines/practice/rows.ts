import { type Decimal, ONE, ZERO } from '../../../engine/basics/decimal';
import type { RateFrom } from '../../../engine/time-value/rate-path';
import type { Flow } from '../../../engine/time-value/timeline';

export const due = (when: Decimal, amount: Decimal): Flow => ({ when, amount, unknown: false });
export const payX = (when: Decimal): Flow => ({ when, amount: ONE.neg(), unknown: true });
export const semiannual = (rate: Decimal): RateFrom => ({ from: ZERO, rate, frequency: 2 });
