import type { Focus } from '../pupil/focus.js';
import { checkInteger } from '../model/check.js';
import { MtfError } from '../model/mtf-error.js';
import type { Aperture } from '../pupil/aperture/aperture.js';
import type { PupilModel } from '../pupil/model/pupil-model.js';
import { zernikeSum } from '../pupil/zernike/sum.js';
import { radialOrder } from '../pupil/zernike/terms.js';
import type { Phase } from './chord-integral.js';
import { integrateRegion, sumStrips } from './region-integral.js';
import { overlap } from './region.js';
import { shearFrame } from './shear-frame.js';

const MAX_NODES = 8192;
/** In pupil radii squared. An open area below this is only the rounding of a closed one. */
const LEAST_AREA = 1e-12;

export interface QuadratureLimit {
  /** The most quadrature nodes allowed across the pupil, which stops a mistaken unit from taking hours. Default 8192. */
  maxNodes?: number;
}

/** The MTF at one frequency, as a function of further defocus in µm. */
export type FocusResponse = (defocus: number) => number;

/** Whether a pupil is made of shapes and polynomials alone, with nothing that is known only at samples. */
export function isIntegrable(model: PupilModel): model is PupilModel & { aperture: Aperture } {
  return model.aperture !== undefined && !model.opd && !model.transmission;
}

/** How far the pupil is sheared at a frequency in cy/mm and a wavelength in µm, in units of dia / 2. */
export function shearOf(frequency: number, wavelength: number, fNumber: number): number {
  return (2 * Math.abs(frequency) * wavelength * fNumber) / 1000;
}

/**
 * A lens's MTF along one azimuth, as the autocorrelation of its pupil (Goodman, Introduction to Fourier Optics, section
 * 6.3). It gives a function of a frequency in cy/mm, and of the least and greatest further defocus in µm to be read.
 */
export function autocorrelation(
  aperture: Aperture,
  { terms, lines, fNumber }: Focus,
  azimuth: number,
  maxNodes = MAX_NODES,
): (frequency: number, defocusRange: readonly number[]) => FocusResponse {
  checkInteger('maxNodes', maxNodes, 64);
  const frame = shearFrame(aperture, azimuth);
  const area = sumStrips(integrateRegion(frame.aperture, { at: () => 0, degree: 0 }, [0], MAX_NODES), 0).re;
  if (!(area > LEAST_AREA)) {
    throw new MtfError(
      'empty-pupil',
      'The aperture passes no light. Lower aperture.obscuration or aperture.vanes.width.',
      { option: aperture.vanes.length > 0 ? 'aperture.vanes.width' : 'aperture.obscuration' },
    );
  }
  const path = zernikeSum(terms);
  // The highest power cancels in the difference of two sheared copies.
  const degree = Math.max(radialOrder(terms) - 1, 0);
  const [[ux, uy], [vx, vy]] = [frame.uAxis, frame.vAxis];

  function phaseDifference(shear: number, wavenumber: number): Phase {
    const [dx, dy] = [(shear / 2) * Math.cos(azimuth), (shear / 2) * Math.sin(azimuth)];
    const at = (u: number, v: number): number => {
      const x = u * ux + v * vx;
      const y = u * uy + v * vy;
      return wavenumber * (path(x + dx, y + dy) - path(x - dx, y - dy));
    };
    return { at, degree };
  }

  return (frequency, defocusRange) => {
    if (frequency === 0) return () => 1;
    const integrals = lines.map(({ wavelength, weight }) => {
      const shear = shearOf(frequency, wavelength, fNumber);
      const wavenumber = (2 * Math.PI) / wavelength;
      // Two copies of −δ ρ² / (8 N²) differ by −δ (p · shear) / (4 N²).
      const tiltPerMicron = (-wavenumber * shear * frame.uLength) / (4 * fNumber ** 2);
      if (shear >= aperture.outline.longestChord * (1 - 1e-14)) return { weight, tiltPerMicron, strips: [] };
      const region = overlap(frame.aperture, [shear * frame.unitShear[0], shear * frame.unitShear[1]]);
      const tilts = defocusRange.map((defocus) => defocus * tiltPerMicron);
      return {
        weight,
        tiltPerMicron,
        strips: integrateRegion(region, phaseDifference(shear, wavenumber), tilts, maxNodes),
      };
    });
    return (defocus) => {
      // Lines add as complex numbers: one whose contrast has reversed takes away from the others.
      const otf = { re: 0, im: 0 };
      for (const { weight, tiltPerMicron, strips } of integrals) {
        const { re, im } = sumStrips(strips, defocus * tiltPerMicron);
        otf.re += weight * re;
        otf.im += weight * im;
      }
      return Math.min(Math.hypot(otf.re, otf.im) / area, 1);
    };
  };
}
