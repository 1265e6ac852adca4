import type { JSX } from 'preact';
import type { Flow } from '../../engine/time-value/timeline';
import { flowsInput, IN_YEARS, INTERVALS, nextFlow, OWE } from '../../topics/timelines/timeline/flow-rows';
import { timeUnits } from '../../topics/timelines/timeline/times';
import { moneyUnits } from '../../kit/inputs/amounts';
import type { Cells } from '../../kit/inputs/rows/row-text';
import { ChoiceCell, type EditedRow, TextCell, withCell } from '../rows/cells';
import { rowListView } from '../rows/RowList';
import { amountText } from '../../kit/example/wording';

const MINUS = /^\s*[-−–]/;
const ONCE = 'once';
const LEADS: Record<string, string> = { in: '', out: '-', owe: OWE };

const sizeOf = (amount: string): string => amount.replace(OWE, '').replace(MINUS, '');

/** The sign is the verb's, so the box holds the size. A minus typed there turns the verb to "Pay". */
function Amount({ line }: { line: EditedRow<Flow> }): JSX.Element {
  const { cells, value } = line;
  const [, amount = ''] = cells;
  const typedVerb = MINUS.test(amount) ? 'out' : amount.startsWith(OWE) ? 'owe' : 'in';
  // "(500)" is paid too, and has no minus to take off.
  const plain = value ? (flowsInput.row.show(value)[1] ?? '') : amount;
  const signed = (verb: string, size: string): string => (LEADS[verb] ?? '') + sizeOf(size);
  return (
    <>
      <ChoiceCell
        line={line}
        cell={-1}
        label="Receive or pay"
        options={[
          ['in', 'Receive'],
          ['out', 'Pay'],
          ['owe', 'Owe'],
        ]}
        text={MINUS.test(plain) ? 'out' : typedVerb}
        write={(verb, row) => withCell(row, 1, signed(verb, plain))}
      />{' '}
      <TextCell
        line={line}
        cell={1}
        label="Amount"
        symbol={/x/i.test(amount) ? undefined : 'P'}
        text={sizeOf(amount)}
        units={moneyUnits}
        write={(size, row) => withCell(row, 1, signed(MINUS.test(size) ? 'out' : typedVerb, size))}
      />
    </>
  );
}

function Length({ line }: { line: EditedRow<Flow> }): JSX.Element {
  const [, , length = ''] = line.cells;
  const unit = length.endsWith(IN_YEARS) ? IN_YEARS : '';
  const typed = length.slice(0, length.length - unit.length);
  const plural = typed.trim() === '1' ? '' : 's';
  return (
    <span class="row-phrase">
      <TextCell
        line={line}
        cell={2}
        label="How long"
        symbol="t"
        text={typed}
        write={(text, row) => withCell(row, 2, text + unit)}
      >
        for
      </TextCell>
      {!/[a-z]/i.test(typed) && (
        <ChoiceCell
          line={line}
          cell={-1}
          label="Years or payments"
          symbol="t"
          options={[
            [IN_YEARS, `year${plural}`],
            ['', `payment${plural}`],
          ]}
          text={unit}
          write={(chosen, row) => withCell(row, 2, typed + chosen)}
        />
      )}
      ,
    </span>
  );
}

function withInterval(often: string, [when = '', amount = '', length = `5${IN_YEARS}`]: Cells): Cells {
  return often === ONCE ? [when, amount] : [when, amount, length, often];
}

function sentence(line: EditedRow<Flow>): JSX.Element {
  const isSeries = line.cells.length > 2;
  return (
    <>
      <Amount line={line} />{' '}
      <ChoiceCell
        line={line}
        cell={3}
        label="Once or how often"
        options={[[ONCE, isSeries ? 'once' : 'at'], ...INTERVALS]}
        text={isSeries ? (line.cells[3] ?? '') : ONCE}
        write={withInterval}
      />{' '}
      {isSeries && <Length line={line} />}{' '}
      <TextCell line={line} cell={0} label={isSeries ? 'First payment' : 'When'} symbol="t" units={timeUnits}>
        {isSeries && 'starting at'}
      </TextCell>
    </>
  );
}

export default rowListView({
  name: 'flows',
  input: flowsInput,
  noun: 'row',
  sentence,
  addLabel: 'Add an amount',
  next: nextFlow,
  entry: {
    get samples(): [string, ...string[]] {
      return [
        'pay x at 3 years',
        `get ${amountText(250)} monthly for 30 years`,
        `owe ${amountText(3000)} in 18 months`,
      ];
    },
    load: async () => (await import('../../topics/timelines/timeline/flow-entry')).flowEntry,
  },
});
