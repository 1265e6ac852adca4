import { KEY_NAMES, KEYS } from '../../../kit/subjects/time-value/key-names';
import type { Entry } from './entry';
import type { KeyProblem } from '../../../kit/keys/keys';

// From Texas Instruments' guidebooks. In a line, square brackets mark a key, and the rest is typed or read.

export interface Keystrokes {
  calculator: string;
  lines: string[];
}

const TI_84_NAMES = { ...KEY_NAMES, iy: 'I%' };

function baIIPlus({ solve, py, cy, timing, pmt }: KeyProblem, { typed }: Entry): string[] {
  const entries = KEYS.filter((key) => key !== solve).map(
    (key) => `${typed(key).replace(/^-(.*)/, '$1 [+/−]')} [${KEY_NAMES[key]}]`,
  );
  const hasPayments = solve === 'pmt' || !pmt.isZero();
  return [
    // Inside a worksheet, the keys mean other things.
    '[2ND] [QUIT] [2ND] [CLR TVM]',
    ...(solve === 'n' || solve === 'iy'
      ? ['To see four decimals, not two: [2ND] [FORMAT] 4 [ENTER] [2ND] [QUIT]']
      : []),
    // Entering P/Y overwrites C/Y, and editions differ in their defaults, so both are always set, in this order.
    `[2ND] [P/Y] ${py} [ENTER] [↓] ${cy} [ENTER] [2ND] [QUIT]`,
    ...(hasPayments
      ? [`${timing === 'start' ? 'Unless' : 'Only if'} BGN is showing: [2ND] [BGN] [2ND] [SET] [2ND] [QUIT]`]
      : []),
    ...entries,
    `[CPT] [${KEY_NAMES[solve]}]`,
  ];
}

function ti84({ solve, py, cy, timing }: KeyProblem, { typed }: Entry): string[] {
  return [
    '[APPS] then Finance, then TVM Solver',
    ...KEYS.map(
      (key) => `${TI_84_NAMES[key]} = ${key === solve ? '0, for now' : typed(key).replace('-', '[(−)] ')}`,
    ),
    `P/Y = ${py}, then C/Y = ${cy}`,
    `PMT: ${timing === 'start' ? 'BEGIN' : 'END'}`,
    `Move to ${TI_84_NAMES[solve]}, then [ALPHA] [SOLVE]`,
  ];
}

export function keystrokesOf(problem: KeyProblem, entry: Entry): Keystrokes[] {
  return [
    { calculator: 'BA II Plus', lines: baIIPlus(problem, entry) },
    { calculator: 'TI-84 Plus', lines: ti84(problem, entry) },
  ];
}
