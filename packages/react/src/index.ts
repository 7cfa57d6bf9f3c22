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
export type { ExportFormat, MapPlotProps, MtfPlotProps, PlotHandle, PlotProps, SlicesPlotProps } from './plot/props.js';

// Computing
export type { WavefrontResult } from './compute/lens-job.js';
export { useMtf, type UseMtfOptions, type UseMtfResult } from './compute/use-mtf.js';

// Files
export type { FileSource } from './file/read-job.js';
export { useMtfFile, type UseMtfFileOptions, type UseMtfFileResult } from './file/use-mtf-file.js';

// Measuring
export type { SlantedEdgeProps } from './edge/props.js';
export { SlantedEdge } from './edge/slanted-edge.js';
