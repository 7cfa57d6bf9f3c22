import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Contender, Timing } from './contender.js';

/** The baseline or prysm in a Python process of its own, or undefined where that cannot import what it needs. */
export async function startPython(name: 'baseline' | 'prysm'): Promise<Contender | undefined> {
  // OPENBLAS_* settings can pin NumPy to a slower kernel.
  const environment = Object.entries(process.env).filter(([variable]) => !variable.startsWith('OPENBLAS_'));
  const child = spawn(process.env.PYTHON ?? 'python3', [fileURLToPath(new URL('baseline.py', import.meta.url)), name], {
    env: { ...Object.fromEntries(environment), OMP_NUM_THREADS: '1' },
  });
  let errors = '';
  child.on('error', (error) => (errors += error.message));
  child.stderr.on('data', (text: Buffer) => (errors += text.toString()));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const greeting = await lines.next();
  if (greeting.done) return undefined;

  return {
    name,
    version: JSON.parse(greeting.value) as string,
    async take(turn) {
      child.stdin.write(`${JSON.stringify(turn)}\n`);
      const reply = await lines.next();
      if (reply.done) throw new Error(`${name} stopped:\n${errors}`);
      return JSON.parse(reply.value) as Timing | null;
    },
    close: () => new Promise((resolve) => child.stdin.end(resolve)),
  };
}
