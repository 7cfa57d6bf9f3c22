import type { Curve } from './curve.js';
import { invalidOption, isList } from './check.js';
import { MtfError } from './mtf-error.js';

/** Refuses anything but a Curve with one value for each coordinate. */
export function checkCurve(curve: Curve): void {
  if (!isList(curve?.coords) || !isList(curve.values)) {
    throw invalidOption('curve', curve, 'a Curve with coords and values, such as mtf.slices().x');
  }
  if (curve.values.length !== curve.coords.length) {
    throw new MtfError(
      'invalid-option',
      `curve.values must hold one value for each of the ${curve.coords.length} coords, but holds ${curve.values.length}.`,
    );
  }
}

/** A curve's points by ascending coordinate, whatever order they came in. Missing (NaN) points are left out. */
export function ascendingPoints(curve: Curve): [coord: number, value: number][] {
  checkCurve(curve);
  return Array.from(curve.coords, (coord, i): [number, number] => [coord, curve.values[i]])
    .filter((point) => point.every(Number.isFinite))
    .sort(([a], [b]) => a - b);
}

/** Whether a curve's values are a modulation, rather than a phase or a spread function. */
export function isModulation({ quantity = 'mtf' }: Curve): boolean {
  return quantity === 'mtf' || quantity === 'sfr';
}
