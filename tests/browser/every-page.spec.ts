import { sweepUnless } from '../sweeps';
import { expectNoViolations } from './support/axe';
import { builtPages, expect, open, test } from './support/site';

// Whatever must hold on every page is checked here, so that each page is loaded once.

for (const path of builtPages) {
  test(
    `${path} meets WCAG 2.2 AA, dark on a phone and light on a desk, and keeps to itself`,
    sweepUnless(path, '/', '/lessons/cd-by-hand/'),
    async ({ page, context, baseURL }) => {
      const origins = new Set();
      context.on('request', (request) => origins.add(new URL(request.url()).origin));

      await page.emulateMedia({ colorScheme: 'dark' });
      await page.setViewportSize({ width: 320, height: 640 });
      await open(page, path);
      await expectNoViolations(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

      await page.emulateMedia({ colorScheme: 'light' });
      await page.setViewportSize({ width: 1280, height: 720 });
      await expectNoViolations(page);

      await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
        'content',
        /default-src 'self'; script-src 'self' 'wasm-unsafe-eval'( 'sha256-\S+')+;/,
      );
      expect([...origins]).toEqual([baseURL]);
      expect(await context.storageState()).toEqual({ cookies: [], origins: [] });
    },
  );
}
