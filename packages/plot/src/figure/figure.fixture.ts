import type { Curve } from '@mtf-kit/core';
import { decode } from 'fast-png';
import type { Figure } from './figure.js';
import type { SvgNode } from './node.js';

export function linspace(from: number, to: number, count: number) {
  return Float64Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

export function curveOf(label: string, coords: ArrayLike<number>, value: (x: number) => number, more = {}): Curve {
  const copy = Float64Array.from(coords);
  return { label, coords: copy, values: copy.map(value), axis: 'frequency', unit: 'cy/mm', ...more };
}

/** Falls in a straight line from 1 to 0 at `cutoff`, so its MTF50 is half of that. */
export function ramp(label: string, cutoff = 100, more = {}) {
  return curveOf(label, linspace(0, cutoff, 11), (frequency) => 1 - frequency / cutoff, more);
}

export function gridOf(x: ArrayLike<number>, y: ArrayLike<number>, value: (x: number, y: number) => number, more = {}) {
  const data = new Float64Array(x.length * y.length).map((_, i) => value(x[i % x.length], y[Math.floor(i / x.length)]));
  return { data, x: Float64Array.from(x), y: Float64Array.from(y), ...more };
}

export function findAll(nodes: readonly (SvgNode | string)[], test: (node: SvgNode) => boolean): SvgNode[] {
  return nodes.flatMap((node) =>
    typeof node === 'string' ? [] : [...(test(node) ? [node] : []), ...findAll(node.children, test)],
  );
}

export const byClass = (figure: Figure, name: string) =>
  findAll(figure.nodes, (node) => node.attributes.class === name);

export function textOf(node: SvgNode | string): string {
  return typeof node === 'string' ? node : (node.tag === 'tspan' ? '^' : '') + node.children.map(textOf).join('');
}

export const textsOf = (nodes: readonly SvgNode[]) => findAll(nodes, ({ tag }) => tag === 'text').map(textOf);

/** The attributes of each curve's line, in the order drawn. */
export const linesOf = (figure: Figure) =>
  byClass(figure, 'mtf-curve').map(({ children }) => (children[0] as SvgNode).attributes);

/** A line's points, as fractions of the frame from its bottom left. */
export function fractionsOf(figure: Figure, path: string | number) {
  const { x, y, width, height } = figure.plane.frame;
  return [...String(path).matchAll(/[ML]([-\d.]+),([-\d.]+)/g)].map(([, px, py]) => [
    (+px - x) / width,
    1 - (+py - y) / height,
  ]);
}

/** A map's image, decoded from its PNG. `at` gives the palette index at a point in data coordinates. */
export function rasterOf(figure: Figure) {
  const [{ attributes }] = findAll(figure.nodes, ({ tag }) => tag === 'image');
  const { width, height, data } = decode(Buffer.from(String(attributes.href).split(',')[1], 'base64'));
  // The file has the blank first, and a raster has it last.
  const levels = Uint8Array.from(data, (index) => index - 1);
  const pixel = ({ domain, pixels }, value) =>
    pixels[0] + ((pixels[1] - pixels[0]) * (value - domain[0])) / (domain[1] - domain[0]);
  const at = (x: number, y: number) => {
    const column = Math.floor((width * (pixel(figure.plane.x, x) - +attributes.x)) / +attributes.width);
    const row = Math.floor((height * (pixel(figure.plane.y, y) - +attributes.y)) / +attributes.height);
    return levels[row * width + column];
  };
  return { width, height, levels, at };
}
