import { useWords, type Words } from '../ui/words.js';

/** The words of a plot's controls and states. Those of its figure are the plot package's. */
export const CONTROL_STRINGS = {
  empty: 'No data to plot',
  loading: 'Loading…',
  updating: 'Updating…',
  loadFailed: 'The data could not be loaded.',
  plot: '{name} plot.',
  keys: 'Arrow keys read values, plus and minus zoom, Shift and arrows pan, 0 resets.',
  keysChoose: 'Enter chooses the point.',
  legend: 'Legend',
  tools: 'Plot tools',
  zoomIn: 'Zoom in',
  zoomHint: 'or drag a box, pinch, or Ctrl + wheel',
  zoomOut: 'Zoom out',
  reset: 'Reset',
  resetZoom: 'Reset zoom',
  export: 'Export {format}',
  svg: 'SVG',
  png: 'PNG',
  csv: 'CSV',
  allHidden: 'Every curve is hidden: show one to export it.',
  nothingToExport: 'There is no plot to export.',
  pngTooLarge: 'The browser could not make a PNG this large. Export SVG instead.',
};

export type ControlStrings = typeof CONTROL_STRINGS;
export type PlotWords = Words<ControlStrings>;

export function usePlotWords(locale: string | undefined, strings: Partial<ControlStrings> | undefined): PlotWords {
  // A button that was given a word is not announced by the English one.
  return useWords(
    { locale, strings: { ...strings, resetZoom: strings?.resetZoom ?? strings?.reset } },
    CONTROL_STRINGS,
  );
}
