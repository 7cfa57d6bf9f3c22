import type { Meta } from '@storybook/react-vite';
import { slider, toggle } from '../story/controls';
import { example } from '../story/example';
import { FromData } from './examples/from-data';
import fromData from './examples/from-data?raw';
import { FromPsf } from './examples/from-psf';
import fromPsf from './examples/from-psf?raw';
import { FromPupil } from './examples/from-pupil';
import fromPupil from './examples/from-pupil?raw';

/** There are three ways to an `Mtf`. However it was made, it is real, never negative, and 1 at the origin. */
const meta: Meta = { title: 'Optics/Making an MTF', tags: ['autodocs'] };
export default meta;

/** `Mtf.fromPupil` predicts a lens. The MTF reaches zero at the cutoff, `dia / (wavelength · efl) · 1000` cy/mm. */
export const FromAPupil = {
  name: 'From a pupil',
  ...example(FromPupil, fromPupil, {
    dia: slider(10, [1, 20, 0.5], 'Aperture diameter, mm'),
    efl: slider(20, [10, 200, 1], 'Focal length, mm'),
    wavelength: slider(0.5, [0.35, 1.6, 0.01], 'µm'),
  }),
};

/** `Mtf.fromPsf` takes a spot that you measured or traced. It may be non-square, off centre, and on any scale. */
export const FromAPsf = {
  name: 'From a PSF',
  ...example(FromPsf, fromPsf, {
    sigmaX: slider(2, [1, 8, 0.1], 'Width along x, µm'),
    sigmaY: slider(3.5, [1, 8, 0.1], 'Width along y, µm'),
    pitch: slider(1, [0.25, 3, 0.25], 'Between samples, µm'),
  }),
};

/**
 * `new Mtf` takes values that you already have. The axes may be uneven and in any order; each sample is drawn where it
 * belongs.
 */
export const FromValues = {
  name: 'From values',
  ...example(FromData, fromData, {
    points: slider(21, [5, 101, 2], 'Samples along each axis'),
    uneven: toggle(true, 'Crowd the samples near the origin'),
  }),
};
