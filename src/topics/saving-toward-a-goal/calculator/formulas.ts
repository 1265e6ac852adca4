import type { Formulas } from '../../../kit/example/definition';

const tex = String.raw;

const BASE = tex`\left(1 + \frac{\r}{\n}\right)`;
const BASE_NUMBERS = tex`\left(1 + \frac{@{rate}}{@{frequency}}\right)`;

export default {
  'deposit-rate': {
    symbols: tex`i = \frac{\r}{\n}`,
    numbers: tex`i = \frac{@{rate}}{@{frequency}} = @{i}`,
  },
  'deposit-rate-equivalent': {
    symbols: tex`i = ${BASE}^{\n/m} - 1`,
    numbers: tex`i = {${BASE_NUMBERS}^{@{frequency}/@{deposits}} - 1} = @{i}`,
  },
  'deposit-rate-continuous': {
    symbols: tex`i = e^{\r/m} - 1`,
    numbers: tex`i = {e^{@{rate}/@{deposits}} - 1} = @{i}`,
  },
  growth: {
    symbols: tex`F = ${BASE}^{\n\t}`,
    numbers: tex`F = ${BASE_NUMBERS}^{@{frequency} \times @{years}} = @{F}`,
  },
  'growth-continuous': {
    symbols: tex`F = e^{\r\t}`,
    numbers: tex`F = e^{@{rate} \times @{years}} = @{F}`,
  },
  'series-end': {
    symbols: tex`S = \frac{F - 1}{i}`,
    numbers: tex`S = \frac{@{F} - 1}{@{i}} = @{S}`,
  },
  'series-start': {
    symbols: tex`S = \frac{F - 1}{i}\,(1 + i)`,
    numbers: tex`S = \frac{@{F} - 1}{@{i}} \times {(1 + @{i})} = @{S}`,
  },
  'series-flat': {
    symbols: tex`S = m\t`,
    numbers: tex`S = @{deposits} \times @{years} = @{S}`,
  },
  balance: {
    symbols: tex`A = \P \times F`,
    numbers: tex`A = {@{principal} \times @{F}} = @{reached}`,
  },
  'balance-deposits': {
    symbols: tex`A = \P \times F + D \times S`,
    numbers: tex`A = {@{principal} \times @{F}} + {@{deposit} \times @{S}} = @{reached}`,
  },
  principal: {
    symbols: tex`\P = \frac{A}{F}`,
    numbers: tex`\P = \frac{@{balance}}{@{F}} = @{answer}`,
  },
  'principal-deposits': {
    symbols: tex`\P = \frac{A - D \times S}{F}`,
    numbers: tex`\P = \frac{@{balance} - @{deposit} \times @{S}}{@{F}} = @{answer}`,
  },
  deposit: {
    symbols: tex`D = \frac{A - \P \times F}{S}`,
    numbers: tex`D = \frac{@{balance} - @{principal} \times @{F}}{@{S}} = @{answer}`,
  },
  goal: { symbols: tex`A = \P + I`, numbers: tex`A = {@{principal} + @{earned}} = @{balance}` },
  'goal-deposits': {
    symbols: tex`A = \P + D \times m\t + I`,
    numbers: tex`A = @{principal} + {@{deposit} \times @{count}} + @{earned} = @{balance}`,
  },
  'earning-principal': {
    symbols: tex`\P = \frac{I}{F - 1}`,
    numbers: tex`\P = \frac{@{earned}}{@{F} - 1} = @{answer}`,
  },
  'earning-principal-deposits': {
    symbols: tex`\P = \frac{I - D\,(S - m\t)}{F - 1}`,
    numbers: tex`\P = \frac{@{earned} - @{deposit}\,(@{S} - @{count})}{@{F} - 1} = @{answer}`,
  },
  'earning-deposit': {
    symbols: tex`D = \frac{I - \P\,(F - 1)}{S - m\t}`,
    numbers: tex`D = \frac{@{earned} - @{principal}\,(@{F} - 1)}{@{S} - @{count}} = @{answer}`,
  },
  'years-search': { numbers: tex`\t = @{years}` },
  'growth-needed': {
    symbols: tex`F = \frac{A}{\P}`,
    numbers: tex`F = \frac{@{balance}}{@{principal}} = @{F}`,
  },
  'growth-needed-deposits': {
    symbols: tex`F = \frac{A + K}{\P + K}`,
    numbers: tex`F = \frac{@{balance} + @{K}}{@{principal} + @{K}} = @{F}`,
  },
  'offset-end': {
    symbols: tex`K = \frac{D}{i}`,
    numbers: tex`K = \frac{@{deposit}}{@{i}} = @{K}`,
  },
  'offset-start': {
    symbols: tex`K = \frac{D\,(1 + i)}{i}`,
    numbers: tex`K = \frac{@{deposit} \times (1 + @{i})}{@{i}} = @{K}`,
  },
  years: {
    symbols: tex`\t = \frac{\ln F}{\n \ln(1 + \r/\n)}`,
    numbers: tex`\t = \frac{\ln @{F}}{@{frequency} \ln(1 + @{rate}/@{frequency})} = @{answer}`,
  },
  'years-continuous': {
    symbols: tex`\t = \frac{\ln F}{\r}`,
    numbers: tex`\t = \frac{\ln @{F}}{@{rate}} = @{answer}`,
  },
  'years-flat': {
    symbols: tex`\t = \frac{A - \P}{D \times m}`,
    numbers: tex`\t = \frac{@{balance} - @{principal}}{@{deposit} \times @{deposits}} = @{answer}`,
  },
  'years-none': {
    symbols: tex`A - \P = 0`,
    numbers: tex`@{balance} - @{principal} = 0`,
  },
  rate: {
    symbols: tex`\r = \n\left(F^{1/(\n\t)} - 1\right)`,
    numbers: tex`\r = @{frequency}\left(@{F}^{1/@{periods}} - 1\right) = @{answer}`,
  },
  'rate-continuous': {
    symbols: tex`\r = \frac{\ln F}{\t}`,
    numbers: tex`\r = \frac{\ln @{F}}{@{years}} = @{answer}`,
  },
  'rate-search': {
    symbols: tex`\P \times F(\r) + D \times S(\r) = A`,
    numbers: tex`{@{principal} \times F(@{answer})} + {@{deposit} \times S(@{answer})} = @{balance}`,
  },
  interest: {
    symbols: tex`I = A - \P`,
    numbers: tex`I = {@{reached} - @{principal}} = @{interest}`,
  },
  'interest-deposits': {
    symbols: tex`I = A - \P - D \times m\t`,
    numbers: tex`I = @{reached} - @{principal} - {@{deposit} \times @{count}} = @{interest}`,
  },
  tax: {
    symbols: tex`\text{post-tax rate} = \r\,(1 - \text{tax})`,
    numbers: tex`{@{rate} \times (1 - @{tax})} = @{post-tax-rate}`,
  },
  inflation: {
    symbols: tex`\text{today’s }@{currency-units} = \frac{\text{unrounded balance}}{(1 + \text{inflation})^{\t}}`,
    numbers: tex`\frac{@{unrounded}}{(1 + @{inflation})^{@{years}}} = @{real-balance}`,
  },
} satisfies Formulas;
