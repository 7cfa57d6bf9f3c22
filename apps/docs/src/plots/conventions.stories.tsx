import { FREQUENCY_UNITS } from '@mtf-kit/core';
import type { Meta } from '@storybook/react-vite';
import { choice, several, slider, toggle } from '../story/controls';
import { example } from '../story/example';
import { Axes } from './examples/axes';
import axes from './examples/axes?raw';
import { Bands } from './examples/bands';
import bands from './examples/bands?raw';
import { ColourScales } from './examples/colour-scales';
import colourScales from './examples/colour-scales?raw';
import { FieldPoints } from './examples/field-points';
import fieldPoints from './examples/field-points?raw';
import { Markers } from './examples/markers';
import markers from './examples/markers?raw';
import { SmallCards } from './examples/small-cards';
import smallCards from './examples/small-cards?raw';
import { Specification } from './examples/specification';
import specification from './examples/specification?raw';

/** The plots follow the habits of lens design and testing, in colours that colour-blind readers can tell apart. */
const meta: Meta = { title: 'Plots/Conventions', tags: ['autodocs'] };
export default meta;

/**
 * Tangential is solid and sagittal dashed, with a colour for each field point. A curve's `orientation` and
 * `fixed.field` decide; curves read from files have both.
 */
export const TangentialAndSagittal = {
  name: 'Tangential and sagittal',
  ...example(FieldPoints, fieldPoints, {
    heights: several([0, 14, 21.6], [0, 7, 14, 18, 21.6], 'Image heights, mm'),
    limit: toggle(true, 'Draw the diffraction limit'),
  }),
};

/** The diffraction limit, the sensor's Nyquist frequency and each curve's MTF50. */
export const Landmarks = {
  name: 'Limit, Nyquist and MTF50',
  ...example(Markers, markers, {
    diffractionLimit: toggle(true, 'Of a clear circle with this cutoff'),
    nyquist: toggle(true, 'Half a cycle per pixel'),
    mtf50: toggle(true, 'Where each curve falls to 0.5'),
    pitch: slider(2.4, [1, 10, 0.1], 'Pixel pitch, µm'),
  }),
};

/**
 * Each point shows its verdict by shape as well as colour, and a failing curve is heavy and comes first. Through focus,
 * a point is a level that is judged in one plane. `judgeCurves` gives the same verdict without a plot.
 */
export const PassAndFail = {
  name: 'Pass and fail',
  ...example(Specification, specification, {
    min: slider(0.4, [0.1, 0.9, 0.01], 'The least MTF at 50 cy/mm'),
    mask: toggle(true, 'Shade what lies under the points'),
    focus: slider(0, [-60, 100, 5], 'The plane that is judged through focus, µm'),
  }),
};

/** At 380 by 300 pixels the whole legend shows, with the failing field first. Many fields get a colour bar. */
export const InACard = {
  name: 'Ten curves in a card',
  ...example(SmallCards, smallCards, {
    min: slider(0.5, [0.1, 0.9, 0.01], 'The least MTF at 50 cy/mm'),
  }),
};

/**
 * `tolerance` draws a band about the curves. A curve's own `band`, such as a measurement's uncertainty or a Monte
 * Carlo spread, is always drawn.
 */
export const ToleranceBands = {
  name: 'Tolerance bands',
  ...example(Bands, bands, {
    tolerance: slider(0.05, [0, 0.2, 0.01], '± MTF'),
    focusError: slider(8, [0, 15, 1], '± µm'),
  }),
};

/** Several lenses in one figure, in any frequency unit, on linear or log axes. */
export const AxesAndUnits = {
  name: 'Axes and units',
  ...example(Axes, axes, {
    unit: choice('cy/mm', FREQUENCY_UNITS, 'For 4 µm pixels, a 24 mm picture and a 50 mm lens'),
    xscale: choice('log', ['linear', 'log'], 'Of frequency'),
    yscale: choice('linear', ['linear', 'log'], 'Of MTF'),
    invertX: toggle(false, 'Frequency grows to the left'),
    lineWidth: slider(1.75, [0.5, 5, 0.25], 'Pixels'),
    opacity: slider(1, [0.1, 1, 0.1], 'Of the curves'),
  }),
};

/** The colour maps are perceptual, and the colour bar gives true values under any scale. */
export const MapColours = {
  name: 'Map colours',
  ...example(ColourScales, colourScales, {
    colormap: choice('inferno', ['viridis', 'inferno', 'magma', 'cividis', 'gray'], 'The colours'),
    interpolation: choice('smooth', ['nearest', 'smooth'], 'Between samples'),
    power: slider(0.5, [0.1, 1, 0.05], 'Of the left map'),
  }),
};
