import type { Meta } from '@storybook/react-vite';
import { slider } from '../story/controls';
import { example } from '../story/example';
import { ExportFiles } from './examples/export-files';
import exportFiles from './examples/export-files?raw';
import { Legend } from './examples/legend';
import legend from './examples/legend?raw';
import { LinkedCursors } from './examples/linked-cursors';
import linkedCursors from './examples/linked-cursors?raw';
import { ReadOut } from './examples/read-out';
import readOut from './examples/read-out?raw';
import { Zoom } from './examples/zoom';
import zoom from './examples/zoom?raw';

/**
 * Everything works by mouse, touch and keyboard, and has a callback. Tab to a plot: the arrows read values, + and −
 * zoom, Shift and the arrows pan, and 0 resets.
 */
const meta: Meta = { title: 'Plots/Interaction', tags: ['autodocs'] };
export default meta;

/** Point at a curve or a map to read it. `onCursorChange` hands you the same reading. */
export const Crosshair = example(ReadOut, readOut, {});

/** Drag a box, pinch, or turn the wheel with Ctrl held. New data keeps the zoom: move the defocus and see. */
export const ZoomAndPan = example(Zoom, zoom, {
  defocus: slider(50, [0, 80, 1], 'From focus, µm'),
});

/** Press a legend entry to hide or show its curve. The others keep their colours. */
export const LegendToggles = example(Legend, legend, {});

/** Plots with the same `link` share one cursor, each in its own unit. */
export const SharedCursor = example(LinkedCursors, linkedCursors, {});

/**
 * SVG and PNG hold the legend or colour bar, on white, at the present zoom. CSV holds the numbers, and `read` takes it
 * back.
 */
export const Export = example(ExportFiles, exportFiles, {});
