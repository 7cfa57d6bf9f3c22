import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure, median } from '../report.js';

const SET_UP = `
  const start = performance.now();
  const { Mtf, Pupil } = await import('@mtf-kit/core');
  const importTime = performance.now() - start;
  const full = (samples) =>
    Mtf.fromPupil(new Pupil({ dia: 25, samples, zernikes: { terms: { 4: Math.random() / 10, 11: 0.05 } } }), { efl: 100 }).data;
  const settled = async () => {
    for (let k = 0; k < 3; k++) await new Promise((resolve) => setTimeout(resolve, 50, gc()));
    return process.memoryUsage();
  };`;

/** The value of an expression in a fresh process that has imported core. */
function inFreshProcess<T>(statements: string, expression: string): T {
  const script = `${SET_UP} ${statements}; console.log(JSON.stringify(${expression}));`;
  const output = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    encoding: 'utf8',
    timeout: 300_000,
  });
  return JSON.parse(output) as T;
}

export async function run(): Promise<void> {
  for (const samples of [512, 1024, 2048]) {
    const bytes = inFreshProcess<number>(
      `const idle = process.memoryUsage.rss(); full(${samples})`,
      '1024 * process.resourceUsage().maxRSS - idle',
    );
    console.log(
      `Peak above idle at ${samples} samples: ${figure(bytes / (2 * samples) ** 2)} bytes a padded sample (target: under 32)`,
    );
  }

  const [before, after] = inFreshProcess<NodeJS.MemoryUsage[]>(
    `const usage = [];
     for (const count of [1000, 10000]) {
       for (let k = 0; k < count; k++) full(128);
       usage.push(await settled());
     }`,
    'usage',
  );
  const held = ({ heapUsed, external }: NodeJS.MemoryUsage): number => heapUsed + external;
  console.log(
    `After 10,000 more MTFs: ${figure(held(after) / held(before))} times the memory held, ${figure(after.rss / before.rss)} times the resident size`,
  );

  const imports = Array.from({ length: 15 }, () => inFreshProcess<number>('', 'importTime'));
  console.log(`Importing core: ${figure(median(imports))} ms (target: under 20)`);
}
