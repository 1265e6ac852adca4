import { toPrintedPlaces } from '../../src/numbers/printed-places';
import computed from '../fixtures/computed-figures.json' with { type: 'json' };
import published from '../../content/figures/published-figures.json' with { type: 'json' };
import { exampleOn, expect, lessonWith, open, test } from './support/site';

const byExample = Map.groupBy([...published, ...computed], ({ example }) => example);

for (const [id, cases] of byExample) {
  test(`the lesson with ${id} shows every reference figure`, async ({ page }) => {
    for (const { inputs, figures } of cases) {
      const query = new URLSearchParams(
        Object.entries(inputs).map(([name, text]) => [`${id}.${name}`, text]),
      );
      await open(page, `${lessonWith(id)}?${query}`);
      await expect(page.locator('[data-stale]')).toHaveCount(0);
      for (const [name, expected] of Object.entries(figures)) {
        const result = exampleOn(page, id).result(name);
        await expect(result, `${query} ${name}`).toBeVisible();
        expect(toPrintedPlaces(await result.getAttribute('value'), expected), `${query} ${name}`).toBe(
          toPrintedPlaces(expected, expected),
        );
      }
    }
  });
}
