import type { CdOffer } from '../../../engine/savings/bank-cd';
import type { Decimal } from '../../../engine/basics/decimal';
import { daysIn, type Span, yearsIn } from '../../../engine/dates/span';
import { takePeriod } from '../../../numbers/periods';
import { moneyInput, percentInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { dateInput, todaysDate } from '../../../kit/inputs/dates';
import { frequencyName } from '../../../kit/inputs/frequency';
import type { Input } from '../../../kit/inputs/input';
import { spanInput } from '../../../kit/inputs/span';
import { BANK_FREQUENCIES } from '../../../kit/inputs/bank-offer';

const plainRate = percentInput({
  label: 'Rate offered',
  initial: '4.5',
  symbol: 'r',
  step: 0.05,
  slider: [0, 8, 0.05],
  quotes: { apy: { quoted: 'apy' }, nominal: { quoted: 'rate' } },
});

/** Also takes the whole phrase that a bank prints: "4.5% APY, compounded daily". */
const rate: Input<Decimal> = {
  ...plainRate,
  read(text) {
    const reading = plainRate.read(text);
    if (reading.ok || reading.cause !== 'compounded') return reading;
    const [rest, period] = takePeriod(text.trim().toLowerCase().replace(/, /g, ' '));
    const figure = plainRate.read(rest);
    if (!figure.ok || period?.cause !== 'compounded' || !BANK_FREQUENCIES.includes(Number(period.perYear)))
      return reading;
    return { ...figure, sets: { quoted: 'rate', ...figure.sets, frequency: String(period.perYear) } };
  },
};

const MOST_YEARS = 100;

const LONGEST_USUAL_YEARS = 5;

const asYears = (text: string, why: string): string =>
  `Read as ${Number(text)} year${Number(text) === 1 ? '' : 's'}, ${why}.`;

/** A bare number is years, which released links rely on, but a bank counts these in days or months. */
function pastTheTerm(text: string, { term }: Pick<CdOffer, 'term'>): string | undefined {
  return yearsIn(term).lt(Number(text)) ? asYears(text, 'which is longer than the term') : undefined;
}

/** Slides by the day, from the opening to maturity. */
const held: Input<Span> = {
  ...spanInput({
    label: 'Time before leaving',
    initial: '6m',
    symbol: 't',
    mostYears: MOST_YEARS,
    countsFrom: 'opened',
    doubt: pastTheTerm,
  }),
  track(span, { opened, term }: Pick<CdOffer, 'opened' | 'term'>) {
    const last = Math.min(daysIn(term, opened), MOST_YEARS * 365);
    return {
      range: [0, last, 1],
      at: String(Math.min(daysIn(span, opened), last)),
      textAt: (day) => `${day}d`,
    };
  },
};

export const inputs = {
  principal: moneyInput({
    label: 'Deposit',
    initial: '10000',
    symbol: 'P',
    step: 1000,
    slider: [0, 100000, 1000],
  }),
  rate,
  quoted: choiceInput({ label: 'Quoted as', initial: 'apy' }, [
    ['apy', 'an APY'],
    ['rate', 'an interest rate'],
  ]),
  frequency: choiceInput(
    { label: 'Compounding', initial: '2', symbol: 'n' },
    BANK_FREQUENCIES.map((perYear) => [perYear, frequencyName(perYear)]),
  ),
  opened: dateInput({ label: 'Opening date', initial: '2026-01-15', today: todaysDate }),
  term: spanInput({
    label: 'Term',
    initial: '18m',
    symbol: 't',
    mostYears: MOST_YEARS,
    countsFrom: 'opened',
    doubt: (text) =>
      Number(text) > LONGEST_USUAL_YEARS ? asYears(text, 'which is long for a CD') : undefined,
    whenZero: 'A CD runs for at least 1 day.',
  }),
  held,
  forfeit: spanInput({ label: 'Interest forfeited', initial: '90d', mostYears: 10, doubt: pastTheTerm }),
};
