import { givenMissingMessage } from '../../core/forms/texts.js';

let text: string | undefined;

/** The app's words for a required select without a value, or else the browser's. */
export const missingOption = (): string =>
  givenMissingMessage('select') ||
  (text ??= Object.assign(document.createElement('select'), { required: true }).validationMessage);
