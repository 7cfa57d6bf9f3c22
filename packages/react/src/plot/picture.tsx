import { scalesOf, type Figure } from '@mtf-kit/plot';
import type { CSSProperties, ReactElement } from 'react';
import { FILL } from '../ui/styles.js';
import { FigureSvg, useSvgId } from './figure-svg.js';
import type { PlotProps } from './props.js';

/** Until the parent is measured, as on a server, a figure of the default size is scaled to fit. */
const SCALED: CSSProperties = { display: 'block', width: '100%', height: '100%' };
/** A figure whose box shrinks before it can be laid out again, as it may on paper, is scaled down and never cropped. */
const FITTED: CSSProperties = { display: 'block', maxWidth: '100%', maxHeight: '100%' };

interface PictureProps extends Pick<PlotProps, 'children'> {
  figure: Figure;
  isMeasured: boolean;
}

/** A figure, with a caller's own SVG over it. That has a layer of its own, so the figure is not drawn again for it. */
export function Picture({ figure, isMeasured, children }: PictureProps): ReactElement {
  const clipId = `${useSvgId()}-frame`;
  const style = isMeasured ? FITTED : SCALED;
  const { width, height, plane, fontSize } = figure;
  const scales = typeof children === 'function' ? scalesOf(figure) : undefined;
  const own =
    typeof children === 'function' ? scales && plane && children({ ...scales, frame: plane.frame, figure }) : children;
  return (
    <>
      <FigureSvg figure={figure} style={style} />
      {own && (
        <svg
          className="mtf-children"
          {...{ width, height, fontSize }}
          viewBox={`0 0 ${width} ${height}`}
          fill="currentColor"
          style={{ ...FILL, ...style, pointerEvents: 'none' }}
        >
          <clipPath id={clipId}>
            <rect {...plane?.frame} />
          </clipPath>
          {/* A label may reach past the frame, but what a zoom has moved out of it must not show. */}
          <g clipPath={plane?.zoomed ? `url(#${clipId})` : undefined} pointerEvents="visiblePainted">
            {own}
          </g>
        </svg>
      )}
    </>
  );
}
