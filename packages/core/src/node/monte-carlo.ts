import {
  checkInteger,
  checkNumbers,
  checkOptions,
  checkRange,
  checkSpecification,
  invalidOption,
  Mtf,
  Pupil,
  variantsOf,
  type Curve,
  type Lens,
  type MtfWarning,
  type SpecificationPoint,
} from '@mtf-kit/core';
import { axisCurves } from './axis-curves.js';
import { plainPupil } from './lens-groups.js';
import { checkPoolOptions, type PoolOptions } from './lens-pool.js';
import { scatterOf, type PerturbationOptions } from './perturb.js';
import { runTrials } from './run-trials.js';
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
  /** Of the curves, in cy/mm. Default: those of the lens's slices. Naming only a few is quicker. */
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
  const workers = checkPoolOptions(options);
  const { signal, onProgress, specification, seed = DEFAULTS.seed } = options;
  const trials = checkInteger('trials', options.trials ?? DEFAULTS.trials, 1, MAX_TRIALS);
  const percents = checkPercentiles(options.percentiles ?? DEFAULTS.percentiles);
  const given = { pupil: plainPupil(lens.pupil), focus: lens.focus };
  const pupil = new Pupil(given.pupil);
  const slices = Mtf.fromPupil(pupil, given.focus).slices();
  // The caller may change the lens while its trials are still being sent.
  const design = structuredClone(given);
  const scatter = scatterOf(design.pupil, pupil.wavelength, { ...options, seed });

  const points = specification === undefined ? [] : checkSpecification(slices.x, specification).points;
  const plotted = checkNumbers('frequencies', options.frequencies ?? slices.x.coords);
  const frequencies = Float64Array.from([...plotted, ...points.map(({ frequency }) => frequency)]);
  const nominal = variantsOf(pupil, design.focus, frequencies)({ terms: [], defocus: 0 });

  const tally = warningTally(nominal.warnings, trials);
  const study = { lens: design, scatter, frequencies, trials, samples: pupil.samples };
  const columns = await runTrials(study, { workers, signal, onProgress }, tally.add);

  const warnings = tally.total();
  const summaries = (['x', 'y'] as const).map((axis) => {
    const values = nominal[axis].slice(0, plotted.length);
    const curve = { ...slices[axis], coords: plotted, values, warnings: nominal.warnings };
    return axisCurves(curve, columns[axis].slice(0, plotted.length), percents, warnings);
  });
  const [alongX, alongY] = [columns.x, columns.y].map((all) => all.slice(plotted.length));
  const worst = alongX.map((column, k) => column.map((value, trial) => Math.min(value, alongY[k][trial])));
  return {
    curves: summaries.map(({ median }) => median),
    percentiles: summaries.flatMap(({ percentiles }) => percentiles),
    nominal: summaries.map(({ nominal }) => nominal),
    ...(specification && { yield: yieldOf(points, worst) }),
    trials,
    seed,
    warnings,
  };
}
