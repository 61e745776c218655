// The ids by which a tab and its panel refer to each other.

import { ensureId, isGeneratedId } from '../../core/dom/ids.js';
import { rootOf } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';

/** The id of a partner, which is given one if need be. An id does not cross a shadow root. */
export const idFor = (member: Element, partner: Element | undefined): string | false =>
  partner !== undefined && rootOf(partner) === rootOf(member) && ensureId(partner);

/** For a first connection. A clone that comes before its original would otherwise take its references. */
export function dropCopiedId(member: BareElement): void {
  if (!member.renderRoot && isGeneratedId(member.id)) member.removeAttribute('id');
}

/** Whether a change is only that of `idFor()`, and so no news. */
export const isOwnIdChange = (member: Element, attribute: string): boolean =>
  attribute === 'id' && isGeneratedId(member.id);
