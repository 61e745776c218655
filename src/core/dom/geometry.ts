import { isElement, renderedParent } from './tree.js';

export interface Point {
  clientX: number;
  clientY: number;
}

/** A browser without `currentCSSZoom` leaves CSS `zoom` out of rectangles, though not out of pointer events. */
function unreportedZoom(box: Element): number {
  let zoom = 1;
  if (box.currentCSSZoom) return zoom;
  for (let node: Node | null = box; node; node = renderedParent(node))
    if (isElement(node)) zoom *= Number(getComputedStyle(node).zoom) || 1;
  return zoom;
}

/**
 * Where a point lies in a positioned box, as fractions of its width from the left and its height
 * from the top. Right under any 2D transform or zoom.
 */
export function fractionsWithin(box: Element, { clientX, clientY }: Point): [x: number, y: number] {
  // A bounding rectangle loses rotation and skew. Three corners, found by empty probes, do not.
  // A box without thickness has only one axis, so it counts as a pixel thick.
  const probes = ['left:0;top:0', 'left:max(100%,1px);top:0', 'left:0;top:max(100%,1px)'].map((corner) => {
    const probe = box.ownerDocument.createElement('i');
    probe.style.cssText = `position:absolute;${corner}`;
    return probe;
  });
  box.append(...probes);
  const [origin, right, bottom] = probes.map((probe) => probe.getBoundingClientRect()) as [
    DOMRect,
    DOMRect,
    DOMRect,
  ];
  for (const probe of probes) probe.remove();

  const zoom = unreportedZoom(box);
  const x = clientX / zoom - origin.x;
  const y = clientY / zoom - origin.y;
  const a = right.x - origin.x;
  const b = right.y - origin.y;
  const c = bottom.x - origin.x;
  const d = bottom.y - origin.y;
  const area = a * d - b * c;
  return area ? [(x * d - y * c) / area, (y * a - x * b) / area] : [0, 0];
}

/** Whether a point is outside an element's bounding box, under any zoom. */
export function isBeyond(box: Element, { clientX, clientY }: Point): boolean {
  const origin = box.getBoundingClientRect();
  const zoom = unreportedZoom(box);
  const x = clientX / zoom - origin.x;
  const y = clientY / zoom - origin.y;
  return x < 0 || y < 0 || x > origin.width || y > origin.height;
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
