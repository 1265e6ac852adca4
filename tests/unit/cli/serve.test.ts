import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { serve } from '../../../src/cli/serve';

const TEXT = Array.from({ length: 1000 }, (_, line) => `${line}`.padStart(4, '0') + '\n').join('');
const GZIP = { 'Accept-Encoding': 'gzip' };

// The name starts with a dot, as the folder of a Node version manager does.
const home = fs.mkdtempSync(join(tmpdir(), '.twice-a-year-'));
const site = join(home, 'dist');
for (const folder of ['_astro', 'faq']) fs.mkdirSync(join(site, folder), { recursive: true });
for (const file of ['index.html', 'faq/index.html', '_astro/a.js', '_astro/gone.js', '../outside.txt'])
  fs.writeFileSync(join(site, file), TEXT);
fs.writeFileSync(join(site, 'sw.js'), TEXT);
fs.writeFileSync(join(site, '404.html'), 'No such page');
const server = await serve(site, { port: 0, host: '127.0.0.1' });

const send = (path, headers = {}, method = 'GET') =>
  once(
    request({ host: '127.0.0.1', port: server.address().port, path, headers, method, agent: false }).end(),
    'response',
  );

async function get(...args) {
  const [response] = await send(...args);
  const bytes = await buffer(response);
  const body = String(response.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes);
  return { status: response.statusCode, ...response.headers, body };
}

afterEach(async () => {
  vi.restoreAllMocks();
  expect(await get('/'), 'the server still answers').toMatchObject({ status: 200, body: TEXT });
});

afterAll(() => {
  server.close().closeAllConnections();
  fs.rmSync(home, { recursive: true });
});

test('text is compressed when asked, and only hashed files are cached for good', async () => {
  const page = await get('/faq/?from=/_astro/', GZIP);
  expect(page).toMatchObject({
    body: TEXT,
    'content-encoding': 'gzip',
    vary: 'Accept-Encoding',
    'cache-control': 'no-cache',
  });
  expect(await get('/faq/', { 'If-None-Match': page.etag })).toMatchObject({ status: 304, body: '' });
  expect(await get('/_astro/a.js')).toMatchObject({
    'content-length': '5000',
    'cache-control': 'max-age=31536000, immutable',
    'access-control-allow-origin': '*',
  });
});

test('the service worker is a script that is checked at each use', async () => {
  expect(await get('/sw.js')).toMatchObject({
    'content-type': expect.stringMatching(/^text\/javascript/),
    'cache-control': 'no-cache',
  });
});

test('an address without its last slash keeps its inputs', async () => {
  expect(await get('/faq?rate=5')).toMatchObject({ status: 301, location: '/faq/?rate=5' });
});

test.each([
  ['0-0', 0, 0],
  ['10-2009', 10, 2009],
  ['3000-', 3000, 4999],
  ['-100', 4900, 4999],
  ['-9999', 0, 4999],
  ['4990-9999', 4990, 4999],
])('bytes=%s gets bytes %i to %i of the file, with or without compression', async (range, first, last) => {
  for (const accepts of [{}, GZIP]) {
    const answer = await get('/', { Range: `bytes=${range}`, ...accepts });
    expect(answer).toMatchObject({
      status: 206,
      'content-range': `bytes ${first}-${last}/5000`,
      body: TEXT.slice(first, last + 1),
    });
    expect(answer['content-encoding']).toBeUndefined();
  }
});

test.each(['10-5', '5000-', '-0', '9'.repeat(30) + '-'])('bytes=%s cannot be met', async (range) => {
  expect(await get('/', { Range: `bytes=${range}`, ...GZIP })).toMatchObject({
    status: 416,
    'content-range': 'bytes */5000',
  });
});

test.each([
  { Range: 'lines=1-2' },
  { Range: 'bytes=0-1,10-11' },
  { Range: 'bytes=0-1', 'If-Range': '"older"' },
])('%o gets the whole file', async (headers) =>
  expect(await get('/', headers)).toMatchObject({ status: 200, body: TEXT }),
);

test.each([
  ['GET', '/%', 400],
  ['GET', '/a%00b', 400],
  ['GET', 'http://[/', 400],
  ['GET', '/../outside.txt', 403],
  ['GET', '/%2e%2e/outside.txt', 403],
  ['GET', '/_astro/', 404],
  ['GET', '/index.html/more', 404],
  ['GET', '/constructor', 404],
  ['GET', `/${'a'.repeat(5000)}`, 404],
  ['GET', `/${'a'.repeat(50_000)}`, 431],
  ['POST', '/', 405],
])('a bad request is refused (%#)', async (method, path, status) => {
  expect((await get(path, {}, method)).status).toBe(status);
});

test('a file deleted while the server runs gets the 404 page', async () => {
  expect((await get('/_astro/gone.js')).status).toBe(200);
  fs.rmSync(join(site, '_astro/gone.js'));
  expect(await get('/_astro/gone.js', GZIP)).toMatchObject({ status: 404, body: 'No such page' });
});

/** Mocked, because the superuser can read any file. */
function nextReadGives(stream) {
  vi.spyOn(fs, 'createReadStream').mockReturnValueOnce(stream);
  return vi.spyOn(console, 'error').mockImplementation(() => {});
}

test('an unreadable file gets an error that is reported, and is not cached', async () => {
  const log = nextReadGives(
    new Readable({
      read() {
        this.destroy(new Error('EACCES: a.js'));
      },
    }),
  );
  const answer = await get('/_astro/a.js', { Range: 'bytes=0-9', ...GZIP });
  expect(answer).toMatchObject({ status: 500, body: '500 Internal Server Error\n' });
  expect([answer['cache-control'], answer.etag, answer['content-range']].filter(Boolean)).toEqual([]);
  expect(log).toHaveBeenCalledWith('twice-a-year: EACCES: a.js');
});

test('a read that fails halfway breaks the connection, and a reader who leaves frees the file', async () => {
  const [failing, left] = [0, 1].map(() => new Readable({ read() {} }));
  for (const file of [failing, left]) file.push('the first part');

  nextReadGives(failing);
  const [broken] = await send('/');
  failing.destroy(new Error('EIO'));
  await expect(buffer(broken)).rejects.toThrow('aborted');

  nextReadGives(left);
  const [abandoned] = await send('/');
  abandoned.destroy();
  await vi.waitFor(() => expect(left.destroyed).toBe(true));
});
