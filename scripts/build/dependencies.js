// What a bundle of the kit has to know about its dependencies.

import { readFileSync } from 'node:fs';

/** The package does not say that its directives and mixin, which we do not use, can be left out. */
export const isSignalHelper = (path) => /@lit-labs.signals.lib./.test(path);

/** The number parser's published files carry no notice, and its licence asks for one in every copy. */
export function numberParserNotice() {
  const source = readFileSync('node_modules/@internationalized/number/src/NumberParser.ts', 'utf8');
  return source.slice(0, source.indexOf('*/') + 2).replace('/*', '/*! @internationalized/number');
}
