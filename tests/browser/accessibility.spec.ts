import { sweepUnless } from '../sweeps';
import { expectNoViolations } from './support/axe';
import { exampleOn, expect, open, openDrawers, test } from './support/site';

for (const colorScheme of ['light', 'dark']) {
  test(
    `refusals, drawers, search and the presenting view meet WCAG 2.2 AA, ${colorScheme}`,
    sweepUnless(colorScheme, 'dark'),
    async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await open(page, '/examples/cd/?rate=lots&years=18+months');
      await openDrawers(page);
      await page.getByRole('button', { name: 'QR code' }).click();
      await expect(page.locator('.qr-code')).toBeVisible();
      await exampleOn(page, 'cd').field('principal').focus();
      await expectNoViolations(page);

      await page.keyboard.press('Control+k');
      await page.getByRole('searchbox').fill('coupon');
      await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();
      await expectNoViolations(page);

      await open(page, '/examples/cd/?present=1&reveal=3');
      await expect(page.locator('.presenter-bar')).toBeVisible();
      await expectNoViolations(page);
    },
  );
}
