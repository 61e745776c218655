// The cells of all inventories, as places that outlast a render.

import type { ChosenValue } from '../../core/collections/chosen-value.js';
import { itemText, type Collection } from '../../core/collections/collection.js';
import { topModal } from '../../core/dom/modal.js';
import { renderedText, tidyText } from '../../core/dom/text.js';
import { allWhere, contains } from '../../core/dom/tree.js';
import * as hook from '../../core/element/hooks.js';
import type { ValueControl } from '../../core/forms/value-control.js';
import type { Reason } from '../../core/input/reason.js';
import type { BareOption } from '../select/option.js';

/** What a carry knows of an inventory. */
export interface Holder extends ValueControl<string | null> {
  readonly group: string;
  readonly [hook.collection]: Collection<BareOption>;
  readonly [hook.selection]: ChosenValue<BareOption>;
  accepts?(move: Record<'from' | 'to', { inventory: Holder; value: string }>): unknown;
}

export interface Cell {
  readonly inventory: Holder;
  readonly value: string;
  readonly option: BareOption;
}

/** The inventories that are connected. */
export const holders = new Set<Holder>();

const cells = new WeakMap<BareOption, Cell>();

/** The same object for as long as the option keeps its inventory and its value. */
export function cellOf(option: BareOption | undefined): Cell | undefined {
  const inventory = option?.[hook.membership].joined as Holder | undefined;
  if (!option || !inventory || !holders.has(inventory)) return undefined;
  const { value } = option;
  const known = cells.get(option);
  if (known?.inventory !== inventory || known.value !== value)
    cells.set(option, { inventory, value, option });
  return cells.get(option);
}

export const cellIn = (inventory: Holder, value: string): Cell | undefined =>
  cellOf(inventory[hook.collection].firstWhere((option) => option.value === value));

/** The cell, or the one with its value that a render has put in its place, if the user can get to it. */
export function currentCell(cell: Cell): Cell | undefined {
  const now = cellOf(cell.option) === cell ? cell : cellIn(cell.inventory, cell.value);
  return now?.inventory[hook.collection].isReachable(now.option) ? now : undefined;
}

export const areGrouped = (one: Holder, other: Holder): boolean =>
  one === other ||
  (one.group !== '' && one.group === other.group && one.ownerDocument === other.ownerDocument);

/** The other inventories that an item can travel to now. */
export function partnersOf(inventory: Holder): Holder[] {
  const modal = topModal(inventory.ownerDocument);
  return [...holders].filter(
    (other) => other !== inventory && areGrouped(inventory, other) && (!modal || contains(modal, other)),
  );
}

/** Whether the user may take from it and put into it. */
export const isChangeable = ({ inventory, option }: Cell): boolean =>
  !option[hook.inoperable] && !inventory.readOnly;

export function choose({ inventory, option }: Omit<Cell, 'value'>, reason: Reason): void {
  if (!option.checked && !option[hook.inoperable] && !inventory.readOnly)
    inventory[hook.selection].proposeItem(option, reason);
}

/** What a cell holds, in words. Many hold a picture and a count. */
export function nameOfItem(option: BareOption): string {
  if (option.ariaLabel) return option.ariaLabel;
  const pictures = option.hasAttribute('label')
    ? []
    : [...allWhere(option, (node) => node.matches('img, [role=img]'))];
  const names = pictures.map((picture) => picture.ariaLabel ?? picture.getAttribute('alt') ?? '');
  return tidyText([...names, itemText(option)].join(' '));
}

export const nameOfInventory = (inventory: Holder): string =>
  inventory.ariaLabelledByElements?.map((label) => renderedText(label)).join(' ') ||
  (inventory.ariaLabel ?? '');
