export type Attributes = Record<string, string | number>;

/** One SVG element. A string among its children is text, never markup. */
export interface SvgNode {
  readonly tag: string;
  /** By their SVG names, such as 'stroke-width'. Colours may be `var(--mtf-name, fallback)`. */
  readonly attributes: Readonly<Attributes>;
  readonly children: readonly (SvgNode | string)[];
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

/** Cuts nodes off at a box. The id spells the box out, so two figures that share an id also share its meaning. */
export function clipped(box: Box, children: SvgNode[]): SvgNode[] {
  const id = ['clip', ...[box.x, box.y, box.width, box.height].map(roundPixel)].join('-');
  return [
    node('defs', {}, [node('clipPath', { id }, [node('rect', { ...box })])]),
    node('g', { 'clip-path': `url(#${id})` }, children),
  ];
}
