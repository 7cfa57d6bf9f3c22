import type { Grid } from '../../model/grid.js';

export function axisOf(n: number, pitch: number): Float64Array {
  return Float64Array.from({ length: n }, (_, i) => (i - Math.floor(n / 2)) * pitch);
}

export function gridOf(x: Float64Array, y: Float64Array, at: (x: number, y: number) => number): Grid {
  return {
    x,
    y,
    data: Float64Array.from({ length: x.length * y.length }, (_, i) =>
      at(x[i % x.length], y[Math.floor(i / x.length)]),
    ),
  };
}

/** Bessel's integral, by the midpoint rule, which is exact to rounding with this many steps. */
export function besselJ(order: number, z: number): number {
  const steps = Math.ceil(Math.abs(z)) + 20;
  let sum = 0;
  for (let i = 0; i < steps; i++) {
    const angle = (Math.PI * (i + 0.5)) / steps;
    sum += Math.cos(order * angle - z * Math.sin(angle));
  }
  return sum / steps;
}

/** The Airy pattern for λN = 2 µm, sampled at the Nyquist rate. */
export function airy(n: number, x0 = 0, y0 = 0): Grid {
  return gridOf(axisOf(n, 1), axisOf(n, 1), (x, y) => {
    const z = (Math.PI * Math.hypot(x - x0, y - y0)) / 2;
    return z === 0 ? 1 : ((2 * besselJ(1, z)) / z) ** 2;
  });
}

/** The periodic PSF of a square pupil of `samples` points a side, padded to `n`. Its peak is 1. */
export function squarePsf(samples: number, n: number, x0: number, y0: number): Grid {
  const along = (t: number) =>
    t === 0 ? 1 : (Math.sin((Math.PI * samples * t) / n) / (samples * Math.sin((Math.PI * t) / n))) ** 2;
  return gridOf(axisOf(n, 1), axisOf(n, 1), (x, y) => along(x - x0) * along(y - y0));
}

/** A Gaussian of peak 3 at (1.3, −2.1), on a grid that is not square and has unequal pitches. */
export function gaussian(sigmaX: number, sigmaY: number): Grid {
  return gridOf(
    axisOf(96, 0.5),
    axisOf(45, 1),
    (x, y) => 3 * Math.exp(-(((x - 1.3) / sigmaX) ** 2 + ((y + 2.1) / sigmaY) ** 2) / 2),
  );
}
