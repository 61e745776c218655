// The cost of a navigation beside @lit-labs/router, which sees to no focus, scroll, title or links.

import { bundle, printTable, ROUNDS } from '../support/measure.js';
import { median, pairedRatio } from '../support/statistics.js';

/** Turns are short and many, so that a slow spell of the machine falls on both routers. */
const NAVIGATIONS = 20;
const TURNS = ROUNDS * 12;

// Each defines setUp(count), and go(url), which resolves once the view is in the document.
const routers = {
  'bare-router': `
    import 'bare-elements/router';
    window.setUp = (count) => {
      const route = (n) =>
        '<bare-route path="/page-' + n + '/:id"><template><h1>Page ' + n + '</h1></template></bare-route>';
      document.body.innerHTML = '<bare-router>' + Array.from({ length: count }, (_, n) => route(n)).join('');
      window.go = (url) => document.body.firstChild.navigate(url);
    };`,
  '@lit-labs/router': `
    import { Router } from '@lit-labs/router';
    import { html, LitElement } from 'lit';
    import { keyed } from 'lit/directives/keyed.js';
    window.setUp = (count) => {
      const route = (n) => ({ path: '/page-' + n + '/:id', render: () => keyed(n, html\`<h1>Page \${n}</h1>\`) });
      customElements.define('lit-app', class extends LitElement {
        router = new Router(this, Array.from({ length: count }, (_, n) => route(n)), { fallback: {} });
        createRenderRoot() { return this; }
        render() { return this.router.outlet(); }
      });
      const app = document.body.appendChild(document.createElement('lit-app'));
      window.go = async (url) => {
        // As its own click handler does.
        history.pushState({}, '', url);
        await app.router.goto(url);
        await app.updateComplete;
      };
    };`,
};

// Each navigation gets its frame, so that both routers pay for the layout of their view.
async function navigate({ routes, count }) {
  for (let step = 1; step <= count; step++) {
    window.steps = (window.steps ?? 0) + 1;
    const page = (window.steps * 7) % routes;
    await window.go(`/page-${page}/${step}`);
    if (document.querySelector('h1').textContent !== `Page ${page}`)
      throw new Error('The wrong view is shown.');
    await new Promise(requestAnimationFrame);
  }
}

export default async function measureRouters(browser) {
  const rows = [];
  for (const routes of [20, 200]) {
    const players = [];
    for (const source of Object.values(routers)) {
      const tab = await browser.open(await bundle(source));
      await tab.cpu((count) => window.setUp(count), routes);
      await tab.cpu(navigate, { routes, count: routes });
      players.push({ tab, times: [] });
    }
    for (let turn = 0; turn < TURNS; turn++) {
      for (const { tab, times } of players)
        times.push((await tab.cpu(navigate, { routes, count: NAVIGATIONS })) / NAVIGATIONS);
    }
    for (const { tab } of players) await tab.close();
    const [ours, theirs] = players.map(({ times }) => times);
    const { ratio, margin } = pairedRatio(ours, theirs);
    rows.push({
      Routes: routes,
      'bare-router': median(ours),
      '@lit-labs/router': median(theirs),
      Ratio: ratio,
      '±': margin.toFixed(2),
    });
  }
  printTable('A navigation and its frame, in CPU milliseconds', rows);
}
