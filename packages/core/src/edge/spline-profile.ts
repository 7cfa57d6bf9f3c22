import { addOuterProduct, bandedMatrix, factorise } from './banded.js';
import { binPixels, projectAcross, stretchDeviations, type Bins } from './bins.js';
import type { Plane } from './plane.js';
import { differenceResponse, sinc, type Profile } from './profile.js';
import { cosineOf, extentOf, type Trace } from './trace.js';
import { flatTop } from './windows.js';

/** In pixels. */
const KNOT_SPACING = 0.25;
/** Bins this fine only save work: each keeps the mean place of its pixels, and blurs by 0.04% at Nyquist. */
const BINS_PER_KNOT = 8;
/** The weight of the third difference, for each pixel that a knot holds. It bridges knots that hold none. */
const STIFFNESS = 0.004;
const THIRD_DIFFERENCE = [-1, 3, -3, 1];
/** In pixels. The ringing of sharpening and resampling lies within half of it. */
const MIN_CORE = 16;
/** Gives frequency steps of 1/256 cy/px, between which a straight line is true to 0.0003. */
const MIN_TRANSFORM = 1024;

/**
 * The default profile: a cubic spline fitted by least squares to every pixel at its own distance from the edge.
 * Unlike bin means it does not assume that pixels spread evenly, which they fail to do near slopes such as 1/2.
 * Its values are the spline's coefficients. The blur takes `blur` pixels on each side of the edge.
 */
export function splineProfile(plane: Plane, trace: Trace, blur: number): Profile {
  const { from, to } = extentOf(plane, trace);
  const [left, right] = [-from / KNOT_SPACING, to / KNOT_SPACING];
  const projection = projectAcross(trace, { from, to }, KNOT_SPACING / BINS_PER_KNOT);
  const bins = binPixels(plane, projection);
  const pixelsPerKnot = (projection.rows.length * KNOT_SPACING) / cosineOf(trace);
  const spline = splineThrough(bins, STIFFNESS * pixelsPerKnot);
  const values = spline.fit(bins.sums);

  const centre = left + 1;
  const transformSize = Math.max(MIN_TRANSFORM, 2 ** Math.ceil(Math.log2(values.length)));
  return {
    trace,
    values,
    deviations: stretchDeviations(plane, projection, spline.evaluate(values), spline.fit),
    spacing: KNOT_SPACING,
    centre,
    window: values.map((_, i) => flatTop((i - centre) / (i < centre ? left : right))),
    coreReach: Math.max(MIN_CORE, 3 * blur) / KNOT_SPACING,
    transformSize,
    frequencyCount: transformSize * KNOT_SPACING + 1,
    response(frequency) {
      const basis = (sinc(frequency) ** 2) ** 2;
      const roughness = (2 * Math.sin(Math.PI * frequency)) ** 6;
      return (differenceResponse(frequency) * basis) / (basis ** 2 + STIFFNESS * roughness);
    },
  };
}

interface Spline {
  /** From the sum of each bin's pixels to the spline's coefficients. */
  fit: (sums: Float64Array) => Float64Array;
  /** From coefficients to the spline's value in each bin. */
  evaluate: (coefficients: Float64Array) => Float64Array;
}

function splineThrough({ counts, phases }: Bins, stiffness: number): Spline {
  const size = counts.length / BINS_PER_KNOT + 3;
  const normal = bandedMatrix(size, 4);
  const basis = new Float64Array(4 * counts.length);
  const weights = new Float64Array(4);
  for (let bin = 0; bin < counts.length; bin++) {
    if (counts[bin] === 0) continue;
    setCubicBasis(weights, ((bin % BINS_PER_KNOT) + phases[bin]) / BINS_PER_KNOT);
    for (let k = 0; k < 4; k++) basis[4 * bin + k] = weights[k];
    addOuterProduct(normal, Math.floor(bin / BINS_PER_KNOT), weights, counts[bin]);
  }
  weights.set(THIRD_DIFFERENCE);
  for (let knot = 0; knot + 3 < size; knot++) addOuterProduct(normal, knot, weights, stiffness);
  const solve = factorise(normal);
  return {
    fit: (sums) => solve(momentsOf(basis, sums)),
    evaluate: (coefficients) => valuesInBins(basis, coefficients),
  };
}

/** The sum of the bins under each B-spline. `basis` holds, for each bin, the four that are not 0 there. */
function momentsOf(basis: Float64Array, sums: Float64Array): Float64Array {
  const moments = new Float64Array(sums.length / BINS_PER_KNOT + 3);
  let a = 0;
  let b = 0;
  let c = 0;
  let knot = 0;
  for (let bin = 0; bin < sums.length; knot++) {
    let d = 0;
    for (const end = bin + BINS_PER_KNOT; bin < end; bin++) {
      const sum = sums[bin];
      a += basis[4 * bin] * sum;
      b += basis[4 * bin + 1] * sum;
      c += basis[4 * bin + 2] * sum;
      d += basis[4 * bin + 3] * sum;
    }
    moments[knot] = a;
    a = b;
    b = c;
    c = d;
  }
  moments.set([a, b, c], knot);
  return moments;
}

function valuesInBins(basis: Float64Array, coefficients: Float64Array): Float64Array {
  const values = new Float64Array(basis.length / 4);
  for (let bin = 0; bin < values.length; bin++) {
    const knot = Math.floor(bin / BINS_PER_KNOT);
    for (let k = 0; k < 4; k++) values[bin] += basis[4 * bin + k] * coefficients[knot + k];
  }
  return values;
}

/** The four cubic B-splines that are not 0 at a share `t` of the way from one knot to the next. */
function setCubicBasis(weights: Float64Array, t: number): void {
  const s = 1 - t;
  weights[0] = (s * s * s) / 6;
  weights[1] = 2 / 3 - t * t * (1 - t / 2);
  weights[2] = 2 / 3 - s * s * (1 - s / 2);
  weights[3] = (t * t * t) / 6;
}

/** A cubic spline at its knots, from its coefficients. */
export function splineValues(coefficients: Float64Array): Float64Array {
  return coefficients.map(
    (value, i) => ((coefficients[i - 1] ?? value) + 4 * value + (coefficients[i + 1] ?? value)) / 6,
  );
}
