// Figures
export type { Mark } from './axes/marks.js';
export type { AxesOptions } from './axes/options.js';
export type { Scale } from './figure/axis.js';
export { scalesOf, type DrawnCurve, type Figure, type LegendTarget, type View } from './figure/figure.js';
export type { Raster, SvgNode } from './figure/node.js';
export type { FigureOptions } from './figure/options.js';
export type { Colormap } from './color/colormaps.js';
export type { MapOptions } from './map/options.js';
export { plot2d } from './map/plot-2d.js';
export type { MapData } from './map/subject.js';
export type { PlainCurve, SlicesData } from './slices/gather.js';
export type { CurveStyle, SlicesOptions, ToleranceBand } from './slices/options.js';
export { plotSlices } from './slices/plot-slices.js';
export { plotLayout } from './layout/plot-layout.js';
export { plotChart, type ChartMapOptions } from './chart/plot-chart.js';
export { plotChartContrast, type ChartContrastOptions } from './chart/plot-chart-contrast.js';
export { printableChart, PAPER_SIZES, type PrintableChartOptions } from './chart/printable-chart.js';
export type { ChartFieldOptions } from './chart/field-options.js';
export { plotChartField } from './chart/plot-chart-field.js';

// Language
export { DEFAULT_STRINGS, type PlotStrings } from './figure/strings.js';
export { fill, wordsOf, type NumberFormat, type WordOptions, type Words } from './figure/words.js';

// Adapters
export { paintRaster } from './figure/image.js';
export { render, type Rendering } from './output/render.js';
export { toSvgNode } from './output/svg-node.js';
export { toSvg, type SvgOptions } from './output/to-svg.js';

// Interaction, for adapters to any framework
export type { Cursor } from './interaction/cursor.js';
export { interpretGesture, type Change, type Gesture } from './interaction/gesture.js';
export { drawOverlay, type Overlay } from './interaction/overlay.js';
export { readCursor, type Reading, type ReadingTable, type ReadValue } from './interaction/reading.js';
