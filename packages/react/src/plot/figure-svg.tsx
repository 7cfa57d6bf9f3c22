import { paintRaster, toSvgNode, type Figure, type SvgNode } from '@mtf-kit/plot';
import {
  createElement,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
} from 'react';

/** A PNG of one pixel. */
const PROBE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR42mNgAAAAAgAB5Sfe/AAAAABJRU5ErkJggg==';
/** Whether the page's content security policy forbids `data:` pictures. It lasts as long as the page. */
let areImagesBlocked = false;

/** A map that changes again within this many ms, several times in a row, is in motion. */
const REST_MS = 150;
const CHANGES_IN_MOTION = 4;

/**
 * Whether a node keeps being replaced, as in a drag: 'moving' while it does, and 'landing' from when it stops until
 * `land` is called.
 */
function useMotion(node: SvgNode): { motion: 'still' | 'moving' | 'landing'; land: () => void } {
  const [motion, setMotion] = useState<'still' | 'moving' | 'landing'>('still');
  const changes = useRef(0);
  useEffect(() => {
    if (++changes.current > CHANGES_IN_MOTION) setMotion('moving');
    const timer = setTimeout(() => {
      changes.current = 0;
      setMotion((last) => (last === 'moving' ? 'landing' : last));
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [node]);
  return { motion, land: () => setMotion((last) => (last === 'landing' ? 'still' : last)) };
}

/**
 * A map's pixels as an `<image>`, which every browser scales and prints well. A canvas stands in where images are
 * forbidden, and while the map is in motion, when encoding and decoding each picture would cost frames.
 */
function MapImage({ node }: { node: SvgNode }): ReactElement {
  const [isBlocked, setBlocked] = useState(false);
  const { motion, land } = useMotion(node);
  // The picture's own error would be missed where it came from a server and failed before React was there to listen.
  useEffect(() => {
    if (areImagesBlocked) return setBlocked(true);
    const probe = new Image();
    probe.onerror = () => setBlocked((areImagesBlocked = true));
    probe.src = PROBE;
  }, []);
  const { raster, attributes } = node;
  const { x, y, width, height } = attributes;
  const imageRendering = attributes['image-rendering'] ? 'pixelated' : undefined;
  // The canvas stays until the image has loaded, so that the map does not blink.
  return (
    <>
      {raster && (isBlocked || motion !== 'still') && (
        <foreignObject {...{ x, y, width, height }}>
          <canvas
            ref={(canvas) => void (canvas && paintRaster(canvas, raster))}
            style={{ display: 'block', width: '100%', height: '100%', imageRendering }}
          />
        </foreignObject>
      )}
      {!(raster && (isBlocked || motion === 'moving')) && <image {...propsOf(node)} onLoad={land} />}
    </>
  );
}

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function propsOf({ attributes }: SvgNode): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const name in attributes) {
    props[name === 'class' ? 'className' : /^(aria|data)-/.test(name) ? name : camelCase(name)] = attributes[name];
  }
  return props;
}

/** A node of a figure as a React element. `extra` props go on that element alone. */
export function toElement(node: SvgNode, extra?: object): ReactElement {
  const { tag, children } = node;
  if (tag === 'image') return <MapImage node={node} />;
  const inner = children.map((child) => (typeof child === 'string' ? child : toElement(child)));
  return createElement(tag, { ...propsOf(node), ...extra }, ...inner);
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
