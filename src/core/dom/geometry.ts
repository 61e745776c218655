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
  const probes = ['left:0;top:0', 'left:100%;top:0', 'left:0;top:100%'].map((corner) => {
    const probe = box.ownerDocument.createElement('i');
    probe.style.cssText = `position:absolute;${corner}`;
    return probe;
  });
  // A box without thickness has only one axis, so each probe gets a pixel's start on the other.
  probes[1]!.style.marginLeft = box.clientWidth ? '0' : '1px';
  probes[2]!.style.marginTop = box.clientHeight ? '0' : '1px';
  box.append(...probes);
  const [origin, right, bottom] = probes.map((probe) => probe.getBoundingClientRect()) as [
    DOMRect,
    DOMRect,
    DOMRect,
  ];
  for (const probe of probes) probe.remove();

  const zoom = unreportedZoom(box);
  const [x, y] = [clientX / zoom - origin.x, clientY / zoom - origin.y];
  const [a, b, c, d] = [right.x - origin.x, right.y - origin.y, bottom.x - origin.x, bottom.y - origin.y];
  const area = a * d - b * c;
  return area ? [(x * d - y * c) / area, (y * a - x * b) / area] : [0, 0];
}

/** Whether a point is outside an element's bounding box, under any zoom. */
export function isBeyond(box: Element, { clientX, clientY }: Point): boolean {
  const origin = box.getBoundingClientRect();
  const zoom = unreportedZoom(box);
  const [x, y] = [clientX / zoom - origin.x, clientY / zoom - origin.y];
  return x < 0 || y < 0 || x > origin.width || y > origin.height;
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
