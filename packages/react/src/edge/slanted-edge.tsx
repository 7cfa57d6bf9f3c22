import type { Curve, EdgeSfr, ImageInput, Region } from '@mtf-kit/core';
import type { CurveStyle, SlicesData } from '@mtf-kit/plot';
import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { isBlob } from '../compute/plain-data.js';
import { MtfPlot } from '../plot/mtf-plot.js';
import { useControllable } from '../ui/use-controllable.js';
import { Notes } from '../ui/notes.js';
import { ChartSummary } from './chart-summary.js';
import { EdgeFigures } from './edge-figures.js';
import { DROP_OUTLINE, FileChooser, useFileDrop } from '../ui/file-chooser.js';
import type { SlantedEdgeProps } from './props.js';
import { RegionPicker } from './region-picker.js';
import { isSameRegion } from './region.js';
import { attributesOf } from '../ui/attributes.js';
import { useReport } from '../ui/use-report.js';
import { useWords } from '../ui/words.js';
import { EDGE_STRINGS, type EdgeWords } from './strings.js';
import { usePhotograph } from './use-photograph.js';

const ROOT: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'flex-start',
  gap: '12px 16px',
  color: 'var(--mtf-text, currentColor)',
};
const HALF: CSSProperties = { flex: '1 1 340px', minWidth: 0 };
const PLOT_HEIGHT = 420;

const CHANNEL_STYLES: Record<string, CurveStyle> = {
  Luminance: { color: 'var(--mtf-text, currentColor)', dash: '' },
  Red: { color: '#e0382c', dash: '', lineWidth: 1 },
  Green: { color: '#1a9e55', dash: '', lineWidth: 1 },
  Blue: { color: '#2f7fe8', dash: '', lineWidth: 1 },
};

/**
 * Measures a camera from its photograph of a slanted edge or a chart. The reader drops a file and drags a region, and
 * the SFR follows. Decoding and measuring are done in a Web Worker, and nothing is uploaded.
 */
export function SlantedEdge(props: SlantedEdgeProps): ReactElement {
  const { onRoiChange, overlay, plotProps, pitch, locale, strings, style } = props;
  const words = useWords(props, EDGE_STRINGS);
  const [source, setFile] = useControllable<Blob | ImageInput | null, File>(
    props.image,
    props.defaultImage ?? null,
    props.onImageChange,
  );
  const [dropHandlers, isOver] = useFileDrop(setFile);

  // A region lapses with the photograph that it was chosen in.
  const identity = isBlob(source) ? source : source?.data;
  const [own, setOwn] = useState<{ identity: unknown; roi: Region }>();
  if (own && own.identity !== identity) setOwn(undefined);
  const chosen = props.roi === undefined ? own?.roi : (props.roi ?? undefined);
  const { image, chart, roi, edge, error, chartError, pending } = usePhotograph(source ?? undefined, chosen, props);
  const choose = (next: Region): void => {
    if (isSameRegion(next, roi)) return;
    if (props.roi === undefined) setOwn({ identity, roi: next });
    onRoiChange?.(next);
  };

  useReport(edge, props.onMeasure);
  useReport(chart, props.onChart);
  useReport(error ?? chartError, (reported) => reported && props.onError?.(reported));

  const data = useMemo(
    () => edge && ([...curvesOf(edge, words), overlay ?? []].flat() as SlicesData),
    [edge, overlay, words],
  );
  const channelStyles = Object.entries(CHANNEL_STYLES).map(([label, look]) => [
    words.lookUp(label) ?? label,
    // In a mosaic, green is the main curve.
    label === edge?.sfr.label ? { ...look, lineWidth: undefined } : look,
  ]);
  const name = (source as Partial<File> | null)?.name ?? '';
  const reading = name ? 'edgeReadingNamed' : 'edgeReading';
  const prompt = image ? (name ? 'edgeNamed' : 'edgeAnother') : pending ? reading : 'edgeInvitation';
  return (
    <div
      role="group"
      aria-label={words.say('edge')}
      dir={words.dir}
      {...attributesOf(props)}
      {...dropHandlers}
      style={{ ...ROOT, ...(isOver && DROP_OUTLINE), ...style }}
    >
      <div style={HALF}>
        <FileChooser
          isLarge={!image}
          text={words.say(prompt, { name })}
          accept=".png,.tif,.tiff,.jpg,.jpeg,.dng,.bmp,.pgm,.npy,.npz,.mat,.fit,.fits,.gz"
          onFile={setFile}
        />
        {image && <RegionPicker image={image} roi={roi} chart={chart} words={words} onChange={choose} />}
      </div>
      <div style={HALF}>
        <MtfPlot
          height={PLOT_HEIGHT}
          ylabel={words.say('sfr')}
          fileName="sfr"
          emptyText={words.say('edgeEmpty')}
          {...{ locale, strings }}
          pitch={pitch}
          nyquist={edge?.nyquist}
          xlim={edge && !plotProps?.unit ? [0, 2 * edge.nyquist] : undefined}
          {...plotProps}
          styles={{ ...Object.fromEntries(channelStyles), ...plotProps?.styles }}
          data={data}
          loading={pending}
          error={error}
        />
      </div>
      {edge && <EdgeFigures edge={edge} words={words} />}
      {chartError && !error && (
        <Notes
          className="mtf-error"
          tone="error"
          title={words.say('edgeNoChart')}
          notes={[words.message(chartError)]}
        />
      )}
      {chart && chart.pattern !== 'edge' && (
        <ChartSummary
          {...{ chart, words, locale, strings }}
          frequencies={props.frequencies}
          fieldPlots={props.fieldPlots}
        />
      )}
    </div>
  );
}

/** Four bands would hide each other, so only the first is drawn. */
function curvesOf({ curves }: EdgeSfr, words: EdgeWords): Curve[] {
  return curves.map((curve, i) => ({
    ...curve,
    label: words.lookUp(curve.label) ?? curve.label,
    ...(i > 0 && { band: undefined }),
  }));
}
