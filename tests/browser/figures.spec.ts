import { toPrintedPlaces } from '../../src/numbers/printed-places';
import computed from '../fixtures/computed-figures.json' with { type: 'json' };
import published from '../../content/figures/published-figures.json' with { type: 'json' };
import { sweepUnless } from '../sweeps';
import { exampleOn, expect, lessonWith, open, openFolds, test } from './support/site';

const byExample = Map.groupBy([...published, ...computed], ({ example }) => example);

/** A link to the example in its lesson, or on its own page, which is lighter and tells the same story. */
function linkTo(id, inputs, lesson) {
  const query = Object.entries(inputs).map(([name, text]) => [lesson ? `${id}.${name}` : name, text]);
  return `${lesson ?? `/examples/${id}/`}?${new URLSearchParams(query)}`;
}

for (const [id, cases] of byExample) {
  test(`${id} shows every reference figure`, sweepUnless(id, 'cd'), async ({ page }) => {
    for (const [index, { inputs, figures, toTheDollar }] of cases.entries()) {
      const link = linkTo(id, inputs, index === 0 ? lessonWith(id) : undefined);
      await open(page, link);
      await openFolds(page);
      await expect(page.locator('[data-stale]')).toHaveCount(0);
      for (const [name, expected] of Object.entries(figures)) {
        const result = exampleOn(page, id).result(name);
        await expect(result, `${link} ${name}`).toBeVisible();
        expect(
          toPrintedPlaces(await result.getAttribute('value'), expected, toTheDollar),
          `${link} ${name}`,
        ).toBe(toPrintedPlaces(expected, expected, toTheDollar));
      }
    }
  });
}
