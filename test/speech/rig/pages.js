import { EventEmitter, once } from 'node:events';
import { build } from 'esbuild';
import { writeThemes } from '../../../scripts/build/themes.js';
import { root } from '../../../scripts/run.js';
import { serve } from '../../../scripts/serve.js';

// A page asks what to do next, and asks again only after two frames, which shows that it has caught up.
const driver = `addEventListener('load', async () => {
  while ((await (await fetch('/order')).text()) === 'stay')
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  location.replace('/');
})`;

// Without the last button, Tab could leave for the browser's toolbar.
const pageOf = (markup) => `<!doctype html><html lang="en"><title>Page</title>
  <link rel="stylesheet" href="/clean.css"><script src="/kit.js"></script><script>${driver}</script>
  <p><button autofocus>Start</button></p>${markup}<p><button>End</button></p>`;

/** Serves one page at a time to one browser, with the kit as the global `kit`, and the clean theme. */
export async function servePages() {
  writeThemes();
  const { outputFiles } = await build({
    entryPoints: [`${root}/src/index.ts`],
    bundle: true,
    write: false,
    target: 'es2022',
    globalName: 'kit',
  });
  const asking = new EventEmitter();
  let markup = '';
  let answer;

  const server = await serve(`${root}/themes`, ({ hostname, pathname }) => {
    if (hostname !== '127.0.0.1') return { status: 403 };
    if (pathname === '/') return { body: pageOf(markup), headers: { 'cache-control': 'no-store' } };
    if (pathname === '/kit.js')
      return {
        body: outputFiles[0].text,
        headers: { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' },
      };
    if (pathname !== '/order') return undefined;
    return new Promise((resolve) => {
      answer = resolve;
      asking.emit('asked');
    });
  });

  async function order(body, signal) {
    if (!answer) await once(asking, 'asked', { signal });
    answer({ body, headers: { 'cache-control': 'no-store' } });
    answer = undefined;
    await once(asking, 'asked', { signal });
  }

  return {
    url: new URL(server.origin),
    close: server.close,
    caughtUp: (signal) => order('stay', signal),
    load(next, signal) {
      markup = next;
      return order('leave', signal);
    },
  };
}
