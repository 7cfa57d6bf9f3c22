const INTERVALS = 128;
const MAX_HALVINGS = 8;
/** How far a straight line between two points may stray from the curve. */
const STRAIGHTNESS = 1e-3;

type Sample = readonly [coord: number, value: number];

/** How far the lines to either side of `b` stray from the parabola through three samples, for a step of 1. */
function bend(a: Sample | undefined, b: Sample, c: Sample | undefined): number {
  if (!a || !c) return 0;
  return Math.abs((c[1] - b[1]) / (c[0] - b[0]) - (b[1] - a[1]) / (b[0] - a[0])) / (4 * (c[0] - a[0]));
}

/** Samples a function from 0 to `end` in even steps, halved wherever it bends too fast to be read between them. */
export function traceCurve(at: (coord: number) => number, end: number): { coords: Float64Array; values: Float64Array } {
  const sample = (coord: number): Sample => [coord, at(coord)];
  let samples = Array.from({ length: INTERVALS + 1 }, (_, i) => sample((end * i) / INTERVALS));
  for (let round = 0; round < MAX_HALVINGS; round++) {
    samples = samples.flatMap((from, i, all) => {
      const to = all[i + 1];
      const strays =
        to && Math.max(bend(all[i - 1], from, to), bend(from, to, all[i + 2])) * (to[0] - from[0]) ** 2 > STRAIGHTNESS;
      return strays ? [from, sample((from[0] + to[0]) / 2)] : [from];
    });
  }
  return {
    coords: Float64Array.from(samples, ([coord]) => coord),
    values: Float64Array.from(samples, ([, value]) => value),
  };
}
