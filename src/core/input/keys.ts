/** Whether a key belongs to an input method or to a shortcut of the browser, and so not to us. */
export const isReserved = (event: KeyboardEvent): boolean =>
  event.isComposing || event.altKey || event.ctrlKey || event.metaKey;

/** WebKitGTK reports the `key` of Shift+Tab as "Unidentified". */
export const isTab = (event: KeyboardEvent): boolean =>
  event.key === 'Tab' || (event.key === 'Unidentified' && event.code === 'Tab');
