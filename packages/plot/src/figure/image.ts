import { encode } from 'fast-png';
import { node, type Attributes, type Box, type Raster, type SvgNode } from './node.js';

/** What a program that ignores transparency shows for a blank. */
const BLANK = [220, 220, 220, 0];
/** A function call takes only so many arguments. */
const BYTES_A_CALL = 8192;

/** Red, green, blue and opacity for each level of a raster, the blank one last. */
function colorsOf({ palette }: Raster): number[][] {
  const colors = Array.from({ length: palette.length / 3 }, (_, i) => [...palette.subarray(3 * i, 3 * i + 3), 255]);
  return [...colors, BLANK];
}

function pngUrl(raster: Raster): string {
  const { width, height, levels } = raster;
  const colors = colorsOf(raster).slice(0, -1);
  // fast-png writes a palette's opacities correctly only when the transparent colours come first.
  const data = levels.map((level) => (level === colors.length ? 0 : level + 1));
  const file = encode({ width, height, data, channels: 1, palette: [BLANK, ...colors] });
  let binary = '';
  for (let at = 0; at < file.length; at += BYTES_A_CALL) {
    binary += String.fromCharCode(...file.subarray(at, at + BYTES_A_CALL));
  }
  return `data:image/png;base64,${btoa(binary)}`;
}

/** An `<image>` that stretches a raster over a box. Its `href` is encoded when first read, since a canvas needs none. */
export function image(raster: Raster, box: Box, attributes: Attributes = {}): SvgNode {
  const drawn = node('image', { ...box, preserveAspectRatio: 'none', ...attributes });
  let url: string | undefined;
  Object.defineProperty(drawn.attributes, 'href', { get: () => (url ??= pngUrl(raster)), enumerable: true });
  return { ...drawn, raster };
}

/** The part of a page's canvas that `paintRaster` uses. */
interface Canvas {
  width: number;
  height: number;
  getContext(kind: '2d'): Pick<CanvasRenderingContext2D, 'createImageData' | 'putImageData'> | null;
}

/** Gives a canvas the size and the pixels of an image node's `raster`. No content security policy forbids this. */
export function paintRaster(canvas: Canvas, raster: Raster): void {
  const { width, height, levels } = raster;
  Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  if (!context) return;
  const pixels = context.createImageData(width, height);
  const colors = new Uint32Array(Uint8Array.from(colorsOf(raster).flat()).buffer);
  const painted = new Uint32Array(pixels.data.buffer);
  for (let i = 0; i < levels.length; i++) painted[i] = colors[levels[i]];
  context.putImageData(pixels, 0, 0);
}
