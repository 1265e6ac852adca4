import type { JSX } from 'preact';
import { FORMULA_STYLES, type FormulaStyle } from '../../export/formula-locale';

interface Props {
  style: FormulaStyle;
  onChange(style: FormulaStyle): void;
}

export function FormulaStyleChoice({ style, onChange }: Props): JSX.Element {
  return (
    <label>
      My spreadsheet uses{' '}
      <select
        class="control"
        value={style}
        onChange={(event) => onChange(event.currentTarget.value as FormulaStyle)}
      >
        {FORMULA_STYLES.map(([value, label]) => (
          <option value={value}>{label}</option>
        ))}
      </select>
    </label>
  );
}
