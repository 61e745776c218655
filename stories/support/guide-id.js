/**
 * Storybook's id for a page of the manual. It is JavaScript because Node reads it too.
 * @param {string} file
 */
export const guideId = (file) =>
  file === 'README.md' ? 'introduction' : file.replace(/^docs\/(.+)\.md$/, 'guides-$1').replaceAll('/', '-');
