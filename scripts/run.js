import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the open, and returns whether it succeeded. */
export function run(command, args, options) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm';
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

/** Runs a command in the open, and ends this process if it fails. */
export function must(command, args, options) {
  if (run(command, args, options)) return;
  console.error(`Failed: ${command} ${args.join(' ')}`);
  process.exit(1);
}

/**
 * Runs a script in Node beside others, and resolves to whether it succeeded.
 * @param hold Prints its output in one piece at the end, so that it does not mix with another's.
 */
export async function runBeside(args, { hold = false, env = {} } = {}) {
  const stdio = hold ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const child = spawn(process.execPath, args, { cwd: root, stdio, env: { ...process.env, ...env } });
  const output = [];
  if (hold)
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  return status === 0;
}
