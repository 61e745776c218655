/** Whether a control is a text area whose caret has yet to reach the end that Down (1) or Up (-1) leads to. */
export function caretCanMove(control: Element, sign: number): boolean {
  const { localName, selectionStart, value } = control as HTMLTextAreaElement;
  return localName === 'textarea' && selectionStart !== (sign > 0 ? value.length : 0);
}
