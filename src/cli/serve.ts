import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import {
  createServer,
  type IncomingMessage,
  type Server,
  type ServerResponse,
  STATUS_CODES,
} from 'node:http';
import { join } from 'node:path';
import compression from 'compression';
import serveStatic from 'serve-static';

export interface Place {
  port: number;
  host: string;
}

/** A failure, with the status and headers that serve-static gives it. */
type Failure = Error & { status?: number; headers?: Record<string, string> };

// The library is typed for Express, but needs only Node's own request and response.
const compress = compression({
  // A range counts the bytes of the file itself.
  filter: (request, response) => response.statusCode !== 206 && compression.filter(request, response),
}) as (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

function setHeaders(response: ServerResponse): void {
  // Files in _astro have their content's hash in their name.
  const isHashed = response.req.url?.startsWith('/_astro/');
  response.setHeader('Cache-Control', isHashed ? 'max-age=31536000, immutable' : 'no-cache');
  // A sandboxed embed has no origin of its own, so even its fonts count as cross-origin.
  response.setHeader('Access-Control-Allow-Origin', '*');
  response.setHeader('X-Content-Type-Options', 'nosniff');
}

function answerFailure(
  response: ServerResponse,
  { status = 500, headers, message }: Failure,
  notFound: Buffer,
): void {
  if (status >= 500) console.error(`twice-a-year: ${message}`);
  // Part of the file has gone out, so only a broken connection can tell the browser.
  if (response.headersSent) return void response.destroy();
  // The file's own headers would have the error cached in its place.
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  const [type, body] = status === 404 ? ['html', notFound] : ['plain', `${status} ${STATUS_CODES[status]}\n`];
  response.writeHead(status, { ...headers, 'Content-Type': `text/${type}; charset=utf-8` }).end(body);
}

/** Serves a built site, and resolves once it is listening. */
export async function serve(folder: string, { port, host }: Place): Promise<Server> {
  const notFound = readFileSync(join(folder, '404.html'));
  const files = serveStatic(folder, { extensions: ['html'], fallthrough: false, setHeaders });
  const server = createServer((request, response) => {
    const fail = (failure: Failure = new Error('No reason was given.')): void => {
      // The library refuses the last 100 bytes of a shorter file, which by RFC 9110 means all of it.
      if (failure.status === 416 && /^bytes=-0*[1-9]\d*$/.test(request.headers.range ?? '')) {
        request.headers.range = 'bytes=0-';
        files(request, response, fail);
      } else answerFailure(response, failure, notFound);
    };
    try {
      compress(request, response, () => files(request, response, fail));
    } catch (error) {
      // An address that cannot be parsed is thrown, not passed on.
      fail(Object.assign(error as Error, { status: 400 }));
    }
  });
  server.listen(port, host);
  await once(server, 'listening');
  // Such as running out of file handles while accepting a connection.
  server.on('error', ({ message }) => console.error(`twice-a-year: ${message}`));
  return server;
}
