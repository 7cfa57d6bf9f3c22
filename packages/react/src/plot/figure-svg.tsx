import { paintRaster, toSvgNode, type Figure, type SvgNode } from '@mtf-kit/plot';
import { createElement, useEffect, useId, useMemo, useState, type CSSProperties, type ReactElement } from 'react';

/** A PNG of one pixel. */
const PROBE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR42mNgAAAAAgAB5Sfe/AAAAABJRU5ErkJggg==';
/** Whether the page's content security policy forbids `data:` pictures. It lasts as long as the page. */
let areImagesBlocked = false;

/** A map's pixels as an `<image>`, which every browser scales and prints well, or else on a canvas. */
function MapImage({ node, ...props }: { node: SvgNode } & Record<string, unknown>): ReactElement {
  const [isBlocked, setBlocked] = useState(false);
  // The picture's own error would be missed where it came from a server and failed before React was there to listen.
  useEffect(() => {
    if (areImagesBlocked) return setBlocked(true);
    const probe = new Image();
    probe.onerror = () => setBlocked((areImagesBlocked = true));
    probe.src = PROBE;
  }, []);
  const { raster, attributes } = node;
  if (!isBlocked || !raster) return <image {...props} />;
  const { x, y, width, height } = attributes;
  const imageRendering = attributes['image-rendering'] ? 'pixelated' : undefined;
  return (
    <foreignObject {...{ x, y, width, height }}>
      <canvas
        ref={(canvas) => void (canvas && paintRaster(canvas, raster))}
        style={{ display: 'block', width: '100%', height: '100%', imageRendering }}
      />
    </foreignObject>
  );
}

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** A node of a figure as a React element. `extra` props go on that element alone. */
export function toElement(node: SvgNode, extra?: object): ReactElement {
  const { tag, attributes, children } = node;
  const props: Record<string, unknown> = {};
  for (const name in attributes) {
    props[name === 'class' ? 'className' : /^(aria|data)-/.test(name) ? name : camelCase(name)] = attributes[name];
  }
  if (tag === 'image') return <MapImage {...props} node={node} />;
  const inner = children.map((child) => (typeof child === 'string' ? child : toElement(child)));
  return createElement(tag, { ...props, ...extra }, ...inner);
}

export interface FigureSvgProps {
  figure: Figure;
  /** Of the `<svg>`. Default: a block of the figure's own size. */
  style?: CSSProperties;
}

const BLOCK: CSSProperties = { display: 'block' };

/** An id for this component that can stand in `url(#…)`, as React's own cannot. */
export function useSvgId(): string {
  return `mtf${useId().replace(/[^\w-]/g, '')}`;
}

/** Draws any figure as it is: no resizing and no interaction. */
export function FigureSvg({ figure, style = BLOCK }: FigureSvgProps): ReactElement {
  const id = useSvgId();
  return useMemo(() => toElement(toSvgNode(figure, `${id}-`), { style }), [figure, id, style]);
}
