import type { Curve, Mtf, Psf, Pupil } from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { extent } from './curve-kinds.js';
import type { Drawing } from './report.js';
import { convertValue, frequencyScale } from './units.js';

/** Maps are written for print and for PNG, at twice the resolution of the screen. */
const pixelRatio = 2;
/** A finely sampled PSF gives frequencies far past its lens's cutoff. Plots end a little after the MTF falls below this. */
const INVISIBLE = 0.003;

/** The frequency at which the plots of an MTF end, in the unit of `curves`, its slices. */
export function plotEnd(mtf: Mtf, curves: readonly Curve[], flags: OutputFlags): number {
  const cutoff = mtf.cutoff && convertValue(mtf.cutoff, 'cy/mm', flags.toUnit, flags);
  const [, lastVisible] = extent(curves, (value) => value >= INVISIBLE);
  return flags.maxFrequency ?? cutoff ?? Math.min(extent(curves)[1], 1.25 * lastVisible || Infinity);
}

export function mtfMap(mtf: Mtf, xlim: number, flags: OutputFlags): Drawing {
  const options = { xlim, unit: flags.toUnit, ...frequencyScale(flags), pixelRatio };
  return { name: 'mtf-map', draw: (plot, title) => plot.plot2d(mtf, { title, ...options }) };
}

/** A PSF that was computed is smooth between its samples. One from a file is shown as it was given. */
export function psfMap(psf: Psf): Drawing {
  const interpolation = psf.sampling ? 'smooth' : 'nearest';
  return { name: 'psf', draw: (plot, title) => plot.plot2d(psf, { title, interpolation, pixelRatio }) };
}

export function wavefrontMap(pupil: Pupil): Drawing {
  return { name: 'wavefront', draw: (plot, title) => plot.plot2d(pupil, { title, pixelRatio }) };
}
