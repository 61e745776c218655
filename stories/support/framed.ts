import type { Meta } from '@storybook/web-components-vite';

/** A HUD or a layer belongs to the viewport, so on a docs page each story gets a frame. */
export function framed(meta: Meta, height = '320px'): Meta {
  const docs = { ...(meta.parameters?.docs as object), story: { inline: false, height } };
  return { ...meta, parameters: { ...meta.parameters, docs } };
}
