import { bundle, medianOf, printTable } from '../support/measure.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const pages = {
  Buttons: (count) => '<bare-button>Label</bare-button>'.repeat(count),
  Checkboxes: (count) => '<bare-checkbox>Label</bare-checkbox>'.repeat(count),
  'Sliders with labels, in a form': (count) =>
    `<form>${repeat(count, (id) => `<div><label for="s${id}">Label</label><bare-slider id="s${id}" name="s${id}"></bare-slider></div>`)}</form>`,
  'Radios in one group': (count) =>
    `<bare-radio-group value="${count - 1}">${repeat(count, (value) => `<bare-radio value="${value}">Label</bare-radio>`)}</bare-radio-group>`,
};

export default async function scaling(browser) {
  const script = await bundle("import 'bare-elements'");
  const microsecondsEach = (page, count) =>
    medianOf(async () => {
      const tab = await browser.open(script, '<link rel="stylesheet" href="/themes/clean.css">');
      const mount = (markup) => void (document.body.innerHTML = markup);
      await tab.cpu(mount, page(20));
      const cost = await tab.cpu(mount, page(count));
      await tab.close();
      return (cost / count) * 1000;
    });
  const rows = [];
  for (const [name, page] of Object.entries(pages)) {
    const [small, large] = [await microsecondsEach(page, 1000), await microsecondsEach(page, 10_000)];
    rows.push({ Mount: name, 'µs each at 1,000': small, 'µs each at 10,000': large, Ratio: large / small });
  }
  printTable('Scaling', rows);
}
