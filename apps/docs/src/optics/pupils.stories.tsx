import type { Meta } from '@storybook/react-vite';
import { choice, slider } from '../story/controls';
import { example } from '../story/example';
import { AmplitudeMap } from './examples/amplitude-map';
import amplitudeMap from './examples/amplitude-map?raw';
import { Apertures } from './examples/apertures';
import apertures from './examples/apertures?raw';
import { MeasuredWavefront } from './examples/measured-wavefront';
import measuredWavefront from './examples/measured-wavefront?raw';
import { Zernikes } from './examples/zernikes';
import zernikes from './examples/zernikes?raw';

/**
 * A `Pupil` is an aperture and the wavefront that leaves it. Its options are plain data, with lengths in mm and the
 * wavelength in µm.
 */
const meta: Meta = { title: 'Optics/Pupils', tags: ['autodocs'] };
export default meta;

/**
 * Circles, ellipses, rectangles and polygons, with a central obscuration and vanes. Every straight edge throws a spike
 * across the PSF.
 */
export const ApertureShapes = {
  name: 'Aperture shapes',
  ...example(Apertures, apertures, {
    shape: choice('polygon', ['circle', 'ellipse', 'rectangle', 'polygon'], 'The outline'),
    sides: slider(6, [3, 12, 1], 'Of a polygon'),
    aspect: slider(0.6, [0.3, 1.5, 0.05], 'Height over width, of an ellipse or a rectangle'),
    rotation: slider(0, [0, 3.14, 0.01], 'Radians'),
    obscuration: slider(0.25, [0, 0.8, 0.01], 'As a fraction of the diameter'),
    vanes: slider(3, [0, 8, 1], 'How many'),
    vaneWidth: slider(2, [0.1, 6, 0.1], 'mm'),
  }),
};

/**
 * The same number names another mode in each ordering. Noll (from 1) and ANSI (from 0) terms have unit RMS, and Fringe
 * terms (from 1) unit peak.
 */
export const ZernikeTerms = {
  name: 'Zernike terms',
  ...example(Zernikes, zernikes, {
    ordering: choice('noll', ['noll', 'ansi', 'fringe'], 'How terms are numbered'),
    term: slider(8, [1, 37, 1], 'Its number'),
    coefficient: slider(0.12, [-0.5, 0.5, 0.01], 'Waves'),
  }),
};

/**
 * `opd` takes an interferometer's map, with NaN outside the aperture and in dropouts. `fitZernikes` recovers its
 * terms, but polishing rings escape the fit and still cost contrast: compute the MTF from the map.
 */
export const MeasuredWavefrontAndFit = {
  name: 'A measured wavefront and its fit',
  ...example(MeasuredWavefront, measuredWavefront, {
    rings: slider(20, [0, 40, 1], 'Polishing rings, nm RMS'),
    noise: slider(3, [0, 20, 1], 'nm RMS'),
    count: slider(37, [4, 66, 1], 'Terms to fit'),
  }),
};

/**
 * `transmission` is a map of amplitude. A Gaussian beam calms the rings and lifts the low frequencies, at the cost of
 * the high ones.
 */
export const Apodisation = {
  name: 'Apodisation',
  ...example(AmplitudeMap, amplitudeMap, {
    waist: slider(4, [2, 12, 0.1], 'Radius at 1/e of the amplitude, mm, in a 10 mm aperture'),
  }),
};
