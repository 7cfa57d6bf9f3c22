// `npm run bench` runs every job, and `npm run bench -- NAME...` those named.
import { cpus } from 'node:os';

const JOBS: Record<string, () => Promise<{ run(): Promise<void> }>> = {
  speed: () => import('./jobs/speed.js'),
  accuracy: () => import('./jobs/accuracy.js'),
  memory: () => import('./jobs/memory.js'),
  growth: () => import('./jobs/growth.js'),
  batch: () => import('./jobs/batch.js'),
  tolerance: () => import('./jobs/tolerance.js'),
  chart: () => import('./jobs/chart.js'),
  frames: () => import('./jobs/frames.js'),
  files: () => import('./jobs/files.js'),
  lens: () => import('./jobs/lens.js'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
const unknown = names.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". The benchmarks are ${Object.keys(JOBS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${cpus().length} cores; Node ${process.versions.node}`);
for (const name of names) {
  console.log(`\n## ${name}\n`);
  await (await JOBS[name]()).run();
}
