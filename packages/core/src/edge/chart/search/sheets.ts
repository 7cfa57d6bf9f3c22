import { quantile } from '../../numerics/statistics.js';
import { between, pointOn, type Point } from './geometry.js';
import type { Ridges } from './ridges.js';
import type { Shape } from './shape.js';

/** The ground ends at an edge with this share of the gradient of the targets' own. */
const BOUNDARY = 0.3;

/** Numbers the connected areas of a map, from 1. Samples that are not `isOpen` get 0. */
export function labelAreas(width: number, height: number, isOpen: (index: number) => boolean): Int32Array {
  const labels = new Int32Array(width * height);
  const queue = new Int32Array(labels.length);
  let [label, end] = [0, 0];
  const visit = (index: number): void => {
    if (labels[index] !== 0 || !isOpen(index)) return;
    labels[index] = label;
    queue[end++] = index;
  };
  for (let seed = 0; seed < labels.length; seed++) {
    if (labels[seed] !== 0 || !isOpen(seed)) continue;
    label++;
    let next = end;
    for (visit(seed); next < end; next++) {
      const index = queue[next];
      if (index % width > 0) visit(index - 1);
      if (index % width < width - 1) visit(index + 1);
      if (index >= width) visit(index - width);
      if (index < labels.length - width) visit(index + width);
    }
  }
  return labels;
}

/** For each shape, a number for the area of ground that it lies on. A sample of the ridges is `grain` pixels. */
export function sheetsOf({ dx, dy, width, height }: Ridges, grain: number, shapes: Shape[]): number[] {
  const clamp = (value: number, size: number): number => Math.max(0, Math.min(size - 1, Math.floor(value / grain)));
  const indexOf = ({ x, y }: Point): number => clamp(y, height) * width + clamp(x, width);
  const power = (index: number): number => dx[index] ** 2 + dy[index] ** 2;
  const usual = quantile(
    shapes.flatMap(({ sides }) => sides.map(({ centre }) => power(indexOf(centre)))),
    0.5,
  );
  // The outermost samples have no gradient, and would join every area that reaches the border.
  const labels = labelAreas(width, height, (index) => {
    const column = index % width;
    const isInner = column > 1 && column < width - 2 && index >= 2 * width && index < (height - 2) * width;
    return isInner && power(index) < BOUNDARY ** 2 * usual;
  });
  const areas = new Int32Array(labels.length + 1);
  for (let i = 0; i < labels.length; i++) if (labels[i] > 0) areas[labels[i]]++;

  return shapes.map(({ sides, isLight, centre, outline }) => {
    const around =
      isLight === undefined
        ? outline.map((tip, i) => between(centre, between(tip, outline[(i + 1) % outline.length], 0.5), 0.9))
        : sides.map((side) => pointOn(side, 0, (isLight ? -0.6 : 0.6) * side.clearance));
    const found = around.map((point) => labels[indexOf(point)]);
    return found.reduce((best, label) => (areas[label] > areas[best] ? label : best));
  });
}
