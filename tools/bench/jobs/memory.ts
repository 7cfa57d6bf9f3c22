import { inFreshProcess } from '../fresh-process.js';
import { figure, median } from '../report.js';

const SET_UP = `
  const start = performance.now();
  const { Mtf, Pupil } = await import('@mtf-kit/core');
  const importTime = performance.now() - start;
  const full = (samples, precision) => {
    const zernikes = { terms: { 4: Math.random() / 10, 11: 0.05 } };
    const pupil = new Pupil({ dia: 25, samples, aperture: { obscuration: 0.2 }, zernikes });
    const { data, warnings } = Mtf.fromPupil(pupil, { efl: 100, precision });
    return [data, warnings];
  };
  const settled = async () => {
    for (let k = 0; k < 3; k++) await new Promise((resolve) => setTimeout(resolve, 50, gc()));
    return process.memoryUsage();
  };`;

/** The value of an expression in a fresh process that has imported core. */
function evaluate<T>(statements: string, expression: string, flags: string[] = []): T {
  const script = `${SET_UP} ${statements}; console.log(JSON.stringify(${expression}));`;
  return inFreshProcess<T>([...flags, '--input-type=module', '-e', script]);
}

export async function run(): Promise<void> {
  for (const samples of [512, 1024, 2048]) {
    const [double, single] = ['double', 'single'].map((precision) => {
      const bytes = evaluate<number>(
        `const idle = process.memoryUsage.rss(); full(${samples}, '${precision}')`,
        '1024 * process.resourceUsage().maxRSS - idle',
      );
      return figure(bytes / (2 * samples) ** 2);
    });
    console.log(
      `Peak above idle at ${samples} samples: ${double} bytes a padded sample, and ${single} in single precision`,
    );
  }

  const [before, after] = evaluate<NodeJS.MemoryUsage[]>(
    `const usage = [];
     for (const count of [1000, 10000]) {
       for (let k = 0; k < count; k++) full(128);
       usage.push(await settled());
     }`,
    'usage',
    // Only here, since any V8 flag costs Node the cached code of its own module loader.
    ['--expose-gc'],
  );
  const held = ({ heapUsed, external }: NodeJS.MemoryUsage): number => heapUsed + external;
  console.log(
    `After 10,000 more MTFs: ${figure(held(after) / held(before))} times the memory held, ${figure(after.rss / before.rss)} times the resident size`,
  );

  const imports = Array.from({ length: 15 }, () => evaluate<number>('', 'importTime'));
  console.log(`Importing core: ${figure(median(imports))} ms`);
}
