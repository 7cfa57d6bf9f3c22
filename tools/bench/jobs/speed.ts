import { figure, median, printTable } from '../report.js';
import { startBrowser } from '../speed/browser.js';
import type { Contender, Timing, WorkloadName } from '../speed/contender.js';
import { startNode, startPython } from '../speed/processes.js';
import { nextWavefronts } from '../speed/wavefronts.js';

const WARM_UP_TURNS = 3;
const TURNS = 15;

interface Row {
  title: string;
  workload: WorkloadName;
  size: number;
  /** Runs in each turn. */
  runs: number;
  /** The least that the baseline's time over ours should be. */
  target?: number;
  /** How far the answers may differ. Default 1e-12. */
  tolerance?: number;
}

const SAMPLES = [128, 256, 512, 1024];
const runsFor = (samples: number): number => Math.max(2, Math.round(2 ** 20 / samples ** 2));

const ROWS: Row[] = [
  ...SAMPLES.map((size): Row => ({ title: 'Full 2-D MTF', workload: 'full', size, runs: runsFor(size), target: 2 })),
  ...SAMPLES.map((size): Row => ({
    title: 'x and y slices',
    workload: 'slices',
    size,
    runs: runsFor(size),
    target: 4,
  })),
  { title: 'Given PSF to MTF', workload: 'psf', size: 512, runs: 16, target: 1.5 },
  { title: 'Given PSF to MTF', workload: 'psf', size: 2048, runs: 2, target: 1.5 },
  { title: 'Given PSF to MTF', workload: 'psf', size: 1000, runs: 4, target: 1 },
  ...[512, 2048, 1000].map((size): Row => ({
    title: 'The same, less `new Psf`',
    workload: 'transform',
    size,
    runs: runsFor(size / 2),
  })),
  // The baseline reads 0 past the grid's last column, where the outermost ring has a trace of signal.
  { title: 'Azimuthal average', workload: 'azavg', size: 512, runs: 16, target: 5, tolerance: 1e-6 },
  { title: 'Both figures as SVG', workload: 'figures', size: 128, runs: 32, target: 1 / 5 },
  // Ours has no grid, so this difference is the baseline's sampling error.
  { title: 'Through focus, 41 steps', workload: 'focus', size: 256, runs: 2, target: 30, tolerance: 1e-3 },
];

/** Each contender's time in each turn, or none where it cannot do the job. They take turns, on the same wavefronts. */
async function race(contenders: Contender[], row: Row): Promise<number[][]> {
  const times = contenders.map((): number[] => []);
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    const wavefronts = nextWavefronts(row.runs);
    let expected: Timing | null = null;
    for (const [k, contender] of contenders.entries()) {
      const timing = await contender.take({ workload: row.workload, size: row.size, wavefronts });
      if (!timing) continue;
      const { answer } = (expected ??= timing);
      const difference = Math.max(...timing.answer.map((value, i) => Math.abs(value - answer[i])));
      if (!(difference <= (row.tolerance ?? 1e-12))) {
        throw new Error(`${row.title} at ${row.size}: ${contender.name} differs from the baseline by ${difference}`);
      }
      if (turn >= 0) times[k].push(timing.milliseconds);
    }
  }
  return times;
}

export async function run(): Promise<void> {
  const baseline = await startPython('baseline');
  if (!baseline) {
    console.error('The baseline needs python3 with NumPy and SciPy. Install them, or name another Python in PYTHON.');
    process.exitCode = 1;
    return;
  }
  const others = [await startNode(), await startBrowser(), await startPython('prysm')].filter(
    (contender) => contender !== undefined,
  );
  const contenders = [baseline, ...others];
  try {
    const table = [['Job', 'Size', 'Baseline', ...others.map(({ name }) => name), 'Target in Node']];
    for (const row of ROWS) {
      const [base, ...times] = await race(contenders, row);
      // A shared machine changes speed from one second to the next, so each ratio is taken within a turn.
      const ratio = (own: number[]): number => median(own.map((time, turn) => base[turn] / time));
      const cells = times.map((own) => (own.length > 0 ? `${figure(median(own))} ms, ${figure(ratio(own))}×` : ''));
      const verdict = row.target ? `${figure(row.target)}× ${ratio(times[0]) >= row.target ? 'met' : 'MISSED'}` : '';
      table.push([row.title, String(row.size), `${figure(median(base))} ms`, ...cells, verdict]);
    }
    console.log(contenders.map(({ name, version }) => `${name}: ${version}`).join('; '));
    console.log("Medians, and the baseline's time over each. All answers agree.\n");
    printTable(table);
  } finally {
    await Promise.all(contenders.map((contender) => contender.close()));
  }
}
