import type { SavingsPlan } from '../../../engine/savings/savings';

type Cells = Omit<SavingsPlan, 'depositsPerYear' | 'timing'> & { frequency: number };

/** As FV reads the cells: a deposit comes at the end of every period. */
export const planOf = (cells: Cells): SavingsPlan => ({
  ...cells,
  depositsPerYear: cells.frequency,
  timing: 'end',
});
