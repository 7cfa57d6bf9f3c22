export type Attributes = Record<string, string | number>;

/** One SVG element. A string among its children is text, never markup. */
export interface SvgNode {
  readonly tag: string;
  /** By their SVG names, such as 'stroke-width'. Colours may be `var(--mtf-name, fallback)`. */
  readonly attributes: Readonly<Attributes>;
  readonly children: readonly (SvgNode | string)[];
  /** On an image: its pixels, for a page whose content security policy refuses the `data:` URL in its `href`. */
  readonly raster?: Raster;
}

/** A picture of at most 255 colours. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  /** An index into the palette for each pixel, top row first. The index after the palette's last is transparent. */
  readonly levels: Uint8Array;
  /** Red, green and blue for each colour. */
  readonly palette: Uint8Array;
}

/** A rectangle in pixels from the figure's top left. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A hundredth of a pixel is finer than any print, and keeps files short. */
export function roundPixel(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}

/** Builds a node. Undefined attributes are left out, and numbers are rounded to two decimals. */
export function node(
  tag: string,
  given: Record<string, string | number | undefined> = {},
  children: readonly (SvgNode | string)[] = [],
): SvgNode {
  const attributes: Attributes = {};
  for (const name in given) {
    const value = given[name];
    if (value !== undefined) attributes[name] = typeof value === 'number' ? roundPixel(value) : value;
  }
  return { tag, attributes, children };
}

/** Path data for a straight line. */
export function segment(x1: number, y1: number, x2: number, y2: number): string {
  return `M${roundPixel(x1)},${roundPixel(y1)}L${roundPixel(x2)},${roundPixel(y2)}`;
}

/** Path data for a circle. */
export function dot(x: number, y: number, radius: number): string {
  const [r, d] = [radius, 2 * radius].map(roundPixel);
  return `M${roundPixel(x - r)},${roundPixel(y)}a${r},${r} 0 1 0 ${d},0a${r},${r} 0 1 0 ${-d},0`;
}

/** The transform that moves the origin to a point. */
export function translate(x: number, y: number): string {
  return `translate(${roundPixel(x)},${roundPixel(y)})`;
}

/** Cuts nodes off at a box. The id spells the box out, so two figures that share an id also share its meaning. */
export function clipped(box: Box, children: SvgNode[]): SvgNode[] {
  const id = ['clip', ...[box.x, box.y, box.width, box.height].map(roundPixel)].join('-');
  return [
    node('defs', {}, [node('clipPath', { id }, [node('rect', { ...box })])]),
    node('g', { 'clip-path': `url(#${id})` }, children),
  ];
}
