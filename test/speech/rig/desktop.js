import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

/** A display, a bus and a home folder of its own, so that nothing touches the user's session. */
export class Desktop {
  #home = mkdtempSync(join(tmpdir(), 'bare-speech-'));
  #logPath = join(this.#home, 'output.log');
  #log = openSync(this.#logPath, 'a');
  #programs = [];
  #failure = new AbortController();
  #env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.#home,
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    MOZ_CRASHREPORTER_DISABLE: '1',
  };

  /** Aborts when one of its programs ends by itself. */
  get signal() {
    return this.#failure.signal;
  }

  async open() {
    process.once('exit', this.close);
    const firstLine = async (...command) =>
      (await once(this.start(...command), 'line', { signal: this.signal }))[0];
    const screen = ['-screen', '0', '1000x900x24', '-nolisten', 'tcp', '-noreset'];
    this.#env.DISPLAY = `:${await firstLine('Xvfb', '-displayfd', '3', ...screen)}`;
    this.#env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
      'dbus-daemon',
      '--session',
      '--nofork',
      '--print-address=3',
    );
    // Out of the way of what the pages show.
    await this.#xdotool('mousemove', '950', '850');
    this.start('openbox');
  }

  folder(name) {
    return mkdirSync(join(this.#home, name), { recursive: true });
  }

  /** Starts a program in a process group of its own, and returns the lines that it writes to descriptor 3. */
  start(command, ...args) {
    const stdio = ['ignore', this.#log, this.#log, 'pipe'];
    const program = spawn(command, args, { env: this.#env, detached: true, stdio });
    this.#programs.unshift(program);
    program.once('error', (error) => this.#failure.abort(error));
    program.once('exit', () => {
      if (!this.#programs.includes(program)) return;
      const output = readFileSync(this.#logPath, 'utf8').slice(-2000);
      this.#failure.abort(new Error(`${command} has ended.\n${output}`));
    });
    return createInterface(program.stdio[3]);
  }

  /** Presses a key at the display, where Orca sees it before the browser does. */
  press(key) {
    return this.#xdotool('key', '--delay', '0', key);
  }

  close = () => {
    process.off('exit', this.close);
    for (const { pid, spawnfile } of this.#programs.splice(0)) {
      try {
        // Xvfb needs the chance to remove its lock.
        process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has gone already.
      }
    }
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 10 });
  };

  #xdotool(...args) {
    return promisify(execFile)('xdotool', args, { env: this.#env });
  }
}
