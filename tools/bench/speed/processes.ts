import { build } from 'esbuild';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Contender, Timing } from './contender.js';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** The baseline on one library's transforms, or undefined where Python cannot import it. */
export function startPython(name: 'SciPy' | 'FFTW' | 'MKL'): Promise<Contender | undefined> {
  return startProcess(name, process.env.PYTHON ?? 'python3', [beside('baseline.py'), name]);
}

/** mtf-kit as built, apart from the benchmark's own heap, whose collection would otherwise be charged to it. */
export async function startNode(program: string): Promise<Contender> {
  const { outputFiles } = await build({
    entryPoints: [beside('take-turns.ts')],
    bundle: true,
    packages: 'external',
    format: 'esm',
    tsconfigRaw: {},
    write: false,
  });
  const node = await startProcess('Node', program, ['--input-type=module', '-e', outputFiles[0].text]);
  if (!node) throw new Error(`${program} could not load the built packages.`);
  return { ...node, name: `Node ${parseInt(node.version)}` };
}

async function startProcess(name: string, program: string, args: string[]): Promise<Contender | undefined> {
  // OPENBLAS_* settings can pin NumPy to a slower kernel.
  const environment = Object.entries(process.env).filter(([variable]) => !variable.startsWith('OPENBLAS_'));
  const child = spawn(program, args, {
    cwd: beside('.'),
    env: { ...Object.fromEntries(environment), OMP_NUM_THREADS: '1', MKL_NUM_THREADS: '1' },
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
      return JSON.parse(reply.value) as Timing;
    },
    close: () => new Promise((resolve) => child.stdin.end(resolve)),
  };
}
