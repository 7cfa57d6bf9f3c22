import { FREQUENCY_UNITS } from '@mtf-kit/core';
import type { Meta } from '@storybook/react-vite';
import { choice, slider } from '../story/controls';
import { example } from '../story/example';
import { Merit } from './examples/merit';
import merit from './examples/merit?raw';
import { Spread } from './examples/spread';
import spread from './examples/spread?raw';
import { Units } from './examples/units';
import units from './examples/units?raw';

/** The single numbers and profiles that a specification quotes. */
const meta: Meta = { title: 'Optics/Figures of merit', tags: ['autodocs'] };
export default meta;

/**
 * The Strehl ratio comes from the PSF's true peak, between its samples. `mtf50` and `firstCrossing` give undefined for
 * a curve that never falls that far.
 */
export const StrehlWidthAndEnergy = {
  name: 'Strehl ratio, width and energy',
  ...example(Merit, merit, {
    coma: slider(0.08, [0, 0.3, 0.01], 'Noll term 8, waves RMS'),
    obscuration: slider(0.2, [0, 0.7, 0.01], 'As a fraction of the diameter'),
  }),
};

/** The images of a thin line and of a sharp edge. Coma along x makes the x profiles lopsided. */
export const LineAndEdgeSpread = {
  name: 'Line and edge spread',
  ...example(Spread, spread, {
    coma: slider(0.15, [0, 0.3, 0.01], 'Noll term 8, waves RMS'),
    defocus: slider(0, [-60, 60, 1], 'From focus, µm'),
  }),
};

/**
 * `convertFrequency` moves a curve between cycles per mm, per pixel and per milliradian, and line widths per picture
 * height. A plot takes the same options.
 */
export const FrequencyUnits = {
  name: 'Frequency units',
  ...example(Units, units, {
    unit: choice('lw/ph', FREQUENCY_UNITS, 'Of the plot'),
    pitch: slider(4, [1, 10, 0.1], 'Pixel pitch, µm'),
    pictureHeight: slider(24, [3, 40, 0.5], 'mm'),
    efl: slider(50, [10, 400, 5], 'Focal length, mm'),
  }),
};
