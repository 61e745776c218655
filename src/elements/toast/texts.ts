import { replaceable } from '../../core/dom/texts.js';

export const toastTexts = /* @__PURE__ */ replaceable({
  /** The name of the toaster's landmark. */
  toasterLabel: 'Notifications',
  /** The name of a toast's dismiss button. */
  toastDismiss: 'Dismiss',
  /** What is spoken for a toast with an action, which a screen reader's user could not find otherwise. */
  toastWithAction: (text: string, action: string): string => `${text} (${action}: press F6)`,
});
