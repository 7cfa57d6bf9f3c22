import type { Curve } from '@mtf-kit/core';
import type {
  Cursor,
  Figure,
  MapData,
  MapOptions,
  Reading,
  Scale,
  SlicesData,
  SlicesOptions,
  View,
} from '@mtf-kit/plot';
import type { AriaAttributes, AriaRole, CSSProperties, DOMAttributes, ReactNode } from 'react';
import type { Localized } from '../ui/words.js';
import type { ControlStrings } from './strings.js';

export type ExportFormat = 'svg' | 'png' | 'csv';

/** How a picture is exported. */
export interface ExportOptions {
  /** In pixels. Default: that on screen, and at least 480. */
  width?: number;
  /** In pixels. Default: what suits the width and shows the whole legend. */
  height?: number;
  /** In pixels. Default: the plot's own. */
  fontSize?: number;
  /** Pixels of a PNG for each of the figure's. Default 2. */
  scale?: number;
  /** Default 'light'. */
  theme?: 'light' | 'dark';
  /** Any colour, or 'none'. Default: the theme's. */
  background?: string;
  /** Whether the data's warnings are written under the figure. Default: as on screen. */
  warnings?: boolean;
}

export type ToolbarButton = 'zoomIn' | 'zoomOut' | 'reset' | ExportFormat;

export interface ToolbarOptions {
  /** With 'hover' the toolbar takes no room, and lies over the plot while the pointer or the focus is in it. Default 'always'. */
  show?: 'always' | 'hover';
  /** In the order shown. Default: all. */
  buttons?: readonly ToolbarButton[];
}

/** What a plot gives a function that is its child. `x` and `y` are d3 scales from data units to pixels. */
export interface PlotScales {
  x: Scale;
  y: Scale;
  /** The box of the axes, in pixels. */
  frame: { x: number; y: number; width: number; height: number };
  figure: Figure;
}

/** A point of a curve. The curve is the one drawn, so it and `coord` are in the unit shown. */
export interface CurvePoint {
  curve: Curve;
  coord: number;
  value: number;
}

/** A sample of a map, in the units shown. */
export interface MapPoint {
  x: number;
  y: number;
  value: number;
}

type Handlers = Omit<DOMAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML' | 'onError'>;

/** What every plot takes, beside its figure's options. `aria-*`, `data-*` and DOM handlers go on the outer element. */
export interface PlotProps extends AriaAttributes, Handlers, Localized<ControlStrings> {
  /** Pixels, or any CSS length. Default: that of the parent. */
  width?: number | string;
  /** Pixels, or any CSS length. Default: that of the parent, or one that suits the plot where the parent has none. */
  height?: number | string;
  /** In pixels, or 'inherit' to follow the font size of the parent. Default 12, and less in a small plot. */
  fontSize?: number | 'inherit';
  /** SVG to draw over the figure, or a function that makes it from the scales. Unlike `marks`, it is not exported. */
  children?: ReactNode | ((scales: PlotScales) => ReactNode);
  /** Of the outer element. */
  id?: string;
  /** Of the outer element. */
  className?: string;
  /** Of the outer element. */
  style?: CSSProperties;
  /** Of the outer element. Default 'figure'. */
  role?: AriaRole;
  /** Of the outer element. The plot's own controls take the focus without it. */
  tabIndex?: number;
  /** Says that data is on its way. The last data stays on screen meanwhile. Default false. */
  loading?: boolean;
  /** An Error or a message to show. Data that is still given is dimmed under it. */
  error?: unknown;
  /** What is said when there is no data. Default 'No data to plot'. */
  emptyText?: string;
  /** Whether the plot has a cursor, a zoom, a legend that toggles curves, and a toolbar. Default true. */
  interactive?: boolean;
  /** The buttons for zoom and export: whether they are shown, when, which, or the last two. Default: as `interactive`. */
  toolbar?: boolean | ToolbarOptions['show'] | readonly ToolbarButton[] | ToolbarOptions;
  /** Draws the values under the cursor in place of the built-in read-out; false shows only the crosshair. Default true. */
  tooltip?: boolean | ((reading: Reading) => ReactNode);
  /** The size and theme of exported pictures. */
  exportOptions?: ExportOptions;
  /** The name of exported files, without an extension. Default 'mtf'. */
  fileName?: string;
  /** Plots with the same name share one cursor, each in its own units. */
  link?: string;
  /** Sets the cursor; null hides it. Default: the plot keeps its own. */
  cursor?: Cursor | null;
  /** Called when the reader moves the cursor on this plot or the values under it change, and with null when it leaves. */
  onCursorChange?: (reading: Reading | null) => void;
  /** Sets the zoom; null shows all. Default: the plot keeps its own, through changes of data too. */
  view?: View | null;
  /** Called when the reader zooms or pans, and with null on a reset. */
  onViewChange?: (view: View | null) => void;
  /** Called with each file that the toolbar saves. */
  onExport?: (format: ExportFormat, file: Blob) => void;
  /** Called when the data or an option is refused, or an export fails. The plot shows the message too. */
  onError?: (error: Error) => void;
}

/** Data that may not have arrived yet, in whole or in part. */
type WithMissing<Data> =
  (Data extends readonly (infer Item)[] ? readonly (Item | null | undefined)[] : Data) | null | undefined;

/** A figure's options, less those that a plot has in its own form. */
export type OwnOptions<Options> = Omit<Options, keyof PlotProps | 'legendPage'>;

export interface SlicesPlotProps extends PlotProps, OwnOptions<SlicesOptions> {
  /** An Mtf, a Psf, a Curve, or an array of these, in which null and undefined items are left out. */
  data: WithMissing<SlicesData>;
  /** Default 'slices'. */
  kind?: 'slices';
  /** Labels of the curves, or of the Mtfs, that start hidden. Give `hidden` instead to keep the list yourself. */
  defaultHidden?: readonly string[];
  /** Called with the labels of all hidden curves when the reader toggles one in the legend. */
  onHiddenChange?: (hidden: string[]) => void;
  /** Called with the point under the cursor on a click, a tap, Enter or Space, but not after a drag. */
  onPointClick?: (point: CurvePoint) => void;
}

export interface MapPlotProps extends PlotProps, OwnOptions<MapOptions> {
  /** An Mtf, a Psf, a Pupil, a wavefront, any Grid, or curves through focus for each field point. */
  data: WithMissing<MapData>;
  kind: 'map';
  /** Called with the sample under the cursor on a click, a tap, Enter or Space, but not after a drag. */
  onPointClick?: (point: MapPoint) => void;
}

export type MtfPlotProps = SlicesPlotProps | MapPlotProps;

/** What a plot's `ref` gives. */
export interface PlotHandle {
  /** What is on screen, or undefined while nothing is. */
  readonly figure: Figure | undefined;
  resetView(): void;
  /** The plot as a file, with its zoom and its whole legend or colour bar. `options` override `exportOptions`. */
  export(format: ExportFormat, options?: ExportOptions): Promise<Blob>;
}
