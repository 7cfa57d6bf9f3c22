// mtf-kit's side of the benchmark. It runs unchanged in Node and in Chromium.
import { Mtf, Psf, Pupil, throughFocus, type ApertureOptions, type MtfWarning } from '@mtf-kit/core';
import { plot2d, plotSlices, toSvg } from '@mtf-kit/plot';
import type { LensName, Timing, Turn, WorkloadName } from './contender.js';

const EFL = 100;
const ANSWER_LENGTH = 251;

const LENSES: Record<LensName, ApertureOptions> = {
  obscured: { obscuration: 0.2 },
  spider: { obscuration: 0.3, vanes: { count: 4, width: 0.5 } },
  clear: {},
};

type Run = Omit<Turn, 'wavefronts'> & { wavefront: number[] };

function pupilOf({ lens, size, wavefront }: Run): Pupil {
  const terms = Object.fromEntries(wavefront.map((coefficient, k) => [k + 4, coefficient]));
  return new Pupil({ dia: 25, wavelength: 0.5, samples: size, aperture: LENSES[lens], zernikes: { terms } });
}

const mtfOf = (run: Run): Mtf => Mtf.fromPupil(pupilOf(run), { efl: EFL, precision: run.precision });

/** Reads a result's warnings, which are not judged until then. */
function judged<T extends { warnings?: readonly MtfWarning[] }>(result: T): T {
  if (!result.warnings) throw new Error('The result has no warnings to read.');
  return result;
}

function givenPsf(run: Run): () => Mtf {
  const { data, x, y } = Psf.fromPupil(pupilOf(run), { efl: EFL });
  return () => Mtf.fromPsf(new Psf({ data, x, y }), { precision: run.precision });
}

/** Each sets up its input, untimed, and gives the run to time. */
const WORKLOADS: Record<WorkloadName, (run: Run) => () => Float64Array> = {
  full: (run) => () => judged(mtfOf(run)).data,
  slices: (run) => () => {
    const { x, y } = mtfOf(run).slices();
    const both = new Float64Array(2 * run.size);
    both.set(judged(x).values);
    both.set(judged(y).values, run.size);
    return both;
  },
  psf(run) {
    const transform = givenPsf(run);
    return () => judged(transform()).data;
  },
  unjudgedPsf(run) {
    const transform = givenPsf(run);
    return () => transform().data;
  },
  // No transform: only a copy of the PSF and an array for the result, which no way of transforming it can save.
  psfArrays({ size }) {
    const data = new Float64Array((2 * size) ** 2).fill(1);
    return () => new Float64Array(new Float64Array(data));
  },
  // No transform: only the array that a full MTF fills.
  resultArray:
    ({ size }) =>
    () =>
      new Float64Array((2 * size) ** 2).fill(1),
  azavg(run) {
    const mtf = judged(mtfOf(run));
    return () => mtf.slices().azavg.values;
  },
  figures: (run) => () => {
    const mtf = mtfOf(run);
    const bytes = toSvg(plot2d(mtf)).length + toSvg(plotSlices(mtf)).length;
    return bytes > 0 ? mtf.data : new Float64Array();
  },
  focus: (run) => () => {
    const defocus = Array.from({ length: 41 }, (_, k) => 2 * (k - 20));
    // On a sample of the baseline's grid, so that it needs no interpolation.
    const frequency = (500 * (run.size / 8)) / (run.size - 1);
    return judged(throughFocus(pupilOf(run), { efl: EFL, frequency, azimuth: 0, defocus })).values;
  },
};

/** In ms: the processor time of all threads in Node, which other programs disturb less. A page has only a wall clock. */
function now(): number {
  if (typeof process === 'undefined') return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function takeTurn({ wavefronts, ...turn }: Turn): Timing {
  let elapsed = 0;
  let result: Float64Array = new Float64Array();
  for (const wavefront of wavefronts) {
    const run = WORKLOADS[turn.workload]({ ...turn, wavefront });
    const start = now();
    result = run();
    elapsed += now() - start;
  }
  const answer = Array.from(
    { length: ANSWER_LENGTH },
    (_, k) => result[Math.floor((k * result.length) / ANSWER_LENGTH)],
  );
  return { milliseconds: elapsed / wavefronts.length, answer };
}
