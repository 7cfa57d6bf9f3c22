import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../dist/esm/main.js', import.meta.url));

/** A folder with these files in it, which is removed after the test. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'mtf-kit-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts the built command. Arguments given as one string are split at its spaces. */
export function start(args: string | string[], cwd: string) {
  const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  return spawn(process.execPath, [MAIN, ...list], { cwd, timeout: 100_000 });
}

export async function outcomeOf(child: ChildProcessWithoutNullStreams) {
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  await new Promise((resolve) => child.on('close', resolve));
  return {
    status: child.exitCode,
    signal: child.signalCode,
    stdout,
    stderr,
    /** The lines of --json. */
    get json() {
      return stdout
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    },
  };
}

/** Runs the built command to its end, by default in an empty folder. */
export function mtfKit(args: string | string[], { cwd = scratch(), input = '' as string | Uint8Array } = {}) {
  const child = start(args, cwd);
  child.stdin.on('error', () => undefined).end(input);
  return outcomeOf(child);
}

/** The MTF of a perfect circular pupil. */
export function closedForm(frequency: number, cutoff: number) {
  const angle = Math.acos(Math.min(frequency / cutoff, 1));
  return (2 * angle - Math.sin(2 * angle)) / Math.PI;
}

/** A table whose MTF falls in a straight line from 1 to 0 at `end`. */
export function rampCsv(end = 100, { unit = 'cy/mm', label = 'MTF' } = {}) {
  const rows = Array.from({ length: 21 }, (_, i) => `${(end * i) / 20},${(20 - i) / 20}`);
  return `Frequency (${unit}),${label}\n${rows.join('\n')}\n`;
}
