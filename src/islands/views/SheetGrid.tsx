import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { figureText } from '../../kit/example/figure';
import { type FormulaStyle, localizeFormula } from '../../export/formula-locale';
import { type BlockRow, blockRows, sheetBlock } from '../../export/sheet-block';
import type spreadsheet from '../../topics/spreadsheets/spreadsheet/definition';
import { announce, copyText, onClick } from '../runtime/dom';
import type { ViewProps } from '../runtime/example';
import { FormulaStyleChoice } from '../sheet/FormulaStyleChoice';
import { refusalId } from '../sheet/CellInput';
import { Colored, Explanation } from '../sheet/Explanation';
import { Grid } from '../sheet/Grid';
import { useCells } from '../sheet/use-cells';

const BALANCE = 'B5';

/** The spreadsheet example as a sheet. Its figures are the example's own: no formula is interpreted. */
export default function SheetGrid({ example }: ViewProps<typeof spreadsheet>): JSX.Element {
  const { worked, current, texts, set } = example;
  const { values, outcome } = worked;
  const [chosen, setChosen] = useState(BALANCE);
  const [flipped, setFlipped] = useState(false);
  const [depositOpen, setDepositOpen] = useState(false);
  const [style, setStyle] = useState<FormulaStyle>('commas');
  const cellFor = useCells(example);

  // Reset and the prompts start afresh, and what a prompt says to notice assumes the usual sign.
  useLayoutEffect(() => {
    for (const attribute of ['data-action="reset"', 'data-try']) {
      onClick(document.body, attribute, () => {
        setFlipped(false);
        setDepositOpen(false);
        setChosen(BALANCE);
      });
    }
  }, []);

  const withDeposit = depositOpen || texts.deposit !== '0';
  const resultText = (name: BlockRow['name'], isFlipped = flipped): string | undefined =>
    name === 'balance' || name === 'apy'
      ? figureText(outcome.results[isFlipped && name === 'balance' ? 'flipped-balance' : name])
      : undefined;
  const rows = blockRows(values, { withDeposit, flipped }).map((row) => ({
    ...row,
    cell: cellFor(row.name),
    result: resultText(row.name),
  }));
  const selected = Number(chosen[1]) > rows.length ? BALANCE : chosen;
  const row = rows[Number(selected[1]) - 1];
  const content = (selected[0] === 'A' ? row?.label : row?.cell?.text) ?? row?.content ?? '';
  const isFormula = selected[0] === 'B' && !row?.cell;

  const select = (address: string): void => {
    setChosen(address);
    // Or the row would vanish under a reader who types 0 in it.
    if (address[1] === '7') setDepositOpen(true);
  };
  const flip = (): void => {
    setFlipped(!flipped);
    setChosen(BALANCE);
    announce(`${BALANCE} is now ${resultText('balance', !flipped)}.`);
  };
  const toggleDeposit = (): void => {
    setDepositOpen(!withDeposit);
    setChosen(BALANCE);
    if (withDeposit) set({ deposit: '0' });
    else setTimeout(() => document.querySelector<HTMLElement>('[data-cell="B7"]')?.focus());
  };
  const copy = (button: HTMLElement): void => {
    if (!current) return announce('Correct the marked cell first.');
    // What is copied always has the right sign, so the sheet on the page goes back to it too.
    setFlipped(false);
    void copyText(sheetBlock(values, style, withDeposit), button);
  };

  return (
    <div class="sheet">
      <div class="sheet-window">
        <div class="sheet-bar" role="group" aria-label="Formula bar">
          <span>{selected}</span>
          <i aria-hidden="true">fx</i>
          <code id="sheet-content">
            {isFormula ? <Colored formula={localizeFormula(content, style)} /> : content}
          </code>
        </div>
        <Grid
          rows={rows}
          selected={selected}
          reads={isFormula ? content : ''}
          onSelect={select}
          onMove={() => example.typing && set({})}
        />
      </div>
      {rows.map(
        ({ cell }, index) =>
          cell?.refusal && (
            <p id={refusalId(`B${index + 1}`)} class="field-message refusal">
              B{index + 1}: {cell.refusal}
            </p>
          ),
      )}
      {flipped && (
        <p class="field-message">
          Without the minus, FV takes the principal as money you borrowed.{' '}
          {values.deposit.isZero()
            ? 'B5 is what you would pay back, so any balance shows as negative.'
            : 'The deposits now go toward repaying it, so B5 is not just the wrong sign but the wrong amount.'}
        </p>
      )}
      {values.rate.lte(0) && (
        <p class="field-message">
          Excel’s EFFECT gives #NUM! at a rate of zero or below, so B6 now uses plain arithmetic.
        </p>
      )}
      {row && <Explanation row={row} worked={worked} />}
      <div class="needs-script">
        <div class="button-row">
          <button type="button" aria-pressed={flipped} onClick={flip}>
            Flip the principal’s sign
          </button>
          <button type="button" onClick={toggleDeposit}>
            {withDeposit ? 'Remove the' : 'Add a'} deposit cell
          </button>
        </div>
        <div class="sheet-copy">
          <FormulaStyleChoice style={style} onChange={setStyle} />
          <div class="button-row">
            <button
              type="button"
              class="primary"
              aria-disabled={!current}
              onClick={(event) => copy(event.currentTarget)}
            >
              Copy for Excel or Sheets
            </button>
            <span class="aside">{current ? 'Paste at A1.' : 'Correct the marked cell first.'}</span>
          </div>
        </div>
      </div>
    </div>
  );
}
