import type { Cursor, Figure, MapData, MapOptions, Reading, SlicesData, SlicesOptions, View } from '@mtf-kit/plot';
import type { AriaAttributes, AriaRole, CSSProperties, DOMAttributes } from 'react';

export type ExportFormat = 'svg' | 'png' | 'csv';

type Handlers = Omit<DOMAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML' | 'onError'>;

/** What every plot takes, beside its figure's options. `aria-*`, `data-*` and DOM handlers go on the outer element. */
export interface PlotProps extends AriaAttributes, Handlers {
  /** Pixels, or any CSS length. Default: that of the parent. */
  width?: number | string;
  /** Pixels, or any CSS length. Default: that of the parent, or one that suits the plot where the parent has none. */
  height?: number | string;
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
  /** Whether the buttons for zoom and export are shown. Default: as `interactive`. */
  toolbar?: boolean;
  /** The name of exported files, without an extension. Default 'mtf'. */
  fileName?: string;
  /** Plots with the same name share one cursor, each in its own units. */
  link?: string;
  /** Sets the cursor; null hides it. Default: the plot keeps its own. */
  cursor?: Cursor | null;
  /** Called when the reader moves the cursor on this plot, and with null when it leaves. */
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

type OwnOptions<Options> = Omit<Options, 'width' | 'height' | 'view' | 'legendPage'>;

export interface SlicesPlotProps extends PlotProps, OwnOptions<SlicesOptions> {
  /** An Mtf, a Psf, a Curve, or an array of these, in which null and undefined items are left out. */
  data: WithMissing<SlicesData>;
  /** Default 'slices'. */
  kind?: 'slices';
  /** Labels of the curves that start hidden. Give `hidden` instead to keep the list yourself. */
  defaultHidden?: readonly string[];
  /** Called with the labels of all hidden curves when the reader toggles one in the legend. */
  onHiddenChange?: (hidden: string[]) => void;
}

export interface MapPlotProps extends PlotProps, OwnOptions<MapOptions> {
  /** An Mtf, a Psf, a Pupil, a wavefront, any Grid, or curves through focus for each field point. */
  data: WithMissing<MapData>;
  kind: 'map';
}

export type MtfPlotProps = SlicesPlotProps | MapPlotProps;

/** What a plot's `ref` gives. */
export interface PlotHandle {
  /** What is on screen, or undefined while nothing is. */
  readonly figure: Figure | undefined;
  resetView(): void;
  /** The plot as a file, with its zoom, its whole legend or colour bar, and a white background. */
  export(format: ExportFormat): Promise<Blob>;
}
