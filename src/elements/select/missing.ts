let text: string | undefined;

/** The browser's own words for a required select without a value. */
export const missingOption = (): string =>
  (text ??= Object.assign(document.createElement('select'), { required: true }).validationMessage);
