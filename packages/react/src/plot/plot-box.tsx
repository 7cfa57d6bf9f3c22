import type { View } from '@mtf-kit/plot';
import { useImperativeHandle, useRef, useState, type CSSProperties, type ReactElement, type Ref } from 'react';
import { download } from '../ui/download.js';
import { FILL } from '../ui/styles.js';
import { useControllable } from '../ui/use-controllable.js';
import { useScreenOnly } from '../ui/use-screen-only.js';
import { Explorer } from './explorer.js';
import { LegendButtons } from './legend-buttons.js';
import { Picture } from './picture.js';
import type { CurvePoint, ExportFormat, ExportOptions, MapPoint, PlotHandle, SlicesPlotProps } from './props.js';
import { Spacer } from './spacer.js';
import { Status, toError } from './status.js';
import { usePlotWords } from './strings.js';
import { readToolbar, Toolbar, toolbarHeight } from './toolbar.js';
import { useFigure, withoutMissing, type Drawer } from './use-figure.js';
import { useSize } from './use-size.js';

const ROOT: CSSProperties = {
  position: 'relative',
  minWidth: 0,
  minHeight: 0,
  color: 'var(--mtf-text, currentColor)',
  breakInside: 'avoid',
};
const EM: CSSProperties = { position: 'absolute', width: '1em', height: 1, visibility: 'hidden' };

/** The props that are neither options of the figure nor attributes of the outer element. */
const OWN_PROPS = /* @__PURE__ */ new Set<string>([
  ...(['data', 'width', 'height', 'style', 'fontSize', 'children', 'loading', 'error', 'emptyText'] as const),
  ...(['interactive', 'toolbar', 'tooltip', 'link', 'cursor', 'onCursorChange', 'onPointClick'] as const),
  ...(['view', 'onViewChange', 'hidden', 'defaultHidden', 'onHiddenChange'] as const),
  ...(['fileName', 'exportOptions', 'onExport', 'onError'] as const),
] satisfies (keyof SlicesPlotProps)[]);
const ATTRIBUTE = /^((id|className|role|tabIndex)$|aria-|data-|on[A-Z])/;

/** Sorts props by where they go. A null prop counts as left out, but for the two where it means "none". */
function sortProps(props: object): { own: SlicesPlotProps; attributes: object; options: Record<string, unknown> } {
  const sorted: Record<'own' | 'attributes' | 'options', Record<string, unknown>> = {
    own: {},
    attributes: {},
    options: {},
  };
  for (const [name, value] of Object.entries(props)) {
    if (value == null && name !== 'view' && name !== 'cursor') continue;
    sorted[OWN_PROPS.has(name) ? 'own' : ATTRIBUTE.test(name) ? 'attributes' : 'options'][name] = value;
  }
  return { ...sorted, own: sorted.own as unknown as SlicesPlotProps };
}

/**
 * The pixels that a figure gets: those measured, or until then a prop's less what is `taken` by the toolbar.
 * A number that is no length is passed on, for the figure's error to name.
 */
function pixelsOf(length: number | string | undefined, measured: number | undefined, taken = 0): number | undefined {
  if (typeof length !== 'number') return measured;
  return length > 0 ? (measured ?? Math.max(1, length - taken)) : length;
}

function tryToolbar(toolbar: unknown): { tools?: ReturnType<typeof readToolbar>; refusal?: Error } {
  try {
    return { tools: readToolbar(toolbar) };
  } catch (refusal) {
    return { refusal: refusal as Error };
  }
}

interface PlotBoxProps {
  /** Must be the same object at every render. */
  drawer: Drawer;
  /** Those of `PlotProps`, with `data` and the options of the drawer's figure. */
  props: object;
  handle: Ref<PlotHandle>;
}

/** What every plot is: a figure that fills its parent, with its states, cursor, legend and toolbar. */
export function PlotBox({ drawer, props, handle }: PlotBoxProps): ReactElement {
  const { own, attributes, options } = sortProps(props);
  const { width, height, error, loading = false, interactive = true, fileName = 'mtf', onError } = own;
  const words = usePlotWords(options.locale as string, options.strings as object);

  const stage = useRef<HTMLDivElement>(null);
  const em = useRef<HTMLDivElement>(null);
  const size = useSize(stage, em);
  useScreenOnly(stage);
  const fontSize = own.fontSize === 'inherit' ? size?.fontSize || undefined : own.fontSize;
  const { tools, refusal } = tryToolbar(own.toolbar ?? interactive);
  const toolsHeight = toolbarHeight(own.fontSize === 'inherit' ? fontSize : undefined);
  const top = tools && tools.show !== 'hover' ? toolsHeight : 0;

  const [view, setView] = useControllable<View | null>(own.view, null, own.onViewChange);
  const [hidden, setHidden] = useControllable<readonly string[], string[]>(
    own.hidden,
    own.defaultHidden ?? [],
    own.onHiddenChange,
  );
  const [legendPage, setLegendPage] = useState(0);
  const subject = withoutMissing(own.data, { ...options, fontSize });
  const state = {
    width: pixelsOf(width, size?.width),
    height: pixelsOf(height, size?.height, top),
    pixelRatio: size?.pixelRatio,
    view,
    hidden,
    legendPage,
  };
  const { figure, failure } = useFigure(drawer, subject, state, refusal, onError);

  const [exportFailure, setExportFailure] = useState<{ figure: unknown; error: Error }>();
  const makeFile = async (format: ExportFormat, given?: ExportOptions): Promise<Blob> => {
    const shown = { drawer, subject, state, figure, words, host: stage.current };
    // Writing CSV takes the io package, which a page that only plots should not load.
    const { exportFile } = await import('./export-file.js');
    return exportFile(shown, format, { ...own.exportOptions, ...given });
  };
  const save = (format: ExportFormat): Promise<void> =>
    makeFile(format).then(
      (file) => {
        setExportFailure(undefined);
        download(file, `${fileName}.${format}`);
        own.onExport?.(format, file);
      },
      (thrown: unknown) => {
        setExportFailure({ figure, error: toError(thrown, words) });
        onError?.(toError(thrown, words));
      },
    );
  useImperativeHandle(handle, () => ({ figure, resetView: () => setView(null), export: makeFile }));

  const shownError = error || failure || (exportFailure?.figure === figure ? exportFailure?.error : undefined);
  const picture = figure && (
    <Picture figure={figure} isMeasured={!!size}>
      {own.children}
    </Picture>
  );
  return (
    <div
      role="figure"
      aria-busy={!!loading}
      dir={words.dir}
      {...attributes}
      style={{ ...ROOT, width: width || '100%', height: height || '100%', ...own.style }}
    >
      <Spacer isMap={drawer.isMap} figure={figure} top={top} isNeeded={!size?.hasHeight} />
      <div ref={stage} dir="ltr" style={{ ...FILL, top, overflow: 'hidden', opacity: error ? 0.3 : undefined }}>
        <div ref={em} style={EM} />
        {figure && interactive ? (
          <>
            <Explorer
              {...{ figure, words }}
              ceiling={tools?.show === 'hover' ? toolsHeight + 2 : 0}
              link={own.link}
              cursor={own.cursor}
              tooltip={own.tooltip}
              onCursorChange={own.onCursorChange}
              onPointClick={own.onPointClick as (point: CurvePoint | MapPoint) => void}
              onViewChange={setView}
            >
              {picture}
            </Explorer>
            <LegendButtons
              {...{ figure, words, hidden }}
              onHiddenChange={setHidden}
              onMore={() => setLegendPage(legendPage + 1)}
            />
          </>
        ) : (
          picture
        )}
      </div>
      {figure && tools && !error && (
        <Toolbar
          {...{ figure, words, ...tools }}
          height={toolsHeight}
          onViewChange={interactive ? setView : undefined}
          onSave={save}
        />
      )}
      <Status error={shownError} hasFigure={!!figure} emptyText={own.emptyText} {...{ loading, words }} />
    </div>
  );
}
