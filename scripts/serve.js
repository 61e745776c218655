import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const types = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/**
 * Serves a folder on a free loopback port. `page(url, request)` may answer first, with HTML or with
 * `{ body, headers, status }`. `fileHeaders` go with each file.
 */
export async function serve(folder, page = () => undefined, fileHeaders = {}) {
  const server = createServer(async (request, response) => {
    try {
      const url = new URL(request.url, 'http://127.0.0.1');
      const answer = await page(url, request);
      const file = join(folder, normalize(url.pathname.replace(/\/$/, '/index.html')));
      const {
        body,
        headers,
        status = 200,
      } = typeof answer === 'string'
        ? { body: answer }
        : (answer ?? {
            body: await readFile(file),
            headers: { 'content-type': types[extname(file)] ?? 'text/plain', ...fileHeaders },
          });
      response.writeHead(status, { 'content-type': types['.html'], ...headers }).end(body);
    } catch (error) {
      response.writeHead(error.code === 'ENOENT' ? 404 : 500).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

export async function freePort() {
  const { origin, close } = await serve('');
  await close();
  return Number(new URL(origin).port);
}
