import type { Formulas } from '../../../kit/example/definition';
import { growthFormulas } from '../../../kit/subjects/growth/formulas';

const EARLY = String.raw`A_{\text{early}}`;
const NOMINAL = String.raw`\htmlClass{q-r}{@{r}}`;

const PERIODS = {
  symbols: String.raw`\P \left(1 + \frac{\r}{\n}\right)^{N}`,
  numbers: String.raw`@{principal} \times \left(1 + \frac{@{rate}}{@{frequency}}\right)^{@{periods}}`,
};

/** The value on some day, by each of the three rules. */
const valueFormulas = (prefix: string, subject: string): Formulas => ({
  [`${prefix}by-apy`]: {
    symbols: String.raw`${subject} = \P\,(1 + \text{APY})^{\text{days}/365}`,
    numbers: String.raw`${subject} = @{principal} \times (1 + @{rate})^{@{days}/365} = @{grown}`,
  },
  [`${prefix}by-periods`]: {
    symbols: `${subject} = ${PERIODS.symbols}`,
    numbers: `${subject} = ${PERIODS.numbers} = @{grown}`,
  },
  [`${prefix}by-periods-and-days`]: {
    symbols: String.raw`${subject} = ${PERIODS.symbols} \times \left(1 + \r \times \frac{\text{days over}}{365}\right)`,
    numbers: String.raw`${subject} = ${PERIODS.numbers} \times \left(1 + @{rate} \times \frac{@{days-over}}{365}\right) = @{grown}`,
  },
});

export default {
  ...valueFormulas('', 'A'),
  ...valueFormulas('early-', EARLY),
  interest: growthFormulas.interest,
  apy: {
    symbols: String.raw`\text{APY} = \left(\frac{A}{\P}\right)^{365/\text{days}} - 1`,
    numbers: String.raw`\text{APY} = \left(\frac{@{balance}}{@{principal}}\right)^{365/@{days}} - 1 = @{apy}`,
  },
  nominal: {
    symbols: String.raw`\r = \n \left[(1 + \text{APY})^{1/\n} - 1\right]`,
    numbers: String.raw`\r = @{frequency} \times \left[(1 + @{apy})^{1/@{frequency}} - 1\right] = ${NOMINAL}`,
  },
  penalty: {
    symbols: String.raw`\text{penalty} = \P \times \r \times \text{years forfeited}`,
    numbers: String.raw`@{principal} \times ${NOMINAL} \times @{forfeit} = @{unrounded} \to @{penalty}`,
  },
  'cash-out': {
    symbols: String.raw`\text{cash out} = ${EARLY} - \text{penalty}`,
    numbers: String.raw`@{held-value} - @{penalty} = @{cash-out}`,
  },
  'wiped-out': {
    symbols: String.raw`\text{cash out} = \max(${EARLY} - \text{penalty},\ 0)`,
    numbers: String.raw`\max(@{held-value} - @{penalty},\ 0) = @{cash-out}`,
  },
  'break-even': {
    symbols: String.raw`\text{new APY} = \left(\frac{A}{\text{cash out}}\right)^{365/\text{days left}} - 1`,
    numbers: String.raw`\left(\frac{@{balance}}{@{cash-out}}\right)^{365/@{days-left}} - 1 = @{break-even}`,
  },
} satisfies Formulas;
