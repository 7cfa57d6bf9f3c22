import type { ChartSfr, ImageInput, Region } from '@mtf-kit/core';
import { useEffect, useRef, useState, type CSSProperties, type KeyboardEvent, type ReactElement } from 'react';
import { FILL, over } from '../ui/styles.js';
import { paint } from './paint.js';
import { centredOn, contains, isSameRegion, nudged, pointOf, type Point } from './region.js';
import type { EdgeWords } from './strings.js';
import { TOOL_ROW, ToolButton } from './tool-button.js';
import { CORNERS, useRegionDrag } from './use-region-drag.js';

interface RegionPickerProps {
  image: ImageInput;
  roi: Region | undefined;
  chart: ChartSfr | undefined;
  words: EdgeWords;
  onChange: (roi: Region) => void;
}

/** In CSS pixels. */
const MAX_HEIGHT = 420;
/** In pixels of the picture: the least that a zoom shows. */
const MIN_VIEW = 48;
/** The arrow keys cross the view in this many steps. */
const KEY_STEPS = 100;

// Marks lie on the photograph, so they do not follow the page's theme.
const FOUND: CSSProperties = { boxSizing: 'border-box', border: '1px solid #19c3ffb0', cursor: 'pointer' };
const DOUBTFUL: CSSProperties = { border: '2px dashed #ff8c1a' };
const UNMEASURED: CSSProperties = {
  width: 14,
  height: 14,
  margin: -7,
  font: 'bold 14px/14px sans-serif',
  textAlign: 'center',
  color: '#fff',
  background: '#e0382c',
};
const CHOSEN: CSSProperties = {
  boxShadow: '0 0 0 1.5px var(--mtf-region, #ffc400), 0 0 0 2.5px #000a',
  cursor: 'move',
};
const HANDLE: CSSProperties = {
  position: 'absolute',
  width: 7,
  height: 7,
  margin: -4.5,
  border: '1px solid #000a',
  boxSizing: 'content-box',
  background: 'var(--mtf-region, #ffc400)',
};

/** A picture on which a region is drawn, moved and resized by mouse, touch or keyboard. */
export function RegionPicker({ image, roi, chart, words, onChange }: RegionPickerProps): ReactElement {
  const { edges = [], unmeasured = [] } = chart ?? {};
  const found = edges.map((edge) => edge.roi);
  const [zoomed, setZoomed] = useState<{ image: ImageInput; zoom: number; centre: Point }>();
  const { zoom, centre } = zoomed?.image === image ? zoomed : { zoom: 1, centre: { x: 0, y: 0 } };
  const view = centredOn(image, centre, { width: image.width / zoom, height: image.height / zoom });
  const { x, y, width, height } = view;

  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) paint(canvas.current, image, { x, y, width, height });
  }, [image, x, y, width, height]);

  const zoomTo = (next: number): void => setZoomed({ image, zoom: next, centre: pointOf(roi ?? view) });
  const zoomIn = Math.max(width, height) >= 2 * MIN_VIEW ? (): void => zoomTo(2 * zoom) : undefined;
  const zoomOut = zoom > 1 ? (): void => zoomTo(zoom / 2) : undefined;
  const keepInView = (region: Region): void => {
    const isSeen = CORNERS.every(([across, down]) => contains(view, pointOf(region, across, down)));
    if (!isSeen) setZoomed({ image, zoom, centre: pointOf(region) });
  };
  const pick = (region: Region): void => {
    onChange(region);
    keepInView(region);
  };

  const drag = useRegionDrag({ picture: image, view, roi, found, onChange, onEnd: keepInView });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = Math.ceil(Math.max(width, height) / KEY_STEPS);
    const region = roi && nudged(image, roi, event.key, step, event.shiftKey);
    if (region) pick(region);
    else if (event.key === '+' || event.key === '=') zoomIn?.();
    else if (event.key === '-') zoomOut?.();
    else return;
    event.preventDefault();
  };

  const index = found.findIndex((region) => isSameRegion(region, roi));
  const place = (region: Region): CSSProperties => over({ ...region, x: region.x - x, y: region.y - y }, view);
  return (
    <>
      <div
        role="application"
        aria-label={words.say('edgeRegion')}
        tabIndex={0}
        dir="ltr"
        {...drag}
        onKeyDown={onKeyDown}
        style={{
          position: 'relative',
          margin: '0 auto',
          maxWidth: (MAX_HEIGHT * image.width) / image.height,
          aspectRatio: `${image.width} / ${image.height}`,
          overflow: 'hidden',
          outlineOffset: 2,
          cursor: 'crosshair',
          touchAction: 'none',
          userSelect: 'none',
        }}
      >
        <canvas
          ref={canvas}
          style={{ ...FILL, width: '100%', height: '100%', imageRendering: width < 300 ? 'pixelated' : 'auto' }}
        />
        {edges.length > 1 &&
          edges.map(({ roi: region, sfr, warnings }, i) => (
            <div
              key={i}
              className={warnings.length > 0 ? 'mtf-doubtful' : undefined}
              title={warnings.length > 0 ? words.say('doubtfulEdges', { edges: sfr.label }) : sfr.label}
              style={{ ...place(region), ...FOUND, ...(warnings.length > 0 && DOUBTFUL) }}
            />
          ))}
        {unmeasured.map(({ position }, i) => (
          <div
            key={i}
            className="mtf-unmeasured"
            title={words.say('notMeasured')}
            style={{ ...place({ ...position, width: 0, height: 0 }), ...UNMEASURED }}
          >
            ×
          </div>
        ))}
        {roi && (
          <div className="mtf-region" style={{ ...place(roi), ...CHOSEN }}>
            {CORNERS.map(([across, down], i) => {
              const cursor = across === down ? 'nwse-resize' : 'nesw-resize';
              return <div key={i} style={{ ...HANDLE, left: `${100 * across}%`, top: `${100 * down}%`, cursor }} />;
            })}
          </div>
        )}
      </div>
      <div role="group" aria-label={words.say('edgeTools')} style={{ ...TOOL_ROW, marginTop: 4 }}>
        {found.length > 1 && (
          <>
            <ToolButton
              text="‹"
              label={words.say('edgePrevious')}
              onClick={() => pick(found[(index > 0 ? index : found.length) - 1])}
            />
            <ToolButton
              text="›"
              label={words.say('edgeNext')}
              onClick={() => pick(found[(index + 1) % found.length])}
            />
            {words.say(index < 0 ? 'edgeCount' : 'edgeNumber', { number: index + 1, count: found.length })}
          </>
        )}
        <bdi style={{ paddingInline: 6 }}>{edges[index]?.name}</bdi>
        <span role="status" style={{ marginInlineStart: 'auto', padding: '0 6px', fontVariantNumeric: 'tabular-nums' }}>
          {roi && words.say('edgeRegionAt', { ...roi })}
        </span>
        <ToolButton text="+" label={words.say('edgeZoomIn')} onClick={zoomIn} />
        <ToolButton text="−" label={words.say('edgeZoomOut')} onClick={zoomOut} />
      </div>
    </>
  );
}
