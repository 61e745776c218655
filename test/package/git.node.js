import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { exec, installInApp, scratchFolder } from '../support/packed.js';

it('installs from a git URL, and builds itself', () => {
  // A repository of the files as they are now, committed or not.
  const repository = scratchFolder();
  exec(repository, 'git', 'init', '--quiet');
  const files = exec(
    '.',
    'git',
    `--git-dir=${join(repository, '.git')}`,
    '--work-tree=.',
    'ls-files',
    '--others',
    '--exclude-standard',
    '-z',
  );
  for (const file of files.split('\0').filter(Boolean)) cpSync(file, join(repository, file));
  exec(repository, 'git', 'add', '.');
  exec(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '-m',
    'Snapshot',
  );

  const app = installInApp(`git+${pathToFileURL(repository)}`);
  const printed = exec(
    app,
    process.execPath,
    '--eval',
    "import('bare-elements/slider').then((m) => console.log(m.BareSlider.name))",
  );
  assert.equal(printed.trim(), 'BareSlider');
  for (const file of ['dist/bundle.js', 'custom-elements.json', 'themes/clean.css']) {
    assert.ok(existsSync(join(app, 'node_modules/bare-elements', file)), file);
  }
});
