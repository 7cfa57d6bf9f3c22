import type { Meta } from '@storybook/react-vite';
import { choice, slider } from '../story/controls';
import { example } from '../story/example';
import { Languages } from './examples/languages';
import languages from './examples/languages?raw';
import { Marks } from './examples/marks';
import marks from './examples/marks?raw';
import { OwnDrawing } from './examples/own-drawing';
import ownDrawing from './examples/own-drawing?raw';
import { OwnTooltip } from './examples/own-tooltip';
import ownTooltip from './examples/own-tooltip?raw';
import { Toolbars } from './examples/toolbars';
import toolbars from './examples/toolbars?raw';

/** Draw on a plot, and replace its read-out, its buttons and its words. */
const meta: Meta = { title: 'Plots/Make it your own', tags: ['autodocs'] };
export default meta;

/** `marks` are plain data in the units of the axes. They are exported with the figure, and work without React. */
export const RulesAndAreas = {
  name: 'Rules, areas, text and points',
  ...example(Marks, marks, { limit: slider(0.3, [0.05, 0.9, 0.05], 'The height of the rule') }),
};

/** A function as the child gets `x` and `y`, which are d3 scales, and gives any SVG. Zoom, and it follows. */
export const Scales = {
  name: 'Draw with the scales',
  ...example(OwnDrawing, ownDrawing, { frequency: slider(40, [10, 90, 5], 'cy/mm') }),
};

/** Point at each plot. `tooltip` draws the reading in your own way, or not at all. */
export const Tooltip = {
  name: 'Your own tooltip',
  ...example(OwnTooltip, ownTooltip, {}),
};

/** A toolbar that shows on hover takes no room, and the keyboard still reaches it. */
export const Toolbar = {
  name: 'The toolbar',
  ...example(Toolbars, toolbars, {}),
};

/**
 * `locale` sets the digits and the direction of text, `strings` the words, and `xformat` and `yformat` take a d3-format
 * specifier or a function. They reach the read-out and the screen reader too.
 */
export const NumbersAndWords = {
  name: 'Numbers and words',
  ...example(Languages, languages, {
    locale: choice('de-DE', ['de-DE', 'fr-FR', 'ar-EG'], 'A language tag'),
    yformat: choice('.0%', ['.0%', '.2f'], 'Of the MTF'),
  }),
};
