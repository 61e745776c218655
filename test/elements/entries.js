import { build } from 'esbuild';
import { serve } from '../../scripts/serve.js';

const policy = "default-src 'self'; require-trusted-types-for 'script'";

/**
 * Serves pages that load some built entries under a strict policy. `page(markup)` gives such a page's URL,
 * and `answer(pathname)` may serve other files.
 */
export async function serveEntries(names, answer = () => undefined) {
  const contents = names.map((name) => `import 'bare-elements/${name}';`).join('');
  const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false });
  const server = await serve('themes', ({ pathname, searchParams }) => {
    if (pathname === '/app.js')
      return { body: outputFiles[0].text, headers: { 'content-type': 'text/javascript' } };
    if (pathname !== '/') return answer(pathname);
    return {
      body: `<!doctype html><script type="module" src="/app.js"></script>${searchParams.get('markup')}`,
      // Without the back-forward cache, Back loads the page again and the browser has to restore it.
      headers: { 'content-security-policy': policy, 'cache-control': 'no-store' },
    };
  });
  return { ...server, page: (markup) => `${server.origin}/?${new URLSearchParams({ markup })}` };
}
