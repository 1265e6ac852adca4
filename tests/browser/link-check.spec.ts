import { SWEEP } from '../sweeps';
import { crawl } from './support/broken-links';
import { listening } from './support/listening';
import { builtPages, expect, test } from './support/site';

test('every link and anchor leads somewhere, and every page is linked to', SWEEP, async ({ baseURL }) => {
  test.slow();
  const { reached, broken } = await crawl(`${baseURL}/`);
  expect(broken).toEqual([]);
  // Only a teacher's own link leads to an assignment.
  expect(
    builtPages.filter((path) => !reached.includes(path) && !/^\/(embed|404|assignment\/$)/.test(path)),
  ).toEqual([]);
});

test('the check notices a missing page and a missing anchor', SWEEP, async () => {
  const pages = {
    '/': '<a href="/gone/">a</a><a href="/here/#gone">b</a><a href="/here/#top-part">c</a>',
    '/here/': '<p id="top-part">',
  };
  const site = ({ url }, response) =>
    response.writeHead(pages[url] ? 200 : 404, { 'Content-Type': 'text/html' }).end(pages[url]);
  const { broken } = await listening(site, (origin) => crawl(`${origin}/`));
  expect(broken.map((link) => link.match(/\d(\/\S*)/)[1]).sort()).toEqual(['/gone/', '/here/#gone']);
});
