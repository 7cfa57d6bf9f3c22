import type { View } from '@mtf-kit/plot';
import {
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type CSSProperties,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { Explorer } from './explorer.js';
import { download, EXPORT_SCALE, exportFile } from './export-file.js';
import { FigureSvg } from './figure-svg.js';
import { layOut, toError, withoutMissing } from './lay-out.js';
import { LegendButtons } from './legend-buttons.js';
import type { ExportFormat, MtfPlotProps, PlotHandle, SlicesPlotProps } from './props.js';
import { Spacer } from './spacer.js';
import { Status } from './status.js';
import { FILL } from './styles.js';
import { Toolbar, TOOLBAR_HEIGHT } from './toolbar.js';
import { useControllable } from './use-controllable.js';
import { useFigure } from './use-figure.js';
import { useSize } from './use-size.js';

/** A narrow plot is exported at this many pixels, to be of use in a report. */
const MIN_EXPORT_WIDTH = 480;
/** Until the parent is measured, as on a server, a figure of the default size is scaled to fit. */
const SCALED: CSSProperties = { display: 'block', width: '100%', height: '100%' };
const ROOT: CSSProperties = { position: 'relative', minWidth: 0, minHeight: 0, color: 'var(--mtf-text, currentColor)' };

/** A null prop counts as left out, but for the two where it means "none". */
function givenProps(props: object): object {
  return Object.fromEntries(
    Object.entries(props).filter(([name, value]) => value != null || name === 'view' || name === 'cursor'),
  );
}

/** Parts the props that belong on the outer element from the figure's options. */
function splitProps(props: object): { attributes: object; options: Record<string, unknown> } {
  const given = Object.entries(props);
  const isAttribute = ([name]: [string, unknown]): boolean =>
    /^((id|className|role|tabIndex)$|aria-|data-|on[A-Z])/.test(name);
  return {
    attributes: Object.fromEntries(given.filter(isAttribute)),
    options: Object.fromEntries(given.filter((entry) => !isAttribute(entry))),
  };
}

/**
 * The pixels that a figure gets: those measured, or until then a prop's less what is `taken` by the toolbar.
 * A number that is no length is passed on, for the figure's error to name.
 */
function pixelsOf(length: number | string | undefined, measured: number | undefined, taken = 0): number | undefined {
  if (typeof length !== 'number') return measured;
  return length > 0 ? (measured ?? Math.max(1, length - taken)) : length;
}

function Plot(props: MtfPlotProps, ref: ForwardedRef<PlotHandle>): ReactElement {
  const {
    data,
    kind = 'slices',
    width,
    height,
    style,
    loading = false,
    error,
    emptyText = 'No data to plot',
    ...more
  } = givenProps(props) as SlicesPlotProps;
  const {
    interactive = true,
    toolbar = interactive,
    fileName = 'mtf',
    onExport,
    onError,
    link,
    cursor,
    onCursorChange,
    ...state
  } = more;
  const { view: givenView, onViewChange, hidden: givenHidden, defaultHidden = [], onHiddenChange, ...rest } = state;
  const { attributes, options } = splitProps(rest);
  const description = withoutMissing({ kind, data, options });

  const stage = useRef<HTMLDivElement>(null);
  const size = useSize(stage);
  const [view, setView] = useControllable<View | null>(givenView, null, onViewChange);
  const [hidden, setHidden] = useControllable<readonly string[], string[]>(givenHidden, defaultHidden, onHiddenChange);
  const [legendPage, setLegendPage] = useState(0);
  const top = toolbar ? TOOLBAR_HEIGHT : 0;
  const { figure, failure } = useFigure(
    description,
    {
      width: pixelsOf(width, size?.width),
      height: pixelsOf(height, size?.height, top),
      pixelRatio: size?.pixelRatio,
      view,
      hidden,
      legendPage,
    },
    onError,
  );

  const [exportFailure, setExportFailure] = useState<{ figure: unknown; error: Error }>();
  const makeFile = async (format: ExportFormat): Promise<Blob> => {
    const whole = { width: Math.max(MIN_EXPORT_WIDTH, figure?.width ?? 0), pixelRatio: EXPORT_SCALE, view, hidden };
    return exportFile(figure && layOut(description, whole), format, stage.current);
  };
  const save = (format: ExportFormat): Promise<void> =>
    makeFile(format).then(
      (file) => {
        setExportFailure(undefined);
        download(file, `${fileName}.${format}`);
        onExport?.(format, file);
      },
      (thrown: unknown) => {
        setExportFailure({ figure, error: toError(thrown) });
        onError?.(toError(thrown));
      },
    );
  useImperativeHandle(ref, () => ({ figure, resetView: () => setView(null), export: makeFile }));

  const shownError = error
    ? toError(error)
    : (failure ?? (exportFailure?.figure === figure ? exportFailure?.error : undefined));
  const picture = figure && <FigureSvg figure={figure} style={size ? undefined : SCALED} />;
  const usable = (length: number | string | undefined): number | string => length || '100%';
  return (
    <div
      role="figure"
      aria-busy={!!loading}
      {...attributes}
      style={{ ...ROOT, width: usable(width), height: usable(height), ...style }}
    >
      <Spacer kind={kind} figure={figure} top={top} isNeeded={!size?.hasHeight} />
      <div ref={stage} dir="ltr" style={{ ...FILL, top, overflow: 'hidden', opacity: error ? 0.3 : undefined }}>
        {figure && interactive ? (
          <>
            <Explorer
              figure={figure}
              link={link}
              cursor={cursor}
              onCursorChange={onCursorChange}
              onViewChange={setView}
            >
              {picture}
            </Explorer>
            <LegendButtons
              figure={figure}
              hidden={hidden}
              onHiddenChange={setHidden}
              onMore={() => setLegendPage(legendPage + 1)}
            />
          </>
        ) : (
          picture
        )}
      </div>
      {figure && toolbar && !error && (
        <Toolbar figure={figure} onViewChange={interactive ? setView : undefined} onSave={save} />
      )}
      <Status error={shownError} loading={loading} hasFigure={!!figure} emptyText={emptyText} />
    </div>
  );
}

/**
 * Curves, or with `kind="map"` a map, that fill their parent. Its props are the options of `plotSlices` or `plot2d`,
 * and those for state and interaction. It renders on a server too.
 */
export const MtfPlot: ForwardRefExoticComponent<MtfPlotProps & RefAttributes<PlotHandle>> =
  /* @__PURE__ */ forwardRef(Plot);
