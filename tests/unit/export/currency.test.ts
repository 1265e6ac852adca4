import { afterEach, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { workOut } from '../../../src/kit/example/evaluate';
import { currencyCoded } from '../../../src/numbers/currencies';
import { DOLLAR, setCurrency } from '../../../src/numbers/currency';
import { exampleFile } from './example-file';
import { readXlsx } from './xlsx-file';

afterEach(() => setCurrency(DOLLAR));

test.each([
  ['USD', '"$"#,##0.00'],
  ['PLN', '#,##0.00"\u00a0zł"'],
  ['XXX', '#,##0.00'],
  ['INR', '[>=9999999.995]"₹"##\\,##\\,##\\,##0.00;[>=99999.995]"₹"##\\,##\\,##0.00;"₹"#,##0.00'],
])('money in %s has the format %s', async (code, format) => {
  setCurrency(currencyCoded(code));
  const styles = readXlsx(await exampleFile('cd')).files['xl/styles.xml'];
  const formats = [...styles.matchAll(/formatCode="([^"]*)"/g)].map(([, text]) =>
    text.replaceAll('&quot;', '"').replaceAll('&gt;', '>'),
  );
  expect(formats).toContain(format);
});

test.each(Object.values(definitions).filter(({ keepsDollars }) => !keepsDollars))(
  'the files of $id have no dollar or cent in rupees',
  async (definition) => {
    setCurrency(currencyCoded('INR'));
    const { tabs } = readXlsx(await exampleFile(definition.id, {}, { title: 'In today’s dollars' }));
    const texts = Object.values(tabs)
      .flatMap((cells) => [...cells.values()])
      .flatMap(({ value, formula }) => [String(value), ...(formula?.match(/"[^"]*"/g) ?? [])]);
    for (const [table, rows] of Object.entries(workOut(definition).outcome.tables))
      if (rows) texts.push(new TextDecoder().decode(await exampleFile(definition.id, {}, { table })));
    expect(texts).toContain('In today’s rupees');
    expect(texts.filter((text) => /\$|\b(dollar|cent)s?\b/i.test(text))).toEqual([]);
  },
);
