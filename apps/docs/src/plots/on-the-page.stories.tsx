import type { Meta } from '@storybook/react-vite';
import { slider } from '../story/controls';
import { example } from '../story/example';
import { HostFont } from './examples/host-font';
import hostFont from './examples/host-font?raw';
import { Resizing } from './examples/resizing';
import resizing from './examples/resizing?raw';
import { States } from './examples/states';
import states from './examples/states?raw';
import { Theming } from './examples/theming';
import theming from './examples/theming?raw';
import { WithoutReact } from './examples/without-react';
import withoutReact from './examples/without-react?raw';

/** How a plot fits into your layout, your theme and your data's life cycle. */
const meta: Meta = { title: 'Plots/On the page', tags: ['autodocs'] };
export default meta;

/**
 * Drag the corner. A plot follows its parent, in flex and grid too, and chooses its own height where the parent has
 * none.
 */
export const FillsItsParent = {
  name: 'Fills its parent',
  ...example(Resizing, resizing, {
    width: slider(420, [280, 900, 10], 'Of the parent, pixels'),
    height: slider(340, [220, 600, 10], 'Of the parent, pixels'),
  }),
};

/**
 * Text and axes take the inherited font and colour, so dark mode needs nothing. CSS variables set the rest:
 *
 * - the curves: `--mtf-color-1` to `--mtf-color-8`, and `--mtf-ideal`;
 * - the page: `--mtf-text`, `--mtf-grid` and `--mtf-background`;
 * - a verdict: `--mtf-pass` and `--mtf-fail`;
 * - the read-out: `--mtf-readout-background` and `--mtf-readout-text`.
 */
export const FontsAndColours = {
  name: 'Fonts and colours',
  ...example(Theming, theming, {}),
};

/** Text is 12 pixels high unless `fontSize` gives another size, or follows that of the parent. */
export const FontSize = {
  name: "The page's font size",
  ...example(HostFont, hostFont, { fontSize: slider(16, [10, 24, 1], 'Of the parent, pixels') }),
};

/**
 * No data, the first load, an update, an error of yours, and a bad prop. A plot says what is wrong and never takes the
 * page down.
 */
export const EmptyLoadingAndError = {
  name: 'Empty, loading and error',
  ...example(States, states, {}),
};

/**
 * `plotSlices` and `plot2d` give a figure as plain data. `render` draws it into an element, and `toSvg` writes it as a
 * file, in Node too.
 */
export const WithAnyFramework = {
  name: 'With any framework',
  ...example(WithoutReact, withoutReact, {
    astigmatism: slider(0.1, [0, 0.2, 0.01], 'Noll term 5, waves RMS'),
  }),
};
