import type { JSX } from 'preact';
import type { RateFrom } from '../../engine/time-value/rate-path';
import { frequencyCell, nextRate, percentCell, ratesInput } from '../../topics/timelines/timeline/rate-rows';
import { timeUnits } from '../../topics/timelines/timeline/times';
import { ChoiceCell, type EditedRow, TextCell } from '../rows/cells';
import { type Placed, RowList, watchesRows } from '../rows/RowList';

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
      <TextCell
        line={line}
        cell={1}
        label="Yearly rate"
        symbol="r"
        units={(text) => percentCell.units?.(text) ?? ['', '']}
      />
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

export default function TimelineRates(props: Placed): JSX.Element {
  return (
    <RowList
      {...props}
      sentence={sentence}
      name="rates"
      input={ratesInput}
      noun="rate"
      addLabel="Add a change of rate"
      next={nextRate}
      keepsFirst
    />
  );
}

TimelineRates.watches = watchesRows('rates');
