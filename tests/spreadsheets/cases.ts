import { definitions } from '../../src/catalog/all-examples';
import { evaluate, fieldTexts } from '../../src/kit/example/evaluate';
import { casesFor } from '../support/example-cases';

/** `EXAMPLES=cd,payout` narrows a run. A title pattern would not, as the files are recalculated in one batch. */
export const examples =
  process.env.EXAMPLES?.split(',').map((id) => definitions[id]) ?? Object.values(definitions);

const BY_KIND = {
  money: ['1234.56', '0'],
  percent: ['7.375', '0', '-1.5'],
  years: ['2.3', '7 months', '100 days', '0'],
  number: ['26', '7.5', '1'],
  price: ['99-16+', '150'],
  date: ['2024-02-29', '2035-08-31'],
  month: ['2023-09', '2001-05', '2031-03'],
};

export function hasAnswer(definition, given) {
  return Boolean(evaluate(definition, fieldTexts(definition, given)).worked);
}

/** Each input changed by itself: every choice, zero and negative rates, part periods and odd amounts. */
export function singleChanges(definition, base = {}) {
  return Object.entries(definition.inputs)
    .filter(([, input]) => input.usedWhen?.(fieldTexts(definition, base)) !== false)
    .flatMap(([name, { options, kind, initial }]) =>
      (options?.map(([value]) => value) ?? BY_KIND[kind] ?? [])
        .filter((text) => text !== (base[name] ?? initial))
        .map((text) => ({ [name]: text })),
    )
    .filter((change) => hasAnswer(definition, { ...base, ...change }));
}

export function casesOf(definition) {
  return [{}, ...singleChanges(definition), ...(casesFor(definition.id).combined ?? [])];
}

export const caseName = (given) => new URLSearchParams(given).toString() || 'the defaults';
