import type { JSX } from 'preact';
import type { Lump } from '../../engine/loans/loan-ledger';
import { PLAN_SCHEDULES } from '../../engine/loans/mortgage-plan';
import type definition from '../../topics/your-own-mortgage/mortgage-plan/definition';
import { lumpEntry } from '../../topics/your-own-mortgage/mortgage-plan/lump-entry';
import { amountCell, lumpsInput, nextLump } from '../../topics/your-own-mortgage/mortgage-plan/lump-rows';
import { type EditedRow, TextCell } from '../rows/cells';
import { RowList, watchesRows } from '../rows/RowList';
import type { ViewProps } from '../runtime/example';

function sentence(line: EditedRow<Lump>): JSX.Element {
  return (
    <>
      <TextCell line={line} cell={1} label="Amount" units={amountCell.units} keypad>
        Pay
      </TextCell>{' '}
      <TextCell line={line} cell={0} label="Payment number" symbol="t" keypad>
        with payment
      </TextCell>
    </>
  );
}

export default function MortgageLumps({ example }: ViewProps<typeof definition>): JSX.Element {
  const { perYear } = PLAN_SCHEDULES[example.worked.values.schedule];
  return (
    <RowList
      {...{ example, sentence }}
      name="lumps"
      input={lumpsInput}
      noun="lump sum"
      addLabel="Add a lump sum"
      next={(lumps) => nextLump(lumps, perYear)}
      entry={lumpEntry}
    />
  );
}

MortgageLumps.watches = (props: ViewProps<typeof definition>): unknown[] => [
  ...watchesRows('lumps')(props),
  props.example.worked.values.schedule,
];
