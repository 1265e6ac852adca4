import type { Mistake } from '../../../kit/slips/slip';

export const taxLeftOut = (advice: string): Mistake => ({ id: 'no-tax', name: 'Tax left out', advice });
