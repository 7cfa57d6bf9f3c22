// A lens file from bytes to curves, beside a lean NumPy tracer and Optiland. LENS_FILES names more files, such as a zoom.
import { read } from '@mtf-kit/io';
import { refractiveIndex } from '@mtf-kit/rays';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasShared, sharedPath } from '../../testing/shared.js';
import { inFreshProcess } from '../fresh-process.js';
import { figure, printTable } from '../report.js';

const TRIPLET = fileURLToPath(new URL('../../../docs/guides/files/cooke.zmx', import.meta.url));
const TRACERS = fileURLToPath(new URL('../lens/tracers.py', import.meta.url));
/** The two tracers differ by the distortion of the pupil, which the lean one leaves out. */
const AGREEMENT = 0.01;

interface Timing {
  /** In ms: the first run in a process, and the median of later ones. */
  first: number;
  warm: number;
  /** Each field's tangential and sagittal MTF at 30 cy/mm. */
  answer: number[];
  megabytes?: number;
}

/** mtf-kit as built, in a process of its own. The peak is that through the first run. */
function timeOurs(path: string): Timing {
  const script = `
    const [{ valueAt }, { read }] = [await import('@mtf-kit/core'), await import('@mtf-kit/io')];
    const bytes = (await import('node:fs')).readFileSync(${JSON.stringify(path)});
    const times = [];
    let curves, megabytes;
    while (times.length < 41) {
      const start = performance.now();
      ({ curves } = await read(bytes));
      times.push(performance.now() - start);
      megabytes ??= process.resourceUsage().maxRSS / 1024;
    }
    const answer = curves.filter(({ role }) => !role).map((curve) => valueAt(curve, 30));
    console.log(JSON.stringify({ first: times[0], warm: times.slice(20).sort((a, b) => a - b)[10], answer, megabytes }));`;
  return inFreshProcess<Timing>(['--input-type=module', '-e', script]);
}

/** Undefined where Python cannot import the tracer. */
function timePython(tracer: string, indices: number[][]): Timing | undefined {
  const { status, stdout, stderr } = spawnSync(
    process.env.PYTHON ?? 'python3',
    [TRACERS, tracer, TRIPLET, JSON.stringify(indices)],
    { encoding: 'utf8', env: { ...process.env, OMP_NUM_THREADS: '1', MPLBACKEND: 'Agg' } },
  );
  if (status === null || stderr.includes('ModuleNotFoundError')) return undefined;
  if (status !== 0) throw new Error(`${tracer} stopped:\n${stderr}`);
  return JSON.parse(stdout.trim().split('\n').at(-1) ?? '') as Timing;
}

export async function run(): Promise<void> {
  const { prescription: { surfaces = [], spectrum = [] } = {} } = await read(readFileSync(TRIPLET));
  const indices = spectrum.map(({ wavelength }) => surfaces.map(({ glass = 1 }) => refractiveIndex(glass, wavelength)));
  const ours = timeOurs(TRIPLET);
  const rows = [['Bytes to curves', 'first run (ms)', 'warm (ms)', 'warm / our triplet', 'peak memory (MB)']];
  const add = (name: string, { first, warm, megabytes }: Timing): void =>
    void rows.push([name, figure(first), figure(warm), figure(warm / ours.warm), megabytes ? figure(megabytes) : '']);
  add('mtf-kit, Cooke triplet', ours);

  for (const tracer of ['NumPy', 'Optiland']) {
    const theirs = timePython(tracer, indices);
    if (theirs?.answer.some((value, k) => !(Math.abs(value - ours.answer[k]) < AGREEMENT))) {
      throw new Error(`${tracer} gives ${theirs.answer.join(', ')}, and mtf-kit ${ours.answer.join(', ')}.`);
    }
    if (theirs) add(`${tracer}, Cooke triplet`, theirs);
    else console.log(`${tracer} was skipped, since Python cannot import it.`);
  }

  const others = process.env.LENS_FILES?.split(delimiter) ?? (hasShared ? [sharedPath('lenses/patent-zoom.zmx')] : []);
  for (const path of others) {
    const { prescription } = await read(readFileSync(path));
    add(`mtf-kit, ${basename(path)}, ${prescription?.surfaces.length} surfaces`, timeOurs(path));
  }
  printTable(rows);
}
