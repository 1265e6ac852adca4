import { bondFormulas } from '../../shared/dated-bond/formulas';

export default bondFormulas('@{yield}', '@{clean}');
