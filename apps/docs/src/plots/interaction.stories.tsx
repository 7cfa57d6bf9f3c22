import type { Meta } from '@storybook/react-vite';
import { choice, slider } from '../story/controls';
import { example } from '../story/example';
import { ExportFiles } from './examples/export-files';
import exportFiles from './examples/export-files?raw';
import { Legend } from './examples/legend';
import legend from './examples/legend?raw';
import { LinkedCursors } from './examples/linked-cursors';
import linkedCursors from './examples/linked-cursors?raw';
import { PickedPoints } from './examples/picked-points';
import pickedPoints from './examples/picked-points?raw';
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
export const Crosshair = {
  name: 'Crosshair',
  ...example(ReadOut, readOut, {}),
};

/** Click a curve, or press Enter on it, to pin its value. `onPointClick` does not fire after a drag. */
export const Click = {
  name: 'Click a point',
  ...example(PickedPoints, pickedPoints, {}),
};

/** Drag a box, pinch, or turn the wheel with Ctrl held. New data keeps the zoom: move the defocus and see. */
export const ZoomAndPan = {
  name: 'Zoom and pan',
  ...example(Zoom, zoom, {
    defocus: slider(50, [0, 80, 1], 'From focus, µm'),
  }),
};

/** Press a legend entry to hide or show a field, or a whole orientation. The others keep their colours. */
export const LegendToggles = {
  name: 'Legend toggles',
  ...example(Legend, legend, {}),
};

/** Plots with the same `link` share one cursor, each in its own unit. */
export const SharedCursor = {
  name: 'A shared cursor',
  ...example(LinkedCursors, linkedCursors, {}),
};

/**
 * SVG and PNG hold the legend or colour bar, at the present zoom, in the size and theme of `exportOptions`. CSV holds
 * the numbers, and `read` takes it back.
 */
export const Export = {
  name: 'Export',
  ...example(ExportFiles, exportFiles, {
    theme: choice('light', ['light', 'dark'], 'Of the picture'),
  }),
};
