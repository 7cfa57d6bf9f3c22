import { PRECISIONS } from '@mtf-kit/core';
import { figure, median, printTable } from '../report.js';
import { startBrowser } from '../speed/browser.js';
import type { Contender, Turn } from '../speed/contender.js';
import { startNode, startPython } from '../speed/processes.js';
import { nextWavefronts } from '../speed/wavefronts.js';

const TURNS = 7;
const SAMPLES = [128, 256, 512, 1024];
const TOLERANCES = { double: 1e-12, single: 1e-5 };

interface Row extends Omit<Turn, 'wavefronts'> {
  title: string;
  /** The most of each Zernike term, in waves. Default 0.1. */
  limit?: number;
  /** How far the answers may differ, where that is more than the precision allows. */
  tolerance?: number;
}

const USUAL = { lens: 'obscured', precision: 'double' } as const;

const atEverySize = (title: string, workload: Row['workload']): Row[] =>
  PRECISIONS.flatMap((precision) => SAMPLES.map((size) => ({ ...USUAL, title, workload, size, precision })));

const forOtherLenses = (title: string, workload: Row['workload']): Row[] => [
  { ...USUAL, title: `${title}, with vanes`, workload, size: 256, lens: 'spider' },
  { ...USUAL, title: `${title}, ±0.5 waves`, workload, size: 256, lens: 'clear', limit: 0.5 },
];

/** Our side only allocates, so there is no answer to compare. */
const allocationAlone = (title: string, workload: Row['workload'], precision: Row['precision']): Row[] =>
  SAMPLES.map((size) => ({ ...USUAL, title, workload, size, precision, tolerance: Infinity }));

const ROWS: Row[] = [
  ...atEverySize('Full MTF', 'full'),
  ...atEverySize('Slices', 'slices'),
  ...atEverySize('Given PSF', 'psf'),
  ...atEverySize('Given PSF, warnings unread', 'unjudgedPsf'),
  ...allocationAlone('Two new arrays', 'psfArrays', 'double'),
  ...allocationAlone('One new array', 'resultArray', 'single'),
  ...forOtherLenses('Full MTF', 'full'),
  ...forOtherLenses('Slices', 'slices'),
  // The baseline reads 0 past the grid's last column, where the outermost ring has a trace of signal.
  { ...USUAL, title: 'Azimuthal average', workload: 'azavg', size: 256, tolerance: 1e-6 },
  { ...USUAL, title: 'Both figures as SVG', workload: 'figures', size: 128 },
  // Ours has no grid, so this difference is the baseline's sampling error.
  { ...USUAL, title: 'Through focus', workload: 'focus', size: 256, tolerance: 2e-3 },
];

/** Each contender's time in each turn. They take turns, on the same wavefronts, and must agree with the first. */
async function race(contenders: Contender[], { title, limit, tolerance, ...job }: Row): Promise<number[][]> {
  const times = contenders.map((): number[] => []);
  const runs = Math.max(2, 2 ** 19 / job.size ** 2);
  // The first turn is not counted. It lets FFTW plan, and JavaScript's compiler see a small job some hundreds of times.
  const warmUpRuns = Math.max(2, 2 ** 30 / job.size ** 3);
  for (let turn = -1; turn < TURNS; turn++) {
    const wavefronts = nextWavefronts(turn < 0 ? warmUpRuns : runs, limit);
    let expected: number[] | undefined;
    for (const [k, contender] of contenders.entries()) {
      const { answer, milliseconds } = await contender.take({ ...job, wavefronts });
      const difference = Math.max(...(expected ??= answer).map((value, i) => Math.abs(value - answer[i])));
      if (!(difference <= (tolerance ?? TOLERANCES[job.precision]))) {
        throw new Error(`${title} at ${job.size}: ${contender.name} differs from SciPy by ${difference}`);
      }
      if (turn >= 0) times[k].push(milliseconds);
    }
  }
  return times;
}

/** `PYTHON` names the peers' interpreter, `OTHER_NODE` a second Node to run, and `ROWS` a pattern of rows to keep. */
export async function run(): Promise<void> {
  const { OTHER_NODE, ROWS: pattern = '' } = process.env;
  const isPresent = (contender: Contender | undefined): contender is Contender => contender !== undefined;
  const peers = (await Promise.all((['SciPy', 'FFTW', 'MKL'] as const).map(startPython))).filter(isPresent);
  if (peers.length === 0) {
    console.error('The baseline needs python3 with NumPy and SciPy. Install them, or name another Python in PYTHON.');
    process.exitCode = 1;
    return;
  }
  if (peers.length < 3) console.log('pyFFTW or mkl_fft does not import, so these ratios may flatter mtf-kit.');
  const nodes = [process.execPath, ...(OTHER_NODE ? [OTHER_NODE] : [])];
  const ours = (await Promise.all([...nodes.map(startNode), startBrowser()])).filter(isPresent);
  const contenders = [...peers, ...ours];
  try {
    const table = [['Job', 'Precision', 'Samples', ...contenders.map(({ name }) => name)]];
    for (const row of ROWS) {
      const names = [row.title, row.precision, String(row.size)];
      if (!new RegExp(pattern).test(names.join(' '))) continue;
      const times = await race(contenders, row);
      const fastest = times.slice(0, peers.length).reduce((a, b) => (median(b) < median(a) ? b : a));
      // A shared machine changes speed from one second to the next, so each ratio is taken within a turn.
      const ratio = (own: number[]): string => `${figure(median(own.map((time, turn) => fastest[turn] / time)))}×`;
      const cells = times.map((own, k) => `${figure(median(own))} ms${k < peers.length ? '' : `, ${ratio(own)}`}`);
      table.push([...names, ...cells]);
      // A whole run takes minutes, so each row is shown as it comes.
      console.error(table.at(-1)?.join(' | '));
    }
    console.log(contenders.map(({ name, version }) => `${name}: ${version}`).join('; '));
    console.log("Medians, and the fastest peer's time over ours. All answers agree.\n");
    printTable(table);
  } finally {
    await Promise.all(contenders.map((contender) => contender.close()));
  }
}
