import type { HTMLAttributes, JSX } from 'preact';
import type { BlockRow } from '../../export/sheet-block';
import { moveByKey } from './cell-keys';
import { CellInput } from './CellInput';
import { CELL_COLORS } from './Explanation';
import type { InputCell } from './use-cells';

/** A row, with its input cell or else the text of its formula's result. */
type GridRow = BlockRow & { cell: InputCell | undefined; result: string | undefined };

interface Props {
  rows: GridRow[];
  selected: string;
  /** The selected cell's formula, if it has one. The cells that it reads are outlined. */
  reads: string;
  onSelect(address: string): void;
  /** The reader has moved on, so half-typed text is final. */
  onMove(): void;
}

export function Grid({ rows, selected, reads, onSelect, onMove }: Props): JSX.Element {
  const heading = (text: string | number, scope: 'col' | 'row'): JSX.Element => (
    <th scope={scope} class={selected.includes(String(text)) ? 'here' : undefined}>
      {text}
    </th>
  );
  const fixed = (address: string): HTMLAttributes<HTMLTableCellElement> => ({
    tabIndex: 0,
    'aria-selected': address === selected,
    ...{ 'data-cell': address },
  });

  return (
    <table
      role="grid"
      aria-label="Spreadsheet"
      onFocusIn={(event) => onSelect((event.target as HTMLElement).dataset.cell ?? selected)}
      onKeyDown={(event) => (moveByKey(event) || event.key === 'Tab') && onMove()}
    >
      <thead>
        <tr>
          <th scope="col">
            <span class="visually-hidden">Row</span>
          </th>
          {heading('A', 'col')}
          {heading('B', 'col')}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, cell, result }, index) => {
          const address = `B${index + 1}`;

          return (
            <tr>
              {heading(index + 1, 'row')}
              <td {...fixed(`A${index + 1}`)}>{label}</td>
              {cell ? (
                <td
                  class={CELL_COLORS[address]}
                  data-read={reads.includes(address) || undefined}
                  aria-selected={address === selected}
                >
                  <CellInput address={address} label={label} cell={cell} />
                </td>
              ) : (
                <td {...fixed(address)} class="live" aria-describedby="sheet-content sheet-explanation">
                  {result}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
