import { bondFormulas } from '../shared/price-formulas';

export default bondFormulas('@{yield}', '@{clean}');
