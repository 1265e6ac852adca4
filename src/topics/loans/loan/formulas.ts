import type { Formulas } from '../../../kit/example/definition';
import { balanceFormula, growthFormulas } from '../../../kit/subjects/growth/formulas';

export default { ...growthFormulas, balance: balanceFormula } satisfies Formulas;
