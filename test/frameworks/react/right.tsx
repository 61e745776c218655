// What the settings form has no use for, and must pass the type check too.
import { createStore, type BareRouter, type QuestLog } from 'bare-elements';
import type { Ref } from 'react';

export const right = (log: QuestLog, anchor: Element, router: Ref<BareRouter>) => [
  <bare-slider min="-1.5" max={2} step="any" defaultValue={1} trackClick="step" className="wide" />,
  <bare-slider model="volume" bind-max="$[limit]" form="settings" aria-label="Volume" />,
  <bare-popover anchor={anchor} placement="top-start" onclosed={(event) => event.currentTarget.side} />,
  <bare-menu onaction={(event) => event.detail.value.trim()} />,
  <bare-scope store={createStore({ volume: 30 })} />,
  <bare-scope state={{ volume: 30 }} />,
  <bare-image src="wolf.png" flip-x onerror={(event) => event.currentTarget.error} />,
  <bare-spatial-nav gamepad />,
  <bare-step-hud log={log} chime />,
  <bare-router ref={router} onbeforenavigate={(event) => event.preventDefault()} />,
  <bare-route onpageload={(event) => event.detail.params} />,
  <bare-route guard={() => false} load={({ signal }) => fetch('/level', { signal })} />,
];
