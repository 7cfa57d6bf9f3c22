// 5,000 lenses at 128 samples, each to its x and y slices and their warnings, on worker threads against a plain loop. Starting the pool counts.
import { Mtf, Pupil, type Curve, type Lens } from '@mtf-kit/core';
import { computeBatch, type BatchOptions } from '@mtf-kit/core/node';
import { figure, median, printTable } from '../report.js';
import { nextWavefronts } from '../speed/wavefronts.js';

const LENSES = 5000;
const ROUNDS = 5;

/** Each gives a sum of what it read, so that nothing is left lazy and the answers can be compared. */
type Contender = (lenses: Lens[]) => Promise<number> | number;

function checksum(curves: Curve[]): number {
  return curves[0].values[20] + curves[1].values[40] + (curves[0].warnings?.length ?? NaN);
}

function oneThread(lenses: Lens[]): number {
  let sum = 0;
  for (const { pupil, focus } of lenses) {
    const mtf = Mtf.fromPupil(new Pupil(pupil), focus);
    const { x, y } = mtf.slices();
    sum += checksum([x, y]);
  }
  return sum;
}

function pooled(options: BatchOptions): Contender {
  return async (lenses) => {
    let sum = 0;
    for await (const { curves, grid } of computeBatch(lenses, options)) {
      sum += (grid?.data[0] ?? 0) + checksum(curves);
    }
    return sum;
  };
}

const CONTENDERS: Record<string, Contender> = {
  'a loop on one thread': oneThread,
  'one worker': pooled({ workers: 1 }),
  'two workers': pooled({ workers: 2 }),
  'two workers, grids sent back': pooled({ workers: 2, grid: true }),
};

function lensOf(coefficients: number[]): Lens {
  const terms = Object.fromEntries(coefficients.map((coefficient, i) => [i + 4, coefficient]));
  return {
    pupil: { dia: 25, wavelength: 0.5, samples: 128, aperture: { obscuration: 0.2 }, zernikes: { terms } },
    focus: { efl: 100 },
  };
}

export async function run(): Promise<void> {
  const names = Object.keys(CONTENDERS);
  const seconds = names.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    const lenses = nextWavefronts(LENSES).map(lensOf);
    const sums: number[] = [];
    for (const [k, name] of names.entries()) {
      const start = performance.now();
      sums.push(await CONTENDERS[name](lenses));
      seconds[k].push((performance.now() - start) / 1000);
      if (!(Math.abs(sums[k] - sums[0]) < 1e-9))
        throw new Error(`"${name}" gives ${sums[k]}, and the loop ${sums[0]}.`);
    }
  }
  const medians = seconds.map(median);
  printTable([
    [`${LENSES} lenses`, 'seconds', 'times the loop', 'times one worker'],
    ...names.map((name, k) => [name, ...[medians[k], medians[0] / medians[k], medians[1] / medians[k]].map(figure)]),
  ]);
}
