import { SLICE_NAMES } from '@mtf-kit/core';
import type { Meta } from '@storybook/react-vite';
import { several, slider, toggle } from '../story/controls';
import { example } from '../story/example';
import { ExactQueries } from './examples/exact-queries';
import exactQueries from './examples/exact-queries?raw';
import { NineSlices } from './examples/nine-slices';
import nineSlices from './examples/nine-slices?raw';

/** An `Mtf` is two-dimensional. These turn it into curves and numbers; a `Psf` has the same methods. */
const meta: Meta = { title: 'Optics/Slices and queries', tags: ['autodocs'] };
export default meta;

/**
 * `x` and `y` are cuts through the origin. The other seven are statistics over azimuth: mean, median, least, greatest,
 * peak to valley, variance and standard deviation.
 */
export const Slices = {
  name: 'The nine slices',
  ...example(NineSlices, nineSlices, {
    slices: several(['x', 'y', 'azavg', 'azpv'], SLICE_NAMES, 'Which to draw'),
    twosided: toggle(false, 'Run x and y through the origin'),
    coma: slider(0.08, [0, 0.3, 0.01], 'Noll term 7, waves RMS'),
  }),
};

/**
 * The exact queries read between the samples, bilinearly. Each argument is a number or an array: one pairs with many,
 * and equal lengths pair up. Past a known cutoff the answer is 0.
 */
export const Queries = {
  name: 'Exact queries',
  ...example(ExactQueries, exactQueries, {
    frequency: slider(250, [0, 1000, 5], 'cy/mm'),
    degrees: slider(45, [0, 360, 5], 'Azimuth, from +x toward +y'),
  }),
};
