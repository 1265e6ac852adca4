import type { Formulas } from '../../model/definition';
import mortgage from '../mortgage/formulas';

export default {
  'equivalent-rate': mortgage['equivalent-rate'],
  'first-interest': mortgage['first-interest'],
  owed: {
    symbols: mortgage['term-balance'].symbols,
    numbers: String.raw`B = @{principal} + @{interest} - @{paid} = @{owed}`,
  },
  'total-interest': {
    symbols: mortgage['total-interest'].symbols,
    numbers: String.raw`I = @{all-payments} - @{principal} = @{total-interest}`,
  },
  saved: {
    symbols: String.raw`\text{saved} = I_{\text{without}} - I`,
    numbers: String.raw`@{without} - @{total-interest} = @{interest-saved}`,
  },
} satisfies Formulas;
