import * as fc from 'fast-check';
import { mapInputs } from '../../src/kit/example/evaluate';
import { BY_KIND } from './arbitrary-texts';
import { casesFor } from './example-cases';

/** Texts that each field accepts by itself, with the ends of the ranges well represented. */
export function arbitraryInputs(definition) {
  return fc.record(
    mapInputs(definition, (input, name) => {
      const initial = fc.constant(input.initial);
      if (input.options) return fc.constantFrom(...input.options.map(([value]) => value));
      const sizes = casesFor(definition.id).rowInputs?.[name] ?? BY_KIND[input.kind] ?? initial;
      const isSigned = input.kind === 'money' && input.read('-1').ok;
      const texts = isSigned
        ? fc.oneof(
            sizes,
            sizes.map((text) => `-${text}`),
          )
        : sizes;
      const varied = texts.map((text) => (input.read(text).ok ? text : input.initial));
      return fc.oneof({ arbitrary: varied, weight: 3 }, { arbitrary: initial, weight: 1 });
    }),
  );
}
