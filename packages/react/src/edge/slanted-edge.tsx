import type { Curve, EdgeSfr, ImageInput, Region } from '@mtf-kit/core';
import type { CurveStyle, SlicesData } from '@mtf-kit/plot';
import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { isBlob } from '../compute/plain-data.js';
import { MtfPlot } from '../plot/mtf-plot.js';
import { useControllable } from '../plot/use-controllable.js';
import { EdgeFigures } from './edge-figures.js';
import { FileChooser, useFileDrop } from '../file/file-chooser.js';
import type { SlantedEdgeProps } from './props.js';
import { RegionPicker } from './region-picker.js';
import { isSameRegion } from './region.js';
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
  const { onRoiChange, overlay, plotProps, pitch, style } = props;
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
  const { image, chart, roi, edge, error, pending } = usePhotograph(source ?? undefined, chosen, props);
  const choose = (next: Region): void => {
    if (isSameRegion(next, roi)) return;
    if (props.roi === undefined) setOwn({ identity, roi: next });
    onRoiChange?.(next);
  };

  useReport(edge, props.onMeasure);
  useReport(chart, props.onChart);
  useReport(error, (reported) => reported && props.onError?.(reported));

  const data = useMemo(() => edge && ([...curvesOf(edge), overlay ?? []].flat() as SlicesData), [edge, overlay]);
  const attributes = Object.entries(props).filter(([name]) => /^(id$|className$|aria-|data-)/.test(name));
  const name = (source as Partial<File> | null)?.name;
  const invitation = 'Drop a photograph of a slanted edge here, or click to choose one: PNG, TIFF or JPEG.';
  return (
    <div
      role="group"
      aria-label="Slanted edge"
      {...Object.fromEntries(attributes)}
      {...dropHandlers}
      style={{ ...ROOT, ...(isOver && { outline: '2px dashed', outlineOffset: 4 }), ...style }}
    >
      <div style={HALF}>
        <FileChooser
          isLarge={!image}
          text={
            image
              ? `${name ? `${name}: choose` : 'Choose'} or drop another photograph`
              : pending
                ? `Reading ${name ?? 'the photograph'}…`
                : invitation
          }
          onFile={setFile}
        />
        {image && (
          <RegionPicker image={image} roi={roi} found={chart?.edges.map((each) => each.roi) ?? []} onChange={choose} />
        )}
      </div>
      <div style={HALF}>
        <MtfPlot
          height={PLOT_HEIGHT}
          ylabel="SFR"
          fileName="sfr"
          emptyText="The curve appears here. Nothing is uploaded."
          pitch={pitch}
          nyquist={edge?.nyquist}
          xlim={edge && !plotProps?.unit ? [0, 2 * edge.nyquist] : undefined}
          {...plotProps}
          styles={{ ...CHANNEL_STYLES, ...plotProps?.styles }}
          data={data}
          loading={pending}
          error={error}
        />
      </div>
      {edge && <EdgeFigures edge={edge} />}
    </div>
  );
}

/** Four bands would hide each other, so only the first is drawn. */
function curvesOf({ curves }: EdgeSfr): Curve[] {
  return curves.map((curve, i) => (i === 0 ? curve : { ...curve, band: undefined }));
}

/** Calls back once for each change of a value. */
function useReport<T>(value: T | undefined, report: ((value: T | undefined) => void) | undefined): void {
  const last = useRef<T>(undefined);
  useEffect(() => {
    if (value !== last.current) report?.((last.current = value));
  });
}
