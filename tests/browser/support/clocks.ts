import { test } from './site.ts';

/** Runs the tests that `declare` makes on both sides of the date line, and at a change of the clocks. */
export function onOddClocks(declare) {
  for (const [timezoneId, now] of [
    ['Pacific/Pago_Pago', '1999-12-31T23:59:00Z'],
    ['America/New_York', '2023-03-12T07:00:00Z'],
    ['Pacific/Kiritimati', '2061-06-30T12:00:00Z'],
  ]) {
    test.describe(`in ${timezoneId} at ${now}`, () => {
      test.use({ timezoneId });
      test.beforeEach(({ page }) => page.clock.setFixedTime(now));
      declare();
    });
  }
}

/** The same, on both sides of the date line at today’s date. */
export function acrossTheDateLine(declare) {
  for (const timezoneId of ['Pacific/Pago_Pago', 'Pacific/Kiritimati']) {
    test.describe(`in ${timezoneId}`, () => {
      test.use({ timezoneId });
      declare();
    });
  }
}
