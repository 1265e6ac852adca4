import type { Decimal } from '../../engine/basics/decimal';
import type { Input } from '../../kit/inputs/input';
import { cellNumber } from '../../export/sheet-block';
import { formatPercent } from '../../numbers/format';
import { readNumber } from '../../numbers/read-number';

// A cell and its field in the sentence hold one input, but a cell has the rate as a decimal and a field in percent.

const RATES = { min: '-0.5', max: '1' };
const ANY_SIZE = { min: '-1e20', max: '1e20' };
const RATE_PLACES = 12;

export interface CellEntry {
  /** The same entry as the input's field would hold it. Bad text stays bad. */
  field: string;
  /** Replaces the field's refusal, where that speaks in percent. */
  refusal?: string;
}

function rateEntry(input: Input<unknown>, text: string): CellEntry | undefined {
  const inRange = readNumber(text, RATES);
  const reading = inRange.ok ? inRange : readNumber(text, ANY_SIZE);
  if (!reading.ok) return undefined;
  const field = input.write(reading.value);
  if (reading.value.decimalPlaces() > RATE_PLACES)
    return { field, refusal: `Use at most ${RATE_PLACES} decimal places.` };
  if (inRange.ok) return { field };
  const asPercent = input.read(text);
  const advice = asPercent.ok
    ? `For ${formatPercent(asPercent.value as Decimal, 10)}, type ${cellNumber(asPercent.value as Decimal)}.`
    : 'Enter a decimal from −0.5 to 1.';
  return {
    field,
    refusal: `This cell holds a decimal, so that is ${formatPercent(reading.value)}. ${advice}`,
  };
}

/** Text that is no bare number, such as "5%", means in a cell what it means in a field. */
export function readCell(input: Input<unknown>, text: string): CellEntry {
  const rate = input.kind === 'percent' && rateEntry(input, text);
  if (rate) return rate;
  const reading = input.read(text);
  return { field: reading.ok && input.options ? input.show(reading.value) : text };
}

/** What a cell shows for its field's text. A refused rate keeps its percent sign, so that it is not taken for a decimal. */
export function cellText(input: Input<unknown>, field: string): string {
  const reading = input.read(field);
  if (reading.ok) return cellNumber(reading.value as Decimal | number);
  return input.kind === 'percent' && /\d$/.test(field) ? `${field}%` : field;
}
