import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** On Linux a process inherits its parent's size as its own peak, so a small one stands between. */
const GO_BETWEEN =
  "child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: 'inherit', timeout: 300_000 })";

/** Runs Node with these arguments, and gives the JSON that it prints. */
export function inFreshProcess<T>(args: string[]): T {
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['-e', GO_BETWEEN, '--', ...args], { cwd, encoding: 'utf8' })) as T;
}
