// Plots
export { FigureSvg, type FigureSvgProps } from './plot/figure-svg.js';
export { MtfPlot } from './plot/mtf-plot.js';
export {
  FieldFocusPlot,
  FieldPlot,
  PsfPlot,
  ThroughFocusPlot,
  WavefrontPlot,
  type CurvesProps,
  type FieldPlotProps,
  type MapProps,
} from './plot/named-plots.js';
export type {
  CurvePoint,
  ExportFormat,
  ExportOptions,
  MapPlotProps,
  MapPoint,
  MtfPlotProps,
  PlotHandle,
  PlotProps,
  PlotScales,
  SlicesPlotProps,
  ToolbarButton,
  ToolbarOptions,
} from './plot/props.js';
export { DEFAULT_STRINGS, type Strings } from './strings.js';

// Whole cards
export { ChartPlot, type ChartPlotProps } from './cards/chart-plot.js';
export { LayoutPlot, type LayoutPlotProps } from './cards/layout-plot.js';
export { MtfViewer, type MtfViewerProps } from './cards/mtf-viewer.js';
export { SpecificationTable, type SpecificationTableProps } from './cards/specification-table.js';

// Computing
export type { WavefrontResult } from './compute/lens-job.js';
export { useMtf, type UseMtfOptions, type UseMtfResult } from './compute/use-mtf.js';

// Files
export type { FileSource } from './file/read-job.js';
export { useMtfFile, type UseMtfFileOptions, type UseMtfFileResult } from './file/use-mtf-file.js';
export { useTracedLens, type UseTracedLensOptions, type UseTracedLensResult } from './file/use-traced-lens.js';

// Measuring
export type { SlantedEdgeProps } from './edge/props.js';
export { SlantedEdge } from './edge/slanted-edge.js';
