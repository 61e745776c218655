import '../../../src/index.ts';
import { describeContainer } from '../../conformance/suites/index.js';
import { focused } from '../../support/index.js';

// Out of the tab order, since the suite expects Tab to leave the container.
const panels = ['Ash', 'Birch', 'Cedar', 'Elm', 'Beech', 'Fir', 'Oak', 'Pine']
  .map((name) => `<bare-tab-panel value="${name}" tabindex="-1"></bare-tab-panel>`)
  .join('');

describeContainer({
  tag: 'bare-tabs',
  item: 'bare-tab',
  box: (content, more) => `<bare-tabs id="container" orientation="vertical" ${more}>
    <bare-tab-list aria-label="Trees">${content}</bare-tab-list>${panels}</bare-tabs>`,
  listOf: (tabs) => tabs.firstElementChild,
  enter: (tabs) => tabs.focus(),
  current: focused,
  choose: 'Enter',
  event: 'valuechange',
  hasValue: true,
  wraps: true,
  ends: true,
  roves: true,
  except: {
    'follows its slots as they are reordered, renamed and removed':
      'a value without a tab gives the first tab, and not null; see tabs.test.js',
  },
});
