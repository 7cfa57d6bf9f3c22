import {
  checkInteger,
  checkNumbers,
  checkOptions,
  checkRange,
  checkSpecification,
  invalidOption,
  Mtf,
  Pupil,
  type Curve,
  type Lens,
  type MtfWarning,
  type SpecificationPoint,
} from '@mtf-kit/core';
import { axisCurves } from './axis-curves.js';
import { computeBatch, type PoolOptions } from './compute-batch.js';
import { plainPupil, type NamedLens } from './lens-groups.js';
import { perturber, type PerturbationOptions } from './perturb.js';
import { trialTable } from './trial-table.js';
import { warningTally } from './warning-tally.js';
import { yieldOf, type Yield } from './yield.js';

const DEFAULTS = { trials: 1000, percentiles: [5, 50, 95], seed: 1 };
/** Every trial's curves are kept for the percentiles: 2 kB each at the default sampling. */
const MAX_TRIALS = 1_000_000;
const OPTIONS = ['tolerances', 'distribution', 'seed', 'trials', 'percentiles', 'frequencies', 'specification'];

export interface MonteCarloOptions extends PerturbationOptions, PoolOptions {
  /** How many lenses to build. Default 1000. */
  trials?: number;
  /** Each from 0 to 100. Default [5, 50, 95]. */
  percentiles?: ArrayLike<number>;
  /** Of the curves, in cy/mm. Default: those of the lens's slices. */
  frequencies?: ArrayLike<number>;
  /** Frequencies in cy/mm. A trial passes when it meets every point along both x and y. */
  specification?: readonly SpecificationPoint[];
}

export interface MonteCarloResult {
  /** The median along x and along y, each with a band from the lowest of `percentiles` to the highest. */
  curves: Curve[];
  /** A curve for each percentile along x, and then along y. */
  percentiles: Curve[];
  /** The unperturbed lens, along x and along y. */
  nominal: Curve[];
  /** When a specification was given. */
  yield?: Yield;
  trials: number;
  seed: number;
  /** The lens's own, and one for each kind that only trials raised, with their number. */
  warnings: readonly MtfWarning[];
}

function checkPercentiles(given: ArrayLike<number>): number[] {
  const percents = Array.from(checkNumbers('percentiles', given), (percent, i) =>
    checkRange(`percentiles[${i}]`, percent, 0, 100),
  );
  if (percents.length === 0) throw invalidOption('percentiles', given, 'a list of at least one number from 0 to 100');
  return percents;
}

/**
 * Monte Carlo tolerancing: builds many copies of a lens with seeded errors in its Zernike terms and focus, and gives
 * percentiles of their MTF and the share that meets a specification. Nothing is refocused.
 */
export async function monteCarlo(lens: Lens, options: MonteCarloOptions): Promise<MonteCarloResult> {
  checkOptions('monteCarlo options', options, [...OPTIONS, 'workers', 'signal', 'onProgress']);
  checkOptions('the lens', lens, ['pupil', 'focus', 'name']);
  const { workers, signal, onProgress, specification, seed = DEFAULTS.seed } = options;
  const trials = checkInteger('trials', options.trials ?? DEFAULTS.trials, 1, MAX_TRIALS);
  const percents = checkPercentiles(options.percentiles ?? DEFAULTS.percentiles);
  const design = { pupil: plainPupil(lens.pupil), focus: lens.focus };
  const pupil = new Pupil(design.pupil);
  const mtf = Mtf.fromPupil(pupil, design.focus);
  const build = perturber(structuredClone(design), pupil.wavelength, { ...options, seed });

  const { x, y } = mtf.slices();
  const demands = specification === undefined ? [] : checkSpecification(x, specification).points;
  const demanded = Float64Array.from(demands, ({ frequency }) => frequency);
  const cutoff = mtf.cutoff ?? Infinity;
  const axes = [x, y].map((slice) => ({
    slice,
    plotted: trialTable(slice, cutoff, checkNumbers('frequencies', options.frequencies ?? slice.coords), trials),
    judged: trialTable(slice, cutoff, demanded, trials),
  }));

  // The length gives the batch a total to report, although the lenses are built only as they are needed.
  const lenses = {
    length: trials,
    *[Symbol.iterator](): Generator<NamedLens> {
      for (let trial = 0; trial < trials; trial++) yield build(trial);
    },
  };
  const tally = warningTally(mtf.warnings, trials);
  for await (const { index, curves, warnings } of computeBatch(lenses, { workers, signal, onProgress })) {
    axes.forEach(({ plotted, judged }, axis) => {
      plotted.add(index, curves[axis]);
      judged.add(index, curves[axis]);
    });
    tally.add(warnings);
  }

  const warnings = tally.total();
  const summaries = axes.map(({ slice, plotted }) => axisCurves(slice, plotted, percents, warnings));
  const [alongX, alongY] = axes.map(({ judged }) => judged.columns);
  const worst = alongX.map((column, k) => column.map((value, trial) => Math.min(value, alongY[k][trial])));
  return {
    curves: summaries.map(({ median }) => median),
    percentiles: summaries.flatMap(({ percentiles }) => percentiles),
    nominal: summaries.map(({ nominal }) => nominal),
    ...(specification && { yield: yieldOf(demands, worst) }),
    trials,
    seed,
    warnings,
  };
}
