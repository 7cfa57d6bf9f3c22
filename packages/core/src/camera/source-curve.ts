import type { Curve } from '../model/curve.js';
import type { Mtf } from '../imaging/mtf.js';
import { checkNumbers, invalidOption } from '../model/check.js';
import { checkCurve, isModulation } from '../model/curve-points.js';
import { interpolator } from '../curves/value-at.js';
import { describeAzimuth } from '../units/azimuth.js';

/** Frequencies along an azimuth, at the grid's step, from 0 to the cutoff or to the edge of the grid. */
function frequenciesAlong({ x, y, cutoff }: Mtf, azimuth: number): Float64Array {
  const reach = (axis: Float64Array, component: number): number =>
    Math.max(axis[0] / component, axis[axis.length - 1] / component);
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  // An MTF is even, so the opposite direction serves as well.
  const [ahead, behind] = [1, -1].map((side) => Math.min(reach(x, side * cos), reach(y, side * sin)));
  const end = Math.min(Math.max(ahead, behind) * (1 - 1e-12), cutoff ?? Infinity);
  if (!(end > 0)) throw invalidOption('azimuth', azimuth, "a direction that the MTF's grid covers");
  const steps = Math.ceil(Math.max(x.length, y.length) / 2);
  return Float64Array.from({ length: steps + 1 }, (_, i) => (end * i) / steps);
}

function sliceOf(mtf: Mtf, azimuth: number, frequencies: Float64Array | undefined): Curve {
  const { orientation } = describeAzimuth(azimuth);
  const coords =
    frequencies ??
    (orientation ? mtf.slices()[orientation as 'x' | 'y'].coords.slice() : frequenciesAlong(mtf, azimuth));
  const values =
    orientation === 'x'
      ? mtf.exactX(coords)
      : orientation === 'y'
        ? mtf.exactY(coords)
        : mtf.exactPolar(coords, azimuth);
  return {
    ...describeAzimuth(azimuth),
    label: 'Lens',
    coords,
    values,
    axis: 'frequency',
    unit: 'cy/mm',
    warnings: mtf.warnings,
  };
}

function copyOf(curve: Curve, frequencies: Float64Array | undefined): Curve {
  checkCurve(curve);
  if (!isModulation(curve)) throw invalidOption('curve.quantity', curve.quantity, '"mtf"');
  if (frequencies && curve.axis !== 'frequency') {
    throw invalidOption('frequencies', frequencies, `left out, since the curve runs along ${curve.axis}`);
  }
  const read = (values: Float64Array): Float64Array => {
    if (!frequencies) return Float64Array.from(values);
    const found = frequencies.map(interpolator({ ...curve, values }, 'bridge'));
    const i = found.findIndex(Number.isNaN);
    if (i >= 0) throw invalidOption(`frequencies[${i}]`, frequencies[i], "within the curve's own frequencies");
    return found;
  };
  return {
    ...curve,
    coords: frequencies ?? Float64Array.from(curve.coords),
    values: read(curve.values),
    ...(curve.band && { band: { low: read(curve.band.low), high: read(curve.band.high) } }),
  };
}

/** The curve that a cascade starts from: an Mtf cut along `azimuth`, or a copy of the Curve given. */
export function sourceCurve(source: Mtf | Curve, azimuth: number, wanted: ArrayLike<number> | undefined): Curve {
  const frequencies = wanted === undefined ? undefined : checkNumbers('frequencies', wanted);
  const kind = (source as Mtf | undefined)?.kind;
  if (kind === undefined) return copyOf(source as Curve, frequencies);
  if (kind !== 'mtf') throw invalidOption('source', kind, 'an Mtf or a Curve');
  return sliceOf(source as Mtf, azimuth, frequencies);
}
