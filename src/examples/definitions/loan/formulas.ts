import type { Formulas } from '../../model/definition';
import { growthFormulas } from '../../shared/growth/formulas';
import formula from '../formula/formulas';

export default { ...growthFormulas, balance: formula.balance } satisfies Formulas;
