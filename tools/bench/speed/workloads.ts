// mtf-kit's side of the benchmark. It runs unchanged in Node and in Chromium.
import { Mtf, Psf, Pupil, throughFocus } from '@mtf-kit/core';
import { plot2d, plotSlices, toSvg } from '@mtf-kit/plot';
import type { Timing, Turn, WorkloadName } from './contender.js';

const FOCUS = { efl: 100, Q: 2 };
const ANSWER_LENGTH = 251;

export function pupilOf(wavefront: number[], samples: number): Pupil {
  const terms = Object.fromEntries(wavefront.map((coefficient, k) => [k + 4, coefficient]));
  return new Pupil({ dia: 25, wavelength: 0.5, samples, zernikes: { ordering: 'noll', unit: 'waves', terms } });
}

const mtfOf = (wavefront: number[], samples: number): Mtf => Mtf.fromPupil(pupilOf(wavefront, samples), FOCUS);

/** Each sets up its input, untimed, and gives the run to time. */
const WORKLOADS: Record<WorkloadName, (wavefront: number[], size: number) => () => Float64Array> = {
  full: (wavefront, size) => () => mtfOf(wavefront, size).data,
  slices: (wavefront, size) => () => {
    const { x, y } = mtfOf(wavefront, size).slices();
    const both = new Float64Array(2 * size);
    both.set(x.values);
    both.set(y.values, size);
    return both;
  },
  psf(wavefront, size) {
    const { data, x, y } = Psf.fromPupil(pupilOf(wavefront, size / 2), FOCUS);
    return () => Mtf.fromPsf(new Psf({ data, x, y })).data;
  },
  transform(wavefront, size) {
    const { data, x, y } = Psf.fromPupil(pupilOf(wavefront, size / 2), FOCUS);
    const psf = new Psf({ data, x, y });
    return () => Mtf.fromPsf(psf).data;
  },
  azavg(wavefront, size) {
    const mtf = mtfOf(wavefront, size / 2);
    void mtf.data;
    return () => mtf.slices().azavg.values;
  },
  figures: (wavefront, size) => () => {
    const mtf = mtfOf(wavefront, size);
    const bytes = toSvg(plot2d(mtf)).length + toSvg(plotSlices(mtf)).length;
    return bytes > 0 ? mtf.data : new Float64Array();
  },
  focus: (wavefront, size) => () => {
    const defocus = Array.from({ length: 41 }, (_, k) => 2 * (k - 20));
    // On a sample of the baseline's grid, so that it needs no interpolation.
    const frequency = (500 * (size / 8)) / (size - 1);
    return throughFocus(pupilOf(wavefront, size), { efl: FOCUS.efl, frequency, azimuth: 0, defocus }).values;
  },
};

export function takeTurn({ workload, size, wavefronts }: Turn): Timing {
  let elapsed = 0;
  let result: Float64Array = new Float64Array();
  for (const wavefront of wavefronts) {
    const run = WORKLOADS[workload](wavefront, size);
    const start = performance.now();
    result = run();
    elapsed += performance.now() - start;
  }
  const answer = Array.from(
    { length: ANSWER_LENGTH },
    (_, k) => result[Math.floor((k * result.length) / ANSWER_LENGTH)],
  );
  return { milliseconds: elapsed / wavefronts.length, answer };
}
