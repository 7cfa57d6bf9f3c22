import type { ChartSfr, ChartSfrOptions, EdgeSfr, ImageInput, Region } from '@mtf-kit/core';
import type { SlicesData } from '@mtf-kit/plot';
import type { SlicesPlotProps } from '../plot/props.js';
import type { CardAttributes } from '../ui/attributes.js';
import type { Localized } from '../ui/words.js';
import type { EDGE_STRINGS } from './strings.js';

export interface SlantedEdgeProps extends ChartSfrOptions, Localized<typeof EDGE_STRINGS>, CardAttributes {
  /** Sets the photograph: a PNG, TIFF, JPEG or DNG file, or a decoded picture. Default: the reader's choice. */
  image?: Blob | ImageInput | null;
  /** The photograph that is shown until the reader gives another. Default: none. */
  defaultImage?: Blob | ImageInput | null;
  /** Called with the file that the reader drops or chooses. */
  onImageChange?: (file: File) => void;
  /** Sets the region, in pixels from 0 at the top left. Default: the reader's, or else the edge nearest the centre. */
  roi?: Region | null;
  /** Called as the reader draws, moves or picks a region. */
  onRoiChange?: (roi: Region) => void;
  /** Called with each measurement that is shown, and with undefined when there is none any more. */
  onMeasure?: (edge: EdgeSfr | undefined) => void;
  /** Called with all the edges that were found in the picture, and with undefined when there are none any more. */
  onChart?: (chart: ChartSfr | undefined) => void;
  /** Called when a file, a chart, a region or an option is refused. The message is shown too. */
  onError?: (error: Error) => void;
  /** Curves or an Mtf to draw with the measurement, such as a model. In cy/mm they need `pitch`. */
  overlay?: SlicesData | null;
  /** Those of a chart's zones and of its plot against image height, in the unit of its curves. Default: three round ones. */
  frequencies?: readonly number[];
  /** Whether a chart's plots across the field show before the reader asks for them. Default false. */
  fieldPlots?: boolean;
  /** Props of the MtfPlot that shows the curves. */
  plotProps?: Omit<SlicesPlotProps, 'data' | 'kind' | 'loading' | 'error'>;
  /** The largest file, in bytes. Default: 256 MB. */
  maxBytes?: number;
  /** The largest image, in pixels, checked from its header. Default: 200 million. */
  maxPixels?: number;
  /** Whether to decode and measure in a Web Worker where the page allows one. Default true. */
  worker?: boolean;
}
