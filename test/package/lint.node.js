import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { it } from 'node:test';

it('the lint refuses an import circle, even one of types', async () => {
  const code = "export type { Control } from '../input/control.js';\n";
  const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/core/element/element.ts' });
  assert.match(messages[0].message, /^This import leads back here: control.ts → .*element.ts/);
});
