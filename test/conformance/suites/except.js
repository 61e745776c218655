/** `it`, but for the titles in a subject's `except`, which are skipped with the reason given there. */
export const testsOf =
  ({ except = {} }) =>
  (title, test) =>
    title in except ? it.skip(`${title} (${except[title]})`) : it(title, test);
