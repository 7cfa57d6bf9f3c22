import type { Meta } from '@storybook/react-vite';
import { choice, slider } from '../story/controls';
import { example } from '../story/example';
import { BestFocus } from './examples/best-focus';
import bestFocus from './examples/best-focus?raw';
import { Camera } from './examples/camera';
import camera from './examples/camera?raw';
import { OtfPhase } from './examples/otf-phase';
import otfPhase from './examples/otf-phase?raw';
import { PreciseAgainstFft } from './examples/precise-against-fft';
import preciseAgainstFft from './examples/precise-against-fft?raw';
import { Spectrum } from './examples/spectrum';
import spectrum from './examples/spectrum?raw';

/**
 * Focus options say how a pupil's light comes to an image: `efl`, `defocus` and `spectrum`. Every method takes the
 * same ones.
 */
const meta: Meta = { title: 'Optics/Imaging', tags: ['autodocs'] };
export default meta;

/** Lines are summed as complex OTFs on common axes, never as magnitudes, and each weight is that line's energy. */
export const PolychromaticLight = {
  name: 'Polychromatic light',
  ...example(Spectrum, spectrum, {
    blue: slider(1, [0.1, 3, 0.1], 'Energy at 450 nm'),
    green: slider(2, [0.1, 3, 0.1], 'Energy at 550 nm'),
    red: slider(1, [0.1, 3, 0.1], 'Energy at 650 nm'),
    defocus: slider(25, [0, 100, 1], 'From focus, µm'),
  }),
};

/**
 * With spherical aberration, the best focus depends on the frequency. `bestFocus` finds the highest of all the peaks,
 * not the nearest.
 */
export const ThroughFocus = {
  name: 'Through focus',
  ...example(BestFocus, bestFocus, {
    spherical: slider(0.15, [0, 0.4, 0.01], 'Noll term 11, waves RMS'),
    frequency: slider(100, [10, 200, 5], 'cy/mm'),
  }),
};

/**
 * `preciseMtf` integrates over the exact overlap of the sheared pupils, so it has no grid and no sampling error.
 * Against it, the FFT is within 0.005 or carries a warning: lower the samples, or add defocus, to see one.
 */
export const QuadratureAgainstTransform = {
  name: 'Quadrature against the FFT',
  ...example(PreciseAgainstFft, preciseAgainstFft, {
    samples: choice(128, [32, 64, 128, 256], 'Points across the pupil'),
    Q: slider(2, [1, 4, 0.5], 'Padding'),
    waves: slider(0.1, [0, 2, 0.05], 'Noll term 4, waves RMS'),
  }),
};

/**
 * An `Otf` keeps what the MTF drops. Where defocus turns its real part negative, contrast reverses; coma shifts each
 * frequency by its own phase.
 */
export const ComplexOtf = {
  name: 'The complex OTF',
  ...example(OtfPhase, otfPhase, {
    coma: slider(0.1, [0, 0.3, 0.01], 'Noll term 8, waves RMS'),
    defocus: slider(60, [0, 100, 1], 'From focus, µm'),
  }),
};

/**
 * `cascade` multiplies a lens by pixel, low-pass filter, jitter, smear and atmosphere, and keeps each part;
 * `cascadeMtf` does so in two dimensions. The smear here is along x.
 */
export const TheRestOfTheCamera = {
  name: 'The rest of the camera',
  ...example(Camera, camera, {
    pitch: slider(4, [1, 10, 0.1], 'Pixel pitch, µm'),
    jitter: slider(1, [0, 5, 0.1], 'Standard deviation, µm'),
    smear: slider(7, [0, 20, 0.5], 'Length, µm'),
  }),
};
