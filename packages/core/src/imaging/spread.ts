import { backend } from '../fourier/choose-backend.js';
import { evenStep } from '../model/axis.js';
import type { Curve } from '../model/curve.js';
import { mergeWarnings } from '../model/warning.js';
import type { Psf } from './psf.js';
import { checkChoice, checkInteger, checkOptions, invalidOption } from '../model/check.js';
import { applyStencil, integralStencil, periodicStencil } from './merit/stencil.js';

export interface SpreadOptions {
  /** Points for each sample of the PSF, by band-limited interpolation. Default 4; 1 keeps the PSF's own axis. */
  oversample?: number;
}

/** Builds a spread function from a PSF's projection, which `reader` gets as fractions of the energy. */
function spread(
  quantity: 'lsf' | 'esf',
  psf: Psf,
  axis: 'x' | 'y',
  options: SpreadOptions,
  reader: (energy: Float64Array, pitch: number) => (index: number) => number,
): Curve {
  if (psf?.kind !== 'psf') throw invalidOption('psf', psf?.kind ?? psf, 'a Psf');
  checkChoice('axis', axis, ['x', 'y']);
  const across = axis === 'x' ? 'y' : 'x';
  evenStep(`The PSF's ${across}`, psf[across]);
  checkOptions('the spread options', options, ['oversample']);
  const oversample = checkInteger('oversample', options.oversample ?? 4, 1, 64);
  const sums = backend().survey({ data: psf.data, width: psf.x.length, height: psf.y.length })[axis];
  const total = sums.reduce((sum, value) => sum + value);
  const pitch = evenStep(`The PSF's ${axis}`, psf[axis]);
  const indices = Float64Array.from({ length: (sums.length - 1) * oversample + 1 }, (_, i) => i / oversample);
  const fractions = sums.map((sum) => sum / total);
  return {
    label: `${quantity.toUpperCase()} ${axis}`,
    coords: indices.map((index) => psf[axis][Math.floor(index)] + (index % 1) * pitch),
    values: indices.map(reader(fractions, pitch)),
    axis: 'position',
    unit: 'um',
    orientation: axis,
    quantity,
    warnings: mergeWarnings(psf.warnings),
  };
}

/** The image of a thin line, as a profile along `axis` (default 'x'). Values are per µm, so its area is 1. */
export function lineSpread(psf: Psf, axis: 'x' | 'y' = 'x', options: SpreadOptions = {}): Curve {
  return spread('lsf', psf, axis, options, (energy, pitch) => (index) => {
    if (Number.isInteger(index)) return energy[index] / pitch;
    return applyStencil(periodicStencil(index, energy.length), (sample) => energy[sample]) / pitch;
  });
}

/** The image of a sharp edge, as a profile along `axis` (default 'x') that rises from 0 to 1. */
export function edgeSpread(psf: Psf, axis: 'x' | 'y' = 'x', options: SpreadOptions = {}): Curve {
  return spread('esf', psf, axis, options, (energy) => {
    const sums = [0];
    for (const [i, value] of energy.entries()) sums.push(sums[i] + value);
    return (index) => applyStencil(integralStencil(index), (sample) => sums[Math.max(0, sample)] ?? 1);
  });
}
