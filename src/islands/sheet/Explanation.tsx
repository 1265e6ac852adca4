import type { JSX } from 'preact';
import type { Worked } from '../../kit/example/evaluate';
import { type BlockRow, type BlockValues, cellNumber } from '../../export/sheet-block';
import { formatPercent } from '../../numbers/format';
import type spreadsheet from '../../topics/spreadsheets/spreadsheet/definition';

/** The colour of each input cell, which is its quantity's colour everywhere else. */
export const CELL_COLORS: Record<string, string> = {
  B1: 'q-P',
  B2: 'q-r',
  B3: 'q-t',
  B4: 'q-n',
  B7: 'q-other',
};

/** A formula with each reference in the colour of the cell that it reads. */
export function Colored({ formula }: { formula: string }): JSX.Element {
  return (
    <>
      {formula
        .split(/(B\d)/)
        .map((part, index) => (index % 2 ? <b class={CELL_COLORS[part]}>{part}</b> : part))}
    </>
  );
}

type Argument = [text: string, value: string, meaning: string];

function argumentsOf(
  { name, content }: BlockRow,
  { values, outcome: { words } }: Worked<typeof spreadsheet>,
): Argument[] {
  const { principal, rate, frequency, deposit } = values;
  if (name === 'apy') {
    return [
      ['B2', cellNumber(rate), 'The yearly rate, not divided'],
      ['B4', cellNumber(frequency), 'Periods in a year'],
    ];
  }
  if (name !== 'balance') return [];
  const [perPeriod = '', periods = '', payment = '', present = ''] = content
    .slice('=FV('.length, -1)
    .split(', ');
  const signed = (text: string, amount: string): string =>
    text.startsWith('-') && amount !== '0' ? `−${amount}` : amount;
  return [
    [perPeriod, words['periodic-rate'], `The rate for one ${words.period}`],
    [periods, words.periods, `The number of ${words.period}s`],
    [
      payment,
      signed(payment, cellNumber(deposit)),
      payment === '0' ? 'No regular deposit' : 'Each deposit: negative, as it leaves your pocket',
    ],
    [
      present,
      signed(present, cellNumber(principal)),
      present === 'B1'
        ? 'The principal: positive, as if you had borrowed it'
        : 'The principal: negative, as it leaves your pocket',
    ],
  ];
}

function purposeOf({ name, content }: BlockRow, { rate }: BlockValues): string {
  return {
    principal:
      'B1 is the starting amount. Type it as a positive number; the formula in B5 supplies the minus.',
    rate: `B2 is the yearly rate as a decimal, so ${cellNumber(rate)} means ${formatPercent(rate, 10)}.`,
    years: 'B3 is the time in years. The formula in B5 turns it into periods.',
    frequency: 'B4 is how many times a year interest is added. Semiannual is 2.',
    deposit: 'B7 is added at the end of every period, so changing B4 changes how often you pay it.',
    balance: 'FV finds a future value from four arguments.',
    apy: `${content.includes('EFFECT') ? 'EFFECT' : 'This arithmetic'} finds the APY from two cells.`,
  }[name];
}

/** What the selected row is for, and for a formula, each argument with its present value. */
export function Explanation({
  row,
  worked,
}: {
  row: BlockRow;
  worked: Worked<typeof spreadsheet>;
}): JSX.Element {
  const parts = argumentsOf(row, worked);
  return (
    <div id="sheet-explanation" class="sheet-explanation live">
      <p>{purposeOf(row, worked.values)}</p>
      {parts.length > 0 && (
        <dl>
          {parts.map(([text, value, meaning]) => (
            <div>
              <dt>
                <code>
                  <Colored formula={text} />
                </code>
              </dt>
              <dd>{meaning}</dd>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
