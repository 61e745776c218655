import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { exec, installInApp, pack } from '../support/packed.js';

const app = installInApp(pack());
cpSync('test/package/fixtures', app, { recursive: true });

// It checks the package's declarations too, and writes the app's own.
const OPTIONS = '--strict --noImplicitOverride --declaration --outDir out --module nodenext --target es2022';

function assertCompiles(...files) {
  assert.equal(exec(app, resolve('node_modules/.bin/tsc'), ...OPTIONS.split(' '), ...files), '');
}

function write(file, text) {
  writeFileSync(join(app, file), text);
  return file;
}

describe('the declarations of the packed package', () => {
  it('type listeners through the main entry, /classes and /bundle', () => {
    const source = readFileSync(join(app, 'events.ts'), 'utf8');
    const through = (entry) =>
      write(`${entry}.ts`, source.replace("'bare-elements'", `'bare-elements/${entry}'`));
    assertCompiles('events.ts', through('classes'), through('bundle'));
  });

  it("type listeners through an element's own entry alone", () => {
    assertCompiles('one-entry.ts');
  });

  it('type every custom event in the manifest', () => {
    const checks = JSON.parse(readFileSync('custom-elements.json', 'utf8'))
      .modules.flatMap(({ declarations }) => declarations)
      .flatMap(({ tagName, events = [] }) =>
        events
          .filter(({ type }) => type.text !== 'Event')
          .map(({ name, type }) => {
            const wanted = type.text.replace(/\w+/g, (word) =>
              type.references?.some(({ name }) => name === word) ? `Bare.${word}` : word,
            );
            return `document.createElement('${tagName}').addEventListener('${name}', (event) => is<${wanted}>()(event));`;
          }),
      );
    assert.ok(checks.length > 30);
    const imports = ["import * as Bare from 'bare-elements';", "import { is } from './expect.js';"];
    assertCompiles(write('all.ts', [...imports, ...checks].join('\n')));
  });

  it('accept subclasses and listeners written for the first release', () => {
    assertCompiles('released.ts');
  });

  it("let a subclass's styles be one sheet or a list, whichever its parent's are", () => {
    const source = `import { BareCheckbox, BareDialog } from 'bare-elements';
      import { css } from 'lit';
      export class Tick extends BareCheckbox { static override styles = [BareCheckbox.styles, css\`\`]; }
      export class Sheet extends BareDialog { static override styles = css\`\`; }`;
    assertCompiles(write('styles.ts', source));
  });
});
