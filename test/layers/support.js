import { layerStack } from '../../src/index.ts';
import { attach, pointIn, until } from '../support/index.js';

export const openIds = () => layerStack().map(({ id }) => id);

export const panelOf = (overlay) => overlay.shadowRoot.querySelector('dialog, [popover]');

export const isShown = (overlay) => panelOf(overlay).checkVisibility();

/** Waits until nothing is in an exit animation. */
export const quiet = () => until(() => !document.querySelector('[closing]'));

export const isLocked = () =>
  [document.documentElement, document.body].some((node) => getComputedStyle(node).overflowY === 'hidden');

/** Whether a click on the element's centre would reach it. */
export const isOnTop = (element) => element.contains(document.elementFromPoint(...pointIn(element)));

export const addStyle = (textContent) =>
  attach(Object.assign(document.createElement('style'), { textContent }));

export const box = (element) => element.getBoundingClientRect();
