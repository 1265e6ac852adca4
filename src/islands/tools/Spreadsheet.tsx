import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { figureText } from '../../kit/example/figure';
import { type FormulaStyle, localizeFormula } from '../../export/formula-locale';
import { type CopyableFormula, oneLiners } from '../../export/one-liners';
import { loadSheetModel } from '../../catalog/sheets';
import { copyText } from '../runtime/dom';
import type { PartProps } from '../runtime/example';
import { FormulaStyleChoice } from '../sheet/FormulaStyleChoice';
import { useLoaded } from '../runtime/use-loaded';

/** Wraps rather than scrolls, because a formula is there to be read as well as copied. */
function OneLiner({ label, formula, figure }: CopyableFormula): JSX.Element {
  return (
    <div class="one-liner">
      <p class="live">
        {label}: <b>{figureText(figure)}</b>
      </p>
      <code class="control live">{formula}</code>
      <button
        type="button"
        aria-label={`Copy formula: ${label}`}
        onClick={(event) => copyText(formula, event.currentTarget)}
      >
        Copy
      </button>
    </div>
  );
}

export default function Spreadsheet({ example }: PartProps): JSX.Element | null {
  const { id } = example.definition;
  const model = useLoaded(id, () => loadSheetModel(id), 'failed' as const);
  const [style, setStyle] = useState<FormulaStyle>('commas');
  if (!model) return null;
  if (model === 'failed')
    return <p role="alert">The formulas could not be loaded. Check the connection and reload the page.</p>;

  const { worked, current } = example;
  const sheet = model(worked.values, worked.outcome);
  return (
    <div class="one-liners">
      {current ? (
        <p>Paste into Excel, Google Sheets or LibreOffice, then format the cell to match the figure.</p>
      ) : (
        <p class="not-current">Not current: these are for the last numbers that had an answer.</p>
      )}
      {oneLiners(worked, sheet).map((line) => (
        <OneLiner {...line} formula={localizeFormula(line.formula, style)} />
      ))}
      <p class="aside">{sheet.note}</p>
      <FormulaStyleChoice style={style} onChange={setStyle} />
    </div>
  );
}
