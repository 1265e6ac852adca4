import type { Formulas } from '../../../kit/example/definition';
import {
  mortgageFormulas,
  OWED_SYMBOLS,
  TOTAL_INTEREST_SYMBOLS,
} from '../../../kit/subjects/mortgage/formulas';

export default {
  ...mortgageFormulas,
  owed: {
    symbols: OWED_SYMBOLS,
    numbers: String.raw`B = @{principal} + @{interest} - @{paid} = @{owed}`,
  },
  'total-interest': {
    symbols: TOTAL_INTEREST_SYMBOLS,
    numbers: String.raw`I = @{all-payments} - @{principal} = @{total-interest}`,
  },
  saved: {
    symbols: String.raw`\text{saved} = I_{\text{without}} - I`,
    numbers: String.raw`@{without} - @{total-interest} = @{interest-saved}`,
  },
} satisfies Formulas;
