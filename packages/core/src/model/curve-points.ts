import type { Curve } from './curve.js';
import { invalidOption, isList } from './check.js';
import { MtfError } from './mtf-error.js';

/** Refuses anything but a Curve with one value for each coordinate. */
export function checkCurve(curve: Pick<Curve, 'coords' | 'values'>): void {
  if (!isList(curve?.coords) || !isList(curve.values)) {
    throw invalidOption('curve', curve, 'a Curve with coords and values, such as mtf.slices().x');
  }
  if (curve.values.length !== curve.coords.length) {
    throw new MtfError(
      'invalid-option',
      `curve.values must hold one value for each of the ${curve.coords.length} coords, but holds ${curve.values.length}.`,
      { option: 'curve.values' },
    );
  }
}

/** Gives back a list of curves, and refuses anything else. */
export function checkCurves(name: string, curves: readonly Curve[]): readonly Curve[] {
  if (!Array.isArray(curves)) throw invalidOption(name, curves, 'an array of curves');
  for (const curve of curves) checkCurve(curve);
  return curves;
}

/** A curve's points by ascending coordinate, whatever order they came in. Missing (NaN) points are left out. */
export function ascendingPoints(curve: Pick<Curve, 'coords' | 'values'>): [coord: number, value: number][] {
  checkCurve(curve);
  return Array.from(curve.coords, (coord, i): [number, number] => [coord, curve.values[i]])
    .filter((point) => point.every(Number.isFinite))
    .sort(([a], [b]) => a - b);
}

/** Whether a curve's values are a modulation, rather than a phase or a spread function. */
export function isModulation({ quantity = 'mtf' }: Pick<Curve, 'quantity'>): boolean {
  return quantity === 'mtf' || quantity === 'sfr';
}
