import { expect } from '@playwright/test';

export async function saveForOffline(page, home) {
  await page.goto(home);
  await page.locator('[data-offline]').click();
  await expect(page.locator('[data-offline]')).toHaveAttribute('data-offline', 'saved', { timeout: 60_000 });
}
