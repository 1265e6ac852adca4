import type { Formulas } from '../../../kit/example/definition';
import { timeValueFormulas } from '../../../kit/subjects/time-value/formulas';

const tex = String.raw;

const [PV, PMT, FV] = ['PV', 'PMT', 'FV'].map((key) => tex`\text{${key}}`);
const LATER = tex`-${PMT} \times a - \frac{${FV}}{F}`;
const LATER_NUMBERS = tex`{-@{pmt} \times @{a}} - \frac{@{fv}}{@{F}}`;

export default {
  ...timeValueFormulas('iy', 'cy', 'py'),
  growth: { symbols: 'F = (1 + i)^{N}', numbers: 'F = @{base}^{@{N}} = @{F}' },
  pv: { symbols: tex`${PV} = ${LATER}`, numbers: tex`${PV} = ${LATER_NUMBERS} = @{answer}` },
  'pv-alone': {
    symbols: tex`${PV} = -\frac{${FV}}{F}`,
    numbers: tex`${PV} = -\frac{@{fv}}{@{F}} = @{answer}`,
  },
  pmt: {
    symbols: tex`${PMT} = -\frac{${PV} + ${FV}/F}{a}`,
    numbers: tex`${PMT} = -\frac{@{pv} + @{fv}/@{F}}{@{a}} = @{answer}`,
  },
  fv: {
    symbols: tex`${FV} = -(${PV} + ${PMT} \times a) \times F`,
    numbers: tex`${FV} = -(@{pv} + {@{pmt} \times @{a}}) \times @{F} = @{answer}`,
  },
  'fv-alone': {
    symbols: tex`${FV} = -${PV} \times F`,
    numbers: tex`${FV} = {-@{pv} \times @{F}} = @{answer}`,
  },
  'offset-end': { symbols: tex`K = \frac{${PMT}}{i}`, numbers: tex`K = \frac{@{pmt}}{@{i}} = @{K}` },
  'offset-start': {
    symbols: tex`K = \frac{${PMT} \times (1 + i)}{i}`,
    numbers: tex`K = \frac{@{pmt} \times @{base}}{@{i}} = @{K}`,
  },
  needed: {
    symbols: tex`F = \frac{K - ${FV}}{K + ${PV}}`,
    numbers: tex`F = \frac{@{K} - @{fv}}{@{K} + @{pv}} = @{F}`,
  },
  'needed-alone': { symbols: tex`F = -\frac{${FV}}{${PV}}`, numbers: tex`F = -\frac{@{fv}}{@{pv}} = @{F}` },
  n: {
    symbols: tex`N = \frac{\ln F}{\ln(1 + i)}`,
    numbers: tex`N = \frac{\ln @{F}}{\ln @{base}} = @{answer}`,
  },
  'n-flat': {
    symbols: tex`N = -\frac{${PV} + ${FV}}{${PMT}}`,
    numbers: tex`N = -\frac{@{pv} + @{fv}}{@{pmt}} = @{answer}`,
  },
  'n-none': { symbols: tex`${PV} + ${FV} = 0`, numbers: '@{pv} + @{fv} = 0' },
  root: {
    symbols: tex`i = \left(-\frac{${FV}}{${PV}}\right)^{1/N} - 1`,
    numbers: tex`i = {\left(-\frac{@{fv}}{@{pv}}\right)^{1/@{N}} - 1} = @{i}`,
  },
  search: { numbers: 'i = @{i}' },
  check: { symbols: tex`${LATER} = ${PV}`, numbers: tex`${LATER_NUMBERS} = @{pv}` },
} satisfies Formulas;
