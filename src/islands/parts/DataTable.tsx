import type { ComponentChild, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { count, figureText } from '../../kit/example/figure';
import type { Cell } from '../../kit/example/outcome';
import type { Example, PartProps } from '../runtime/example';
import { Formula } from './Formula';
import { Result } from './prose';
import { useDrawnYears } from './use-drawn-years';

const MOST_UNGROUPED_ROWS = 24;

/** Fifty years of weekly payments. Past this, years open one at a time so that the page stays responsive. */
const MOST_ROWS_AT_ONCE = 2600;

const indexes = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, index) => from + index);

function cellContent(cell: Cell, example: Example): ComponentChild {
  if (typeof cell === 'string') return cell;
  if ('result' in cell) return <Result example={example} name={cell.result} />;
  if ('formula' in cell) return <Formula use={cell} worked={example.worked} typeset={example.typeset} />;
  const { kind, value, rounding } = cell;
  if (!rounding) return figureText(cell);
  return [
    figureText({ kind, value: value.minus(rounding) }),
    <small>{` ${rounding.gt(0) ? '+' : ''}${figureText({ kind, value: rounding })}`}</small>,
  ];
}

export function DataTable({ example, name }: PartProps<{ name: string }>): JSX.Element | null {
  const [allOpen, setAllOpen] = useState(false);
  const [toggled, setToggled] = useState<Record<number, boolean>>({});
  const table = example.worked.outcome.tables[name];
  const { length = 0, perYear = 1 } = table ?? {};
  const grouped = perYear > 1 && length > MOST_UNGROUPED_ROWS;
  const canOpenAll = grouped && length <= MOST_ROWS_AT_ONCE;
  const years = grouped ? indexes(0, Math.ceil(length / perYear)) : [];
  const isOpen = (index: number): boolean => toggled[index] ?? (allOpen && canOpenAll);
  const { box, isDrawn, drawAll, rowHeight } = useDrawnYears(table, years.filter(isOpen));
  // Preact skips elements that it has drawn before, so filling in one year does not redraw the others.
  const rowsByYear = useMemo<JSX.Element[][]>(() => [], [table]);
  if (!table) return null;

  const isWords = (cell?: Cell): boolean => typeof cell === 'string' || (!!cell && 'formula' in cell);
  const alignments = (length ? table.row(0, 1) : []).map((cell) => (isWords(cell) ? 'words' : undefined));

  const row = (from: number, to: number, heading?: JSX.Element): JSX.Element => (
    <tr key={heading ? 'year' : from} class={heading && 'year-row'}>
      {table
        .row(from, to)
        .map((cell, column) =>
          column ? (
            <td class={alignments[column]}>{cellContent(cell, example)}</td>
          ) : (
            <th scope="row">{heading ?? cellContent(cell, example)}</th>
          ),
        )}
    </tr>
  );
  const rows = (from: number, to: number): JSX.Element[] =>
    indexes(from, to).map((index) => row(index, index + 1));

  const year = (index: number): JSX.Element => {
    const from = index * perYear;
    const to = Math.min(from + perYear, length);
    const open = isOpen(index);
    const onClick = (): void => {
      setToggled({ ...toggled, [index]: !open });
      drawAll();
    };
    const toggle = (
      <button type="button" aria-expanded={open} onClick={onClick}>
        Year {index + 1}
      </button>
    );
    return (
      <tbody>
        {row(from, to, toggle)}
        {open &&
          (isDrawn(index) ? (
            (rowsByYear[index] ??= rows(from, to))
          ) : (
            <tr class="undrawn" aria-hidden="true" style={{ height: `${(to - from) * rowHeight}px` }}>
              <td colSpan={table.columns.length} />
            </tr>
          ))}
      </tbody>
    );
  };

  const toggleAll = (): void => {
    setAllOpen(!allOpen);
    setToggled({});
    drawAll();
  };

  return (
    <>
      <div class="table-head">
        <span class="table-title">{table.caption}</span>
        {canOpenAll && (
          <button type="button" class="quiet needs-script" onClick={toggleAll}>
            {allOpen ? 'Show by year' : `Show all ${figureText(count(length))} rows`}
          </button>
        )}
      </div>
      {length > 0 && table.note && <p class="aside table-note">{table.note}</p>}
      <div ref={box} class="table-scroll" role="group" aria-label={table.caption} tabIndex={0}>
        <table aria-label={table.caption}>
          <thead>
            <tr>
              {table.columns.map((label, column) => (
                <th scope="col" class={alignments[column]}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          {grouped ? years.map(year) : <tbody>{rows(0, length)}</tbody>}
        </table>
        {!length && <p class="aside">{table.whyEmpty ?? 'There are no rows.'}</p>}
      </div>
    </>
  );
}
