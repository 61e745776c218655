// Where Orca leaves something out, a live region says it. No feature tells which screen reader runs, so these go by
// the platform, and other screen readers hear no repeat.

/** Whether this is a Linux desktop, where the screen reader is Orca. */
export const isOrcaPlatform = (): boolean => /\(X11; (?!CrOS)/.test(navigator.userAgent);

/** Whether a new description of the focused element is sure to be spoken. Orca does so only in Chromium. */
export const speaksNewDescription = (): boolean =>
  isOrcaPlatform() && navigator.userAgent.includes('Chrome/');
