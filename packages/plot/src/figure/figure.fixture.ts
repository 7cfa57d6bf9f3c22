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

const sided = (make: (orientation: string, loss: number) => Curve) => [make('tangential', 1), make('sagittal', 0.8)];

/** A lens as a design program lists it: a diffraction limit, and then Gaussians that narrow with the field, in mm. */
export function lensOf(fields = [0, 7, 14, 21]) {
  const frequencies = linspace(0, 50, 21);
  const ideal = sided((orientation) =>
    curveOf(`Diffraction limit, ${orientation}`, frequencies, (f) => 1 - f / 500, { orientation, role: 'ideal' }),
  );
  const own = fields.flatMap((field) =>
    sided((orientation, loss) =>
      curveOf(`Field ${field} mm, ${orientation}`, frequencies, (f) => lensMtf(f, field, loss), {
        orientation,
        fixed: { field: { value: field, unit: 'mm' } },
      }),
    ),
  );
  return [...ideal, ...own];
}

/** At 30 cy/mm and 21 mm this is 0.384 for a tangential curve, and 0.542 for a sagittal one, whose `loss` is 0.8. */
export const lensMtf = (frequency: number, field: number, loss = 1) =>
  Math.exp(-((loss * frequency * (0.01 + (0.0226 * field * field) / 441)) ** 2));

/** A bench's scan of 9 field points by 11 planes. The sharpest focus is 0.02 mm on axis, and tilts by 1 µm a mm. */
export function scanOf() {
  return [...linspace(-20, 20, 9)].flatMap((field) =>
    [...linspace(-0.08, 0.12, 11)].map((focus) => {
      const blur = 0.01 + 5 * (focus - 0.02 - field / 1000) ** 2;
      return curveOf(`${field} mm at ${focus}`, linspace(0, 100, 11), (f) => Math.exp(-blur * f), {
        orientation: 'sagittal',
        fixed: { field: { value: field, unit: 'mm' }, focus: { value: +focus.toFixed(2), unit: 'mm' } },
      });
    }),
  );
}

/** MTF at 30 cy/mm through focus in mm: 0.9 at 0 on axis, and 0.7 at 0.012 mm, but 0.61 at 0, at 14 mm. */
export function throughFocusOf() {
  return [0, 14].flatMap((field) =>
    sided((orientation, loss) => {
      const [height, best] = field ? [0.7, 0.012] : [0.9, 0];
      const value = (focus: number) => height * Math.exp(-(((loss * (focus - best)) / 0.0323) ** 2));
      return curveOf(`Field ${field} mm, ${orientation}`, linspace(-0.1, 0.1, 51), value, {
        axis: 'focus',
        unit: 'mm',
        orientation,
        fixed: { field: { value: field, unit: 'mm' }, frequency: { value: 30, unit: 'cy/mm' } },
      });
    }),
  );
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
