// How each kit is imported, and the markup of its labelled button, checkbox and slider.

const tags = (imports, markup, options) => ({
  script: imports.map((path) => `import '${path}';`).join(''),
  markup,
  ...options,
});

const ours = tags(
  ['button', 'checkbox', 'slider'].map((name) => `bare-elements/${name}`),
  {
    button: '<bare-button>Label</bare-button>',
    checkbox: '<bare-checkbox>Label</bare-checkbox>',
    slider: '<bare-slider aria-label="Label" value="30"></bare-slider>',
  },
);

export const OURS = 'Bare Elements';

/** What is measured for comparison, and is no peer. */
const references = {
  Native: tags([], {
    button: '<button>Label</button>',
    checkbox: '<label><input type="checkbox">Label</label>',
    slider: '<input type="range" aria-label="Label" value="30">',
  }),
  'By hand': {
    script: "import './support/floor.js';",
    markup: {
      button: '<floor-button>Label</floor-button>',
      checkbox: '<floor-checkbox>Label</floor-checkbox>',
      slider: '<floor-slider aria-label="Label" value="30"></floor-slider>',
    },
  },
  'No theme': ours,
  [OURS]: { ...ours, head: '<link rel="stylesheet" href="/themes/clean.css">' },
};

export const peers = {
  'Web Awesome': tags(
    ['button', 'checkbox', 'slider'].map(
      (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`,
    ),
    {
      button: '<wa-button>Label</wa-button>',
      checkbox: '<wa-checkbox>Label</wa-checkbox>',
      slider: '<wa-slider aria-label="Label" value="30"></wa-slider>',
    },
    {
      head: '<link rel="stylesheet" href="/bench/node_modules/@awesome.me/webawesome/dist/styles/themes/default.css">',
    },
  ),
  'Material Web': tags(
    ['button/filled-button', 'checkbox/checkbox', 'slider/slider'].map((name) => `@material/web/${name}.js`),
    {
      button: '<md-filled-button>Label</md-filled-button>',
      checkbox: '<label><md-checkbox></md-checkbox>Label</label>',
      slider: '<md-slider aria-label="Label" value="30"></md-slider>',
    },
  ),
  Fluent: {
    script: `
      ${['button', 'checkbox', 'slider'].map((name) => `import '@fluentui/web-components/${name}.js';`).join('')}
      import { setTheme } from '@fluentui/web-components/theme/set-theme.js';
      import { webLightTheme } from '@fluentui/tokens';
      setTheme(webLightTheme);`,
    markup: {
      button: '<fluent-button>Label</fluent-button>',
      checkbox: '<label><fluent-checkbox></fluent-checkbox>Label</label>',
      slider: '<fluent-slider aria-label="Label" value="30"></fluent-slider>',
    },
  },
  Lion: tags(
    ['button', 'checkbox', 'input-range'].map((name) => `@lion/ui/define/lion-${name}.js`),
    {
      button: '<lion-button>Label</lion-button>',
      checkbox: '<lion-checkbox label="Label"></lion-checkbox>',
      slider: '<lion-input-range aria-label="Label" min="0" max="100" step="1"></lion-input-range>',
    },
    { valueProperty: 'modelValue' },
  ),
  'Base UI': {
    // It comes unstyled, so it gets boxes of about the size of ours to lay out and paint.
    head: `<style>
      [role=checkbox] { display: inline-block; width: 18px; height: 18px; border: 1px solid; border-radius: 4px }
      [role=checkbox] > span { display: block; height: 100%; background: blue }
      .slider { display: inline-block; width: 180px; padding: 9px 10px }
      .track { height: 6px; border-radius: 3px; background: silver } .fill { background: blue }
      .thumb { width: 16px; height: 16px; border: 2px solid blue; border-radius: 50% }
    </style>`,
    script: `
      import { createElement as h } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { Button } from '@base-ui/react/button';
      import { Checkbox } from '@base-ui/react/checkbox';
      import { Slider } from '@base-ui/react/slider';
      const widgets = {
        button: (key) => h(Button, { key }, 'Label'),
        checkbox: (key, round) => h('label', { key }, h(Checkbox.Root, { checked: round % 2 === 1 }, h(Checkbox.Indicator)), 'Label'),
        slider: (key, round) => h(Slider.Root, { key, value: 30 + round * 7, className: 'slider' },
          h(Slider.Control, null, h(Slider.Track, { className: 'track' },
            h(Slider.Indicator, { className: 'fill' }), h(Slider.Thumb, { className: 'thumb', 'aria-label': 'Label' })))),
      };
      let root;
      window.draw = (kind, count, round) => flushSync(() =>
        (root ??= createRoot(document.body.appendChild(document.createElement('div'))))
          .render(Array.from({ length: count }, (_, key) => widgets[kind](key, round))));`,
  },
};

export const kits = { ...references, ...peers };
