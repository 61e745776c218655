import { lastPadId } from '../core/input/device.js';
import { connectedPads } from '../core/input/gamepad.js';

export type PadFamily = 'xbox' | 'playstation' | 'nintendo' | 'generic';

// An id has the maker's USB number after "Vendor: " in Chromium, first in Firefox, and not at all in Safari.
const families: [PadFamily, RegExp][] = [
  ['xbox', /(^|vendor: )0?45e\b|x-?box|xinput/i],
  ['playstation', /(^|vendor: )0?54c\b|playstation|dual(shock|sense)|\bps[345]\b/i],
  ['nintendo', /(^|vendor: )0?57e\b|nintendo|joy-con|^pro controller/i],
];

/** The family of the pad that was used last, or of another if that one is gone. */
export function padFamily(page: Document): PadFamily {
  const ids = page.defaultView ? connectedPads(page.defaultView).map(({ id }) => id) : [];
  const last = lastPadId(page) ?? '';
  const id = ids.includes(last) ? last : (ids[0] ?? last);
  return families.find(([, pattern]) => pattern.test(id))?.[0] ?? 'generic';
}
