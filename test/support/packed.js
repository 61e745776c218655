import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a command, and returns its output. If it fails, so does the test, with that output. */
export function exec(cwd, command, ...args) {
  // What `npm test` leaves in the environment would point a nested npm back at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local)/.test(name)),
  );
  try {
    return execFileSync(command, args, {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: process.platform === 'win32',
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** A folder outside the checkout, which is deleted when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bare-elements-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs what is built, and returns the tarball's path. */
export function pack() {
  // From a copy without scripts, since `prepare` would delete dist/ under the other tests.
  const folder = scratchFolder();
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(path, join(folder, path), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, exec(folder, 'npm', 'pack', '--silent').trim());
}

/** Makes an empty app outside the checkout, and installs the package from a tarball or a URL. */
export function installInApp(source) {
  const app = scratchFolder();
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  exec(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return app;
}
