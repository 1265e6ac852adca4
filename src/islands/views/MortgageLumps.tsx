import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Lump } from '../../engine/loans/loan-ledger';
import { PLAN_SCHEDULES } from '../../engine/loans/mortgage-plan';
import type definition from '../../topics/your-own-mortgage/mortgage-plan/definition';
import {
  amountCell,
  keepingTimes,
  lumpsInput,
  nextLump,
  whenPaid,
} from '../../topics/your-own-mortgage/mortgage-plan/lump-rows';
import { type EditedRow, TextCell } from '../rows/cells';
import { RowList, watchesRows } from '../rows/RowList';
import type { ViewProps } from '../runtime/example';

function sentence(line: EditedRow<Lump>, perYear: number): JSX.Element {
  return (
    <>
      <TextCell line={line} cell={1} label="Amount" units={amountCell.units} keypad>
        Pay
      </TextCell>{' '}
      <TextCell line={line} cell={0} label="Payment number" symbol="t" keypad>
        with payment
      </TextCell>{' '}
      {line.value && <span class="row-aside">{whenPaid(line.value.number, perYear)}</span>}
    </>
  );
}

export default function MortgageLumps({ example }: ViewProps<typeof definition>): JSX.Element {
  const { perYear } = PLAN_SCHEDULES[example.worked.values.schedule];
  const text = example.texts.lumps ?? '';
  // The schedule under which the list was last changed.
  const set = useRef({ text, perYear });
  if (set.current.text !== text) set.current = { text, perYear };
  const { lumps } = example.worked.values;
  const kept =
    example.readings.lumps?.ok &&
    lumps.length > 0 &&
    set.current.perYear !== perYear &&
    keepingTimes(lumps, set.current.perYear, perYear);
  return (
    <RowList
      example={example}
      name="lumps"
      input={lumpsInput}
      noun="lump sum"
      sentence={(line) => sentence(line, perYear)}
      context={perYear}
      addLabel="Add a lump sum"
      next={(rows) => nextLump(rows, perYear)}
      entry={{
        samples: ['pay $5,000 with payment 24', '10,000 each year for 3 years'],
        load: async () =>
          (await import('../../topics/your-own-mortgage/mortgage-plan/lump-entry')).lumpEntry(perYear),
      }}
    >
      {kept && (
        <p class="field-message row-notice" role="status">
          The schedule changed, so these payment numbers now fall at other times.{' '}
          <button type="button" class="quiet" onClick={() => example.set({ lumps: lumpsInput.show(kept) })}>
            Keep the times, with payment{kept.length > 1 && 's'}{' '}
            {kept
              .slice(0, 3)
              .map(({ number }) => number)
              .join(', ')}
            {kept.length > 3 && '…'}
          </button>
        </p>
      )}
    </RowList>
  );
}

MortgageLumps.watches = (props: ViewProps<typeof definition>): unknown[] => [
  ...watchesRows('lumps')(props),
  props.example.worked.values.schedule,
];
