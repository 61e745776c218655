const roles = `button checkbox combobox grid gridcell link listbox menu menubar menuitem menuitemcheckbox menuitemradio
option radio radiogroup scrollbar searchbox slider spinbutton switch tab tablist textbox toolbar tree treegrid treeitem`;

const native =
  ':any-link, button, input, select, textarea, summary, audio[controls], video[controls], [role=separator][tabindex]';

/** Whether users operate an element: a native control, or one by its role. A canvas that takes the focus is none. */
export const isControl = (element: Element): boolean =>
  element.matches(native) ||
  (element as HTMLElement).isContentEditable ||
  'formAssociated' in element.constructor ||
  (Boolean(element.role) && roles.split(/\s/).includes(element.role!));
