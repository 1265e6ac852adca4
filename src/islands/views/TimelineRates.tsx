import type { JSX } from 'preact';
import type { RateFrom } from '../../engine/time-value/rate-path';
import { frequencyCell, nextRate, percentCell, ratesInput } from '../../topics/timelines/timeline/rate-rows';
import { timeUnits } from '../../topics/timelines/timeline/times';
import { ChoiceCell, type EditedRow, TextCell } from '../rows/cells';
import { rowListView } from '../rows/RowList';

function sentence(line: EditedRow<RateFrom>): JSX.Element {
  const [from, , frequency = '2'] = line.cells;
  const isOpening = !line.index && from === '0';
  return (
    <>
      {!isOpening && (
        <TextCell line={line} cell={0} label="Starts" symbol="t" units={timeUnits}>
          From
        </TextCell>
      )}
      {isOpening ? 'Money earns ' : ', it earns '}
      <TextCell line={line} cell={1} label="Yearly rate" symbol="r" units={percentCell.units} />
      {' compounded '}
      <ChoiceCell
        line={line}
        cell={2}
        label="Compounding"
        symbol="n"
        options={frequencyCell.options ?? []}
        text={frequency}
      />
    </>
  );
}

export default rowListView({
  name: 'rates',
  input: ratesInput,
  noun: 'rate',
  sentence,
  addLabel: 'Add a change of rate',
  next: nextRate,
  keepsFirst: true,
  entry: {
    samples: ['7% compounded monthly after 2 years'],
    isFolded: true,
    load: async (rows) =>
      (await import('../../topics/timelines/timeline/rate-entry')).rateEntry(rows[0]?.[2]),
  },
});
