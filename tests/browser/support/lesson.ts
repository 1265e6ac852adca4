import { expect, open, openFolds } from './site.ts';

export const PHONE = { width: 360, height: 740 };

/** Opens a lesson and waits until its prose is live and on show. */
export async function openLesson(page, path) {
  await open(page, path);
  await expect(page.locator('html[data-held-back]')).toHaveCount(0);
}

/** Opens every fold and answer, and shows every reply and outcome, so that all that a reader could reach is on show. */
export async function showEverything(page) {
  await page.addStyleTag({ content: '.check-reply, .try-outcome { display: block !important }' });
  await openFolds(page, '.fold, details.answer');
}

/** The lesson's visible text nodes that should follow the reader, and whether each stands in an island. */
export function proseOf(page) {
  return page.locator('main').evaluate((main) => {
    const apart =
      '[data-fixed], [data-example], .your-turn, .term-meaning, .neighbors, .katex-mathml, .tick, .guess-ink';
    const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    const found = [];
    while (walker.nextNode()) {
      const { data: text, parentElement: parent } = walker.currentNode;
      if (!parent.closest(apart) && parent.checkVisibility())
        found.push({ text, isLive: !!parent.closest('[data-part]') });
    }
    return found;
  });
}

/** Labels of diagrams that overlap each other or leave the screen. */
export function illegibleLabels(page) {
  return page.locator('[data-diagram], .guess').evaluateAll((diagrams) =>
    diagrams.flatMap((diagram) => {
      const labels = [...diagram.querySelectorAll('svg text')]
        .filter(
          (text) =>
            text.textContent.trim() &&
            text.checkVisibility({ visibilityProperty: true }) &&
            !text.closest('.guess-ink'),
        )
        .map((text) => ({ text: text.textContent, box: text.getBoundingClientRect() }))
        .filter(({ box }) => box.width);
      // A text's box is taller than its letters.
      const overlap = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && Math.abs(a.top - b.top) < 10;
      return labels.flatMap(({ text, box }, index) => [
        ...(box.left < 0 || box.right > innerWidth ? [`"${text}" leaves the screen`] : []),
        ...labels
          .slice(0, index)
          .flatMap((other) => (overlap(box, other.box) ? `"${text}" covers "${other.text}"` : [])),
      ]);
    }),
  );
}

/** The lesson's length, its first field, its longest run of bare text, and what a reader has to get through. */
export function shapeOf(page) {
  return page.locator('main').evaluate((main) => {
    const shown = (selector) => [...main.querySelectorAll(selector)].filter((each) => each.checkVisibility());
    const reliefs = shown('.field, .check, .diagram, .chart, .try, .control, [data-part^="views/"]')
      .map((each) => each.getBoundingClientRect())
      .sort((a, b) => a.top - b.top);
    let [reached, longestRun] = [0, 0];
    for (const { top, bottom } of reliefs) {
      longestRun = Math.max(longestRun, top - reached);
      reached = Math.max(reached, bottom);
    }
    const words = (element) => element.innerText.match(/[a-z]{2,}/gi)?.length ?? 0;
    return {
      height: document.documentElement.scrollHeight,
      firstField: shown('.field, .control')[0].getBoundingClientRect().bottom,
      longestRun,
      words: words(main) - words(main.querySelector('.your-turn')),
      checks: main.querySelectorAll('[data-check]:not([hidden], [hidden] *, .fold *)').length,
      stops: shown('[data-diagram], [data-try]').length,
      diagrams: shown('[data-diagram]').length,
    };
  });
}
