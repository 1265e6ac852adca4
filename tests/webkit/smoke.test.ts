import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { serve } from '../../src/cli/serve.ts';
import { listening } from '../browser/support/listening.ts';
import { SEEDED } from '../browser/support/practice.ts';
import { eventually, KEYS, launchWebKit } from './driver.ts';

const browser = await launchWebKit();
const server = await serve('dist', { port: 0, host: '127.0.0.1' });
const site = `http://127.0.0.1:${server.address().port}`;
after(async () => {
  server.close().closeAllConnections();
  await browser.close();
});
await browser.resize(360, 740);

const BALANCE = '[data-result="balance"]';
const OPEN_MEANING = '.term-meaning.\\:popover-open';

const expectThat = (selector, script, expected) =>
  eventually(async () => assert.deepEqual(await browser.read(selector, script), expected));

const expectBalance = (balance) => expectThat(BALANCE, (result) => result.value, balance);

async function openLesson(query = '') {
  await browser.goto(`${site}/lessons/cd-by-hand/${query}`);
  await browser.find('[data-example="cd"][data-ready]');
}

test('an edit reaches the result and the address, at a phone’s width', async () => {
  await openLesson();
  await expectBalance('31230.08');
  await browser.type('input[name="rate"]', '5');
  await expectBalance('32002.13');
  await expectThat('html', () => location.search, '?cd.rate=5');
  await expectThat('html', (root) => [innerWidth <= 360, root.scrollWidth <= innerWidth], [true, true]);
});

test('a link restores its inputs', async () => {
  await openLesson('?cd.rate=5&cd.years=3#cd');
  await expectThat('input[name="years"]', (field) => field.value, '3');
  await expectBalance('28992.33');
});

test('a result is struck out while an input is refused', async () => {
  const line = (result) => getComputedStyle(result).textDecorationLine;
  await openLesson();
  // In the example, and in the prose.
  const shown = [`#cd ${BALANCE}`, 'main > p data[data-for="cd"]'];
  for (const figure of shown) await expectThat(figure, line, 'none');
  await browser.type('input[name="rate"]', `lots${KEYS.enter}`);
  for (const figure of shown) await expectThat(figure, line, 'line-through');
});

test('a glossary term has a dotted underline, and opens its meaning', async () => {
  await openLesson();
  await expectThat(
    '.term',
    (term) => [getComputedStyle(term).textDecorationLine, getComputedStyle(term).textDecorationStyle],
    ['underline', 'dotted'],
  );
  const isShown = (meaning) => meaning.offsetHeight > 0;
  await expectThat('.term-meaning', isShown, false);
  await browser.click('.term');
  await expectThat('.term-meaning', isShown, true);
});

test('a glossary term opens its meaning in a Safari that has no popovers', async () => {
  // The same lesson, with popovers taken from its scripts, its `@supports` rules and the browser's own styles.
  const REMOVE = `for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover']) delete HTMLElement.prototype[name];
    addEventListener('beforetoggle', (event) => event.isTrusted && event.preventDefault(), true);
    for (const sheet of document.styleSheets) sheet.ownerNode.textContent = sheet.ownerNode.textContent.replace(/selector\\(:popover-open|\\(position-area/g, '$&-unknown');
    document.head.insertAdjacentHTML('afterbegin', '<style>@layer browser { [popover] { display: inline } }</style>');`;
  async function oldSafari(request, response) {
    if (request.url === '/remove.js')
      return response.setHeader('content-type', 'text/javascript').end(REMOVE);
    const file = await fetch(site + request.url);
    const body = Buffer.from(await file.arrayBuffer());
    const type = file.headers.get('content-type');
    const script = '<script src="/remove.js"></script></head>';
    response
      .setHeader('content-type', type)
      .end(/html/.test(type) ? `${body}`.replace('</head>', script) : body);
  }
  await listening(oldSafari, async (old) => {
    await browser.goto(`${old}/lessons/cd-by-hand/`);
    await expectThat('.term', (term) => typeof term.showPopover, 'function');
    await expectThat('.term-meaning', (meaning) => meaning.offsetHeight, 0);
    await browser.click('.term');
    await expectThat(
      OPEN_MEANING,
      (meaning) => {
        const { top, bottom, height } = meaning.getBoundingClientRect();
        return height > 0 && top >= 0 && bottom <= innerHeight;
      },
      true,
    );
    await browser.click('h1');
    await expectThat('.term-meaning', (meaning) => meaning.offsetHeight, 0);
  });
});

test('practice marks a slip, and then the right answer', async () => {
  await browser.goto(site + SEEDED.path);
  await browser.find('[data-practice][data-ready]');
  await browser.type('[data-practice] input[name="answer"]', SEEDED.compoundedYearly + KEYS.enter);
  await browser.find('[data-outcome="wrong"][data-slip]');
  await browser.type('[data-practice] input[name="answer"]', SEEDED.right + KEYS.enter);
  await browser.find('[data-outcome="right"]');
});

test('the search finds a word, in a dialog that hides the page behind it', async () => {
  await openLesson();
  await browser.click('[data-search]');
  await browser.type('dialog.search input', 'biennial');
  await expectThat('dialog.search mark', (mark) => /biennial/i.test(mark.textContent), true);
  await expectThat(
    'dialog.search',
    (dialog) => /^rgb\(/.test(getComputedStyle(dialog).backgroundColor),
    true,
  );
});

test('an embed works in another origin’s sandboxed frame', async () => {
  const frame = `<iframe sandbox="allow-scripts" width="330" height="600" src="${site}/embed/cd/?rate=5"></iframe>`;
  await listening(
    (_, response) => response.setHeader('content-type', 'text/html').end(frame),
    async (course) => {
      await browser.goto(course);
      await browser.enterFrame('iframe');
      await browser.find('[data-example][data-ready]');
      await expectBalance('32002.13');
      await browser.type('input[name="years"]', '3');
      await expectBalance('28992.33');
    },
  );
});

// WebKit runs a worker's own file again when a chunk imports it, and that copy would answer too.
test('the class page marks a receipt once, however often the box is edited', async () => {
  const receipt =
    'TAY1-002HSATFTKV079NSEV07TV07HT5TTZ923Z2C7N0NNT1TGTSMT1TGTSRZTJT1TMT5P4A3Z1798158345Z4A35Z0SE1T2Y';
  await browser.goto(`${site}/class/`);
  await browser.read('textarea', () => {
    window.reports = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', ({ data }) => reports.push(data));
      }
    };
  });
  const counts = () => [
    reports.filter((report) => report.sorted).length,
    reports.flatMap((report) => report.marked ?? []).length,
  ];
  for (const [edit, text] of [receipt, `Hello ${receipt}`, `Hello again ${receipt}`].entries()) {
    await browser.run((text) => {
      const box = document.querySelector('textarea');
      box.value = text;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    }, text);
    await expectThat('html', counts, [edit + 1, 1]);
  }
  await expectThat('main table', (table) => table.textContent.split('José Núñez').length - 1, 1);
});
