import type { Meta } from '@storybook/web-components-vite';

/** A HUD belongs to the viewport and hears the whole page, so on a docs page each story gets a frame. */
export function framed(meta: Meta): Meta {
  const docs = { ...(meta.parameters?.docs as object), story: { inline: false, height: '320px' } };
  return { ...meta, parameters: { ...meta.parameters, docs } };
}
