import type { Meta } from '@storybook/react-vite';
import { choice, slider } from '../story/controls';
import { example } from '../story/example';
import { Errors } from './examples/errors';
import errors from './examples/errors?raw';
import { PsfWarnings } from './examples/psf-warnings';
import psfWarnings from './examples/psf-warnings?raw';
import { SamplingWarnings } from './examples/sampling-warnings';
import samplingWarnings from './examples/sampling-warnings?raw';

/**
 * A result that can be computed but may be wrong carries `warnings`, each with a stable code and the setting that
 * would cure it. Whatever is made from it keeps them, and plots print them.
 */
const meta: Meta = { title: 'Optics/Warnings and errors', tags: ['autodocs'] };
export default meta;

/** This lens starts with several faults. Follow the messages until none is left. */
export const TooFewSamples = {
  name: 'Too few samples',
  ...example(SamplingWarnings, samplingWarnings, {
    samples: choice(64, [32, 64, 128, 256, 512, 1024], 'Points across the pupil'),
    Q: slider(1.5, [1, 4, 0.5], 'Padding'),
    waves: slider(0.3, [0, 4, 0.05], 'Noll term 4, waves RMS'),
    vaneWidth: slider(0.2, [0, 1.5, 0.05], 'mm'),
    wavelength: choice(0.55, [0.55, 550], 'In µm; 550 is the usual slip'),
  }),
};

/**
 * A background of a fifth of a per cent is hard to see in the frame, yet it pulls the whole curve down. Cropping and
 * coarse pixels are caught too.
 */
export const AFlawedSpot = {
  name: 'A flawed spot',
  ...example(PsfWarnings, psfWarnings, {
    size: slider(64, [8, 128, 2], 'Pixels along each side'),
    pitch: slider(1.5, [0.5, 8, 0.5], 'µm'),
    background: slider(0.002, [0, 0.01, 0.0005], 'As a fraction of the peak'),
  }),
};

/** Bad input throws an `MtfError` at once. It names the option, the value given and what would work. */
export const BadInput = {
  name: 'Bad input',
  ...example(Errors, errors, {}),
};
