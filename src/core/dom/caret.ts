/** Whether a control is a text area whose caret has yet to reach the end that Down (1) or Up (-1) leads to. */
export function caretCanMove(control: Element, sign: number): boolean {
  const { localName, selectionStart, value } = control as HTMLTextAreaElement;
  return localName === 'textarea' && selectionStart !== (sign > 0 ? value.length : 0);
}

/** The latest run of presses one way in each number field. */
const runs = /* @__PURE__ */ new WeakMap<Element, { state: string; presses: number }>();

/** A number field does not tell where its caret is. After a press for each character, it is at the end. */
export function caretMayMove(field: HTMLInputElement, sign: number): boolean {
  const state = `${sign} ${field.value}`;
  const run = runs.get(field);
  const presses = run?.state === state ? run.presses + 1 : 1;
  runs.set(field, { state, presses });
  return presses <= field.value.length || !runs.delete(field);
}
