import type { Decimal } from '../../engine/basics/decimal';
import { annualYield, type Frequency, nominalRate, SEMIANNUAL } from '../../engine/growth/growth';
import { amountText } from './wording';
import { formatAmount, formatPercent } from '../../numbers/format';
import type { PercentOptions } from '../../numbers/read-percent';
import type { Reading, Refusal } from '../../numbers/reading';
import { today } from '../../numbers/today';
import { MAX_TYPED_LENGTH } from '../../numbers/typed-text';
import { frequencyName } from '../inputs/frequency';
import type { Input, Texts } from '../inputs/input';
import { dateFixes, untilFixes } from './date-fixes';
import type { Definition } from './definition';
import { faceFixes } from './face-fixes';
import { type Fix, timesAYear } from './fix';
import { paymentCountFixes, termFixes } from './term-fixes';

const RATE_PLACES = 12;

function optionFor(
  choice: Input<unknown> | undefined,
  perYear: Frequency,
): [value: string, label: string] | undefined {
  return choice?.options?.find(([value]) => value === String(perYear) || timesAYear(value) === perYear);
}

/** A nominal rate at some frequency: as it is if the example offers that frequency, else as its equivalent. */
function rateFix(
  { inputs }: Definition,
  texts: Texts,
  name: string,
  rate: Decimal,
  frequency: Frequency,
): Fix[] {
  const input = inputs[name];
  const { compounding = /^rate-/.test(name) ? name.replace('rate', 'frequency') : 'frequency' } = input ?? {};
  if (!input || compounding === false || rate.lte(-frequency)) return [];
  const choice = inputs[compounding];
  const text = (value: Decimal): string => input.show(value.toDecimalPlaces(RATE_PLACES));
  const label = (value: Decimal, at: Frequency): string =>
    `Use ${formatPercent(value)} compounded ${frequencyName(at)}`;

  // Where an example takes an APY too, it must be told that this is not one.
  const asNominal = (input as PercentOptions).quotes?.nominal;

  // A choice lists its frequencies, and a calculator's C/Y takes any count.
  if (choice?.read(String(frequency)).ok)
    return [
      {
        label: label(rate, frequency),
        changes: { ...asNominal, [name]: text(rate), [compounding]: String(frequency) },
      },
    ];
  const chosen = choice?.read(texts[compounding] ?? choice.initial);
  const fixed = typeof compounding === 'number' ? compounding : SEMIANNUAL;
  const current = chosen?.ok ? chosen.value : fixed;
  const own = current === 'continuous' ? current : Number(current);
  const equivalent = nominalRate(annualYield(rate, frequency), own);
  const same = own === frequency ? '' : ', which grows the same';
  return [{ label: label(equivalent, own) + same, changes: { ...asNominal, [name]: text(equivalent) } }];
}

/** Each thing that the words could mean, as a nominal rate and its frequency. */
function ratesMeant({ cause, perYear }: Refusal, rate: Decimal): [Decimal, Frequency][] {
  if (cause === 'apy') return [[rate, 1]];
  if (!perYear) return [];
  const compounded: [Decimal, Frequency][] = cause === 'per-period' ? [] : [[rate, perYear]];
  const isPerPeriod = cause === 'per-period' || cause === 'period-unclear';
  return isPerPeriod && perYear !== 'continuous'
    ? [...compounded, [rate.times(perYear), perYear]]
    : compounded;
}

/** "$100/month" in a regular payment's own field, or in the principal of an example that has a `deposit`. */
function paymentFix(
  { inputs }: Definition,
  texts: Texts,
  name: string,
  amount: Decimal,
  perYear: Frequency,
): Fix[] {
  const target = inputs[name]?.symbol === 'P' ? 'deposit' : name;
  const payment = inputs[target];
  if (!payment?.repeats || payment.usedWhen?.(texts) === false) return [];
  const [value, often] = optionFor(inputs[payment.repeats], perYear) ?? [];
  if (!value) return [];
  const changes = { [name]: '0', [target]: payment.show(amount), [payment.repeats]: value };
  const start = target === name ? 'Add' : `Start with ${amountText(0)} and add`;
  const also = payment.repeats === 'frequency' ? `, compounded ${often}` : '';
  return [{ label: `${start} ${formatAmount(amount)} ${often}${also}`, changes }];
}

/** For a clear number whose words gave it a meaning that the field lacks. */
function wordFixes(definition: Definition, texts: Texts, name: string, refusal: Refusal): Fix[] {
  const { figure, perYear } = refusal;
  const kind = definition.inputs[name]?.kind;
  if (figure && kind === 'percent')
    return ratesMeant(refusal, figure.div(100)).flatMap((meant) =>
      rateFix(definition, texts, name, ...meant),
    );
  return figure && perYear && kind === 'money' ? paymentFix(definition, texts, name, figure, perYear) : [];
}

/** The ways in which this example can say what an input's refused or doubtful text meant. */
export function fixesFor(
  definition: Definition,
  texts: Texts,
  name: string,
  reading: Reading<unknown>,
  now = today(),
): Fix[] {
  const input = definition.inputs[name];
  const kind = input?.kind;
  const fixes = (reading.instead ?? []).map((text): Fix => {
    const [before = '', after = ''] = input?.units?.(text) ?? [];
    return { label: `Use ${before}${text}${after}`, changes: { [name]: text } };
  });
  const typed = texts[name] ?? '';
  if (typed.length > MAX_TYPED_LENGTH) return [];
  fixes.unshift(...faceFixes(definition, texts, name, reading));
  if (kind === 'years' || kind === 'span')
    fixes.push(...termFixes(definition, texts, name, reading.ok, now.year));
  if (kind === 'span') fixes.push(...untilFixes(definition, texts, name, now));
  if (kind === 'number') fixes.push(...paymentCountFixes(definition, texts, name));
  if (kind === 'date' || kind === 'month') fixes.push(...dateFixes(definition, texts, name, now));
  if (!reading.ok) fixes.push(...wordFixes(definition, texts, name, reading));
  const distinct = fixes.filter(
    ({ changes }, index) =>
      changes[name] !== typed &&
      index === fixes.findIndex((other) => JSON.stringify(other.changes) === JSON.stringify(changes)),
  );
  // 10% a month is 120% a year, which the field would refuse in its turn.
  return distinct.filter(({ changes }) =>
    Object.entries(changes).every(([each, text]) => definition.inputs[each]?.read(text).ok),
  );
}
