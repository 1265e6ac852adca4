import { MOST_PERIODS } from '../../../engine/time-value/five-keys';
import { percentInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { timingInput, unlessSolvedFor } from '../../../kit/inputs/coursework';
import { numberInput, signedMoneyInput } from '../../../kit/inputs/numbers';
import type { ValuesOf } from '../../../kit/example/definition';
import { KEY_NAMES, KEYS } from '../../../kit/subjects/time-value/key-names';

const PER_YEAR = { min: '1', max: '365', whole: true };

export const inputs = {
  solve: choiceInput(
    { label: 'Solve for', initial: 'pmt' },
    KEYS.map((key) => [key, KEY_NAMES[key]]),
  ),
  n: numberInput({
    label: 'N, the number of periods',
    initial: '300',
    countedBy: 'py',
    min: '0',
    max: String(MOST_PERIODS),
    slider: [1, 480, 1],
    usedWhen: unlessSolvedFor('n'),
  }),
  iy: percentInput({
    label: 'I/Y, the yearly rate',
    initial: '5',
    symbol: 'r',
    compounding: 'cy',
    slider: [0, 20, 0.25],
    usedWhen: unlessSolvedFor('iy'),
  }),
  pv: signedMoneyInput({
    label: 'PV, the present value',
    initial: '500000',
    symbol: 'P',
    step: 1000,
    usedWhen: unlessSolvedFor('pv'),
  }),
  pmt: signedMoneyInput({
    label: 'PMT, the payment',
    initial: '-2908.02',
    step: 100,
    usedWhen: unlessSolvedFor('pmt'),
  }),
  fv: signedMoneyInput({
    label: 'FV, the future value',
    initial: '0',
    step: 1000,
    usedWhen: unlessSolvedFor('fv'),
  }),
  py: numberInput({ label: 'P/Y, payments a year', initial: '12', ...PER_YEAR }),
  cy: numberInput({ label: 'C/Y, compoundings a year', initial: '2', symbol: 'n', ...PER_YEAR }),
  timing: timingInput,
};

export type Values = ValuesOf<typeof inputs>;
