import type { Decorator } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import { elementDocs } from './manifest.js';

const eventNames = new Set([
  'click',
  ...elementDocs.flatMap(({ events = [] }) => events.map(({ name }) => name)),
]);

function report(event: Event): void {
  const { localName } = event.target as Element;
  if (!localName.startsWith('bare-') || (event.type === 'click' && localName !== 'bare-button')) return;
  action(event.type)(
    ...[localName, event instanceof CustomEvent && (event.detail as unknown)].filter(Boolean),
  );
}

/** Shows the kit's events in the actions panel. It captures, since some of them do not bubble. */
export const withActions: Decorator = (story, { canvasElement }) => {
  for (const name of eventNames) canvasElement.addEventListener(name, report, true);
  return story();
};
