import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { mapInputs, workOut } from '../../../src/kit/example/evaluate';
import released from '../../fixtures/released-inputs.json';

// A link leaves defaults out, so changing one would change what old links mean.
test.each(Object.entries(released))('%s keeps its inputs, defaults, choices and results', (id, promised) => {
  const definition = definitions[id];
  expect(mapInputs(definition, ({ initial }) => initial)).toMatchObject(promised.defaults);
  for (const [name, choices] of Object.entries(promised.choices))
    expect(definition.inputs[name].options.map(([value]) => value)).toEqual(
      expect.arrayContaining(choices.split(' ')),
    );
  expect(Object.keys(workOut(definition).outcome.results)).toEqual(
    expect.arrayContaining(promised.results.split(' ')),
  );
});

test('every example has its defaults on record', () => {
  expect(Object.keys(released).sort()).toEqual(Object.keys(definitions).sort());
});
