import { readFileSync } from 'node:fs';
import { median } from '../browser/support/weight.ts';

const RUNS = 200;
/** Until its first garbage collection, every layout takes memory that is new to the process, which is slow. */
const EARLY_RUNS = 60;

/** Runs in the page. Edits and baselines take turns, a frame apart, so that both meet the same conditions. */
async function takeTurns([id, count]) {
  const Exact = window.Decimal.clone({ precision: 40 });
  // The heaviest case's own loan, $500,000 weekly over 30 years, with nothing formatted or drawn.
  const bareLedger = (turn) => {
    const rate = new Exact(500 + turn).div(20000).plus(1).pow(new Exact(1).div(26)).minus(1);
    const level = rate
      .times(500000)
      .div(new Exact(1).minus(rate.plus(1).pow(-1560)))
      .toDecimalPlaces(2);
    const rows = [];
    let balance = new Exact(500000);
    let totalInterest = new Exact(0);
    while (rows.length < 1560) {
      const interest = balance.times(rate).toDecimalPlaces(2);
      const owed = balance.plus(interest);
      const payment = rows.length === 1559 || owed.lt(level) ? owed : level;
      balance = owed.minus(payment);
      totalInterest = totalInterest.plus(interest);
      rows.push({ payment, interest, principal: payment.minus(interest), balance });
    }
    return { rows, totalInterest };
  };

  const root = document.querySelector(`[data-example="${id}"]`);
  const field = ['rate', 'yield', 'price', 'apy', 'rate-a', 'iy', 'reinvest', 'amount', 'principal']
    .map((name) => root.querySelector(`[name="${name}"]`))
    .concat(root.querySelector('[data-rows="rates"] input'))
    .find((each) => each?.checkVisibility());
  const start = Number(field.value.replaceAll(',', ''));
  const step = start > 1000 ? 25 : 0.01;
  // Every edit is a new value, so nothing remembered from an earlier one can help.
  const edit = (turn) => {
    field.value = String(Number((start + turn * step).toFixed(6)));
    field.dispatchEvent(new Event('input', { bubbles: true }));
    root.getBoundingClientRect();
  };

  const timed = async (work) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const began = performance.now();
    work();
    return performance.now() - began;
  };
  const edits = [];
  const baselines = [];
  field.focus();
  for (let turn = 1; turn <= count; turn++) {
    const before = root.textContent;
    edits.push(await timed(() => edit(turn)));
    if (root.hasAttribute('data-stale') || root.textContent === before)
      throw new Error(`${id} did not follow ${field.name}=${field.value}.`);
    baselines.push(await timed(() => bareLedger(turn)));
  }
  return { edits, baselines };
}

/** Milliseconds from an input event to the whole page updated and laid out, and for a bare ledger of 1,560 rows. */
export async function timeEdits(page, id) {
  await page.evaluate(`${readFileSync('node_modules/decimal.js/decimal.js', 'utf8')};0`);
  const { edits, baselines } = await page.evaluate(takeTurns, [id, RUNS]);
  return {
    median: median(edits),
    early: median(edits.slice(0, EARLY_RUNS)),
    worst: Math.max(...edits),
    baseline: median(baselines),
  };
}
