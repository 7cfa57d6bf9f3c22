import { mean, quantile } from '../../numerics/statistics.js';
import { DEGREE, distance, encloses, pointOn, type Point } from './geometry.js';
import { shrink, type Overview } from './overview.js';
import { extentOf, type Shape } from './shape.js';

/** A blurred target at the places of a window: with a mean of 0, and divided by its `norm`. */
interface Template {
  values: Float64Array;
  norm: number;
}

/** The size of a target, in samples, at which it is compared with the picture. */
const TEMPLATE_SIZE = 8;
/** The sigmas of the blurs with which a target is looked for, as shares of its size. */
const BLURS = [0.3, 0.15];
/** Squares and stars repeat every 90°. */
const TURNS = [0, 22.5 * DEGREE, 45 * DEGREE, 67.5 * DEGREE];
/** The least correlation of a copy with its best template. A star has more detail to miss, and is less easily mimicked. */
const LIKENESS = { square: 0.82, star: 0.68 };
/** The same with the first template, which is nearly round. It spares most places the others. */
const ROUGH_LIKENESS = 0.3;
/** A copy with under this share of the contrast is a stain. Vignetting takes two stops at most. */
const MIN_GAIN = 0.2;
/** A copy is soft if its outline has under this share of the sharpness of the target's. */
const SOFT = 0.6;

/**
 * The places that look like a `model` out of focus: peaks of the normalised cross-correlation, best first. They must be
 * much softer than a `target` that was found.
 */
export function softCopies(overview: Overview, model: Shape, target: Shape): Point[] {
  const small = shrink(overview, Math.max(1, Math.round(model.size / TEMPLATE_SIZE / overview.factor)));
  const { factor } = small;
  const radius = ((model.kind === 'star' ? 0.8 : 1.15) * extentOf(model)) / factor;
  const half = Math.floor(radius);
  if (half < 3) return [];
  // A target may nearly touch the border, so the window may reach past that.
  const margin = Math.floor(half / 2);
  const [width, height] = [small.width + 2 * margin, small.height + 2 * margin];
  const data = new Float32Array(width * height).map((_, i) =>
    sampleAt(small, (i % width) - margin, Math.floor(i / width) - margin),
  );
  const window = gridOf(half, 1).filter(({ x, y }) => Math.hypot(x, y) <= radius);
  const offsets = Int32Array.from(window, ({ x, y }) => y * width + x);
  const [first, ...others] = templatesOf(model, factor, window);
  const productAt = (index: number, { values }: Template): number => {
    let product = 0;
    for (let k = 0; k < offsets.length; k++) product += data[index + offsets[k]] * values[k];
    return product;
  };

  const likeness = model.kind === 'star' ? LIKENESS.star : LIKENESS.square;
  const copies: { centre: Point; correlation: number }[] = [];
  for (let y = half; y < height - half; y++) {
    for (let x = half; x < width - half; x++) {
      const index = y * width + x;
      let best = { product: productAt(index, first), norm: first.norm };
      if (best.product < ROUGH_LIKENESS * MIN_GAIN * first.norm) continue;
      const norm = deviationAt(data, index, offsets);
      if (best.product < ROUGH_LIKENESS * norm) continue;
      for (const template of others) {
        const product = productAt(index, template);
        if (product > best.product) best = { product, norm: template.norm };
      }
      const centre = { x: (x - margin + 0.5) * factor, y: (y - margin + 0.5) * factor };
      const correlation = best.product / norm;
      if (correlation > likeness && best.product > MIN_GAIN * best.norm) copies.push({ centre, correlation });
    }
  }
  const peaks: typeof copies = [];
  for (const copy of copies.sort((a, b) => b.correlation - a.correlation)) {
    if (peaks.every(({ centre }) => distance(centre, copy.centre) > model.size)) peaks.push(copy);
  }
  // A disc or a patch looks like a target at this size. If it were one, and as sharp as the rest, it would have been found.
  const limit = SOFT * sharpnessRound(overview, target.centre, target);
  return peaks.map(({ centre }) => centre).filter((centre) => sharpnessRound(overview, centre, model) < limit);
}

/** The points of a square grid about the origin. */
function gridOf(half: number, step: number): Point[] {
  const steps = Array.from({ length: (2 * half) / step + 1 }, (_, i) => i * step - half);
  return steps.flatMap((y) => steps.map((x) => ({ x, y })));
}

/** The nearest sample to a place, which may lie outside. */
function sampleAt({ data, width, height }: Overview, x: number, y: number): number {
  return data[
    Math.max(0, Math.min(height - 1, Math.floor(y))) * width + Math.max(0, Math.min(width - 1, Math.floor(x)))
  ];
}

/** The root of the summed squares of a window's samples, about their mean. */
function deviationAt(data: Float32Array, index: number, offsets: Int32Array): number {
  let sum = 0;
  let squares = 0;
  for (let k = 0; k < offsets.length; k++) {
    const value = data[index + offsets[k]];
    sum += value;
    squares += value * value;
  }
  return Math.sqrt(squares - sum ** 2 / offsets.length);
}

/** A target alone on its ground, under each blur and turn. A sample is `factor` pixels. */
function templatesOf(model: Shape, factor: number, window: Point[]): Template[] {
  const { centre, outline, sides, isLight, tones } = model;
  // A star's dark sectors are every other triangle between its centre and the tips of neighbouring spokes.
  const sectors = outline.map((tip, i) => [centre, tip, outline[(i + 1) % outline.length]]);
  const dark = sectors.findIndex((sector) => encloses(sector, pointOn(sides[0], 0, -0.1 * sides[0].length)));
  const parts = model.kind === 'star' ? sectors.filter((_, i) => (i - dark) % 2 === 0) : [outline];
  const step = 0.5;
  const inside = gridOf(Math.ceil(extentOf(model) / factor), step).filter(({ x, y }) =>
    parts.some((part) => encloses(part, { x: centre.x + x * factor, y: centre.y + y * factor })),
  );
  return BLURS.flatMap((blur) =>
    TURNS.map((turn) => {
      const variance = ((blur * model.size) / factor) ** 2;
      const scale = ((isLight ? tones.step : -tones.step) * step ** 2) / (2 * Math.PI * variance);
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      const blurred = Float64Array.from(window, ({ x, y }) => {
        const place = { x: x * cos - y * sin, y: x * sin + y * cos };
        let sum = 0;
        for (const point of inside)
          sum += Math.exp(-((place.x - point.x) ** 2 + (place.y - point.y) ** 2) / (2 * variance));
        return scale * sum;
      });
      const level = mean(blurred);
      const norm = Math.hypot(...blurred.map((value) => value - level));
      return { values: blurred.map((value) => (value - level) / norm), norm };
    }),
  );
}

/** The steep slopes of brightness on rays from a centre, as a share of the range of brightness there. */
function sharpnessRound(overview: Overview, centre: Point, model: Shape): number {
  const { factor } = overview;
  const reach = extentOf(model);
  const values: number[] = [];
  const slopes = Array.from({ length: 16 }, (_, k) => {
    const [cos, sin] = [Math.cos((k * Math.PI) / 8), Math.sin((k * Math.PI) / 8)];
    let steepest = 0;
    for (let radius = reach / factor / 3; radius < reach / factor; radius++) {
      const at = (dx: number, dy: number): number =>
        sampleAt(overview, centre.x / factor + radius * cos + dx, centre.y / factor + radius * sin + dy);
      steepest = Math.max(steepest, Math.hypot(at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1)));
      values.push(at(0, 0));
    }
    return steepest;
  });
  // Every ray crosses a square's outline, and astigmatism may blur only half of that. Only some run along a star's edges.
  return quantile(slopes, model.kind === 'square' ? 0.3 : 0.75) / (quantile(values, 0.95) - quantile(values, 0.05));
}
