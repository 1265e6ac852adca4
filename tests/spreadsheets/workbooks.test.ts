import { beforeAll, describe, expect, test } from 'vitest';
import { exampleFile } from '../unit/export/example-file';
import { readXlsx } from '../unit/export/xlsx-file';
import { caseName, casesOf, examples } from './cases';
import { differences } from './compare';
import { recalculate } from './libreoffice';

const cases = examples.flatMap((definition) =>
  casesOf(definition).map((given) => ({ id: definition.id, given, name: caseName(given) })),
);

describe('recalculated from scratch', () => {
  let files, recalculated;
  beforeAll(async () => {
    files = [];
    for (const { id, given } of cases) files.push(await exampleFile(id, given));
    recalculated = await recalculate(files);
  });

  test.each(cases.map(({ id, name }, index) => [id, name, index]))(
    '%s agrees with the engine at %s',
    (_, __, index) => expect(differences(recalculated[index], readXlsx(files[index]))).toEqual([]),
  );
});
