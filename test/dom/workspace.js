import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { exec, installInApp, pack } from '../support/packed.js';

const source = 'test/dom';

/** Copies the app out of the checkout, beside the test runners and the packed package. Returns the folder. */
export function makeWorkspace() {
  exec('.', process.execPath, 'scripts/install.js', source);
  const workspace = installInApp(pack());
  cpSync(join(source, 'app'), workspace, { recursive: true });

  const { dependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = join(workspace, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(source, 'node_modules', name), link, 'junction');
  }
  return workspace;
}
