import { expect, test } from 'vitest';
import { definitions, fileOf } from '../../../src/catalog/all-examples';
import { mapInputs, workOut } from '../../../src/kit/example/evaluate';
import { HOW_TO_FREEZE, recordIn } from '../../support/records';

const slugOf = (id) => fileOf(id, 'definition.ts').split('/')[2];
const released = recordIn('released-inputs.json', {
  required: Object.fromEntries(Object.keys(definitions).map((id) => [id, slugOf(id)])),
});

function promisesOf(definition) {
  const choices = Object.entries(definition.inputs).flatMap(([name, { options }]) =>
    options ? [[name, options.map(([value]) => value).join(' ')]] : [],
  );
  return {
    defaults: mapInputs(definition, ({ initial }) => initial),
    choices: Object.fromEntries(choices),
    results: Object.keys(workOut(definition).outcome.results).join(' '),
  };
}

// A link leaves defaults out, so changing one would change what old links mean.
test.each(Object.keys(released.entries))('%s keeps its inputs, defaults, choices and results', (id) => {
  const definition = definitions[id];
  const promised = released.promised(id, promisesOf(definition));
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
  expect(Object.keys(released.entries).sort(), HOW_TO_FREEZE).toEqual(Object.keys(definitions).sort());
});
