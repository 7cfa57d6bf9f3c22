import type { Curve } from '../model/curve.js';
import { convertFrequency } from '../units/convert-frequency.js';
import type { Measurement } from './profile/measure.js';
import { centralDifference } from './profile/profile.js';
import type { Spectrum } from './profile/spectrum.js';
import { mean } from './statistics.js';

/** What all the curves of one edge have in common. */
export type CurveTraits = Pick<Curve, 'orientation' | 'warnings'>;

export function sfrCurve(label: string, spectrum: Spectrum, traits: CurveTraits, pitch?: number): Curve {
  const { frequencies: coords, values, low, high } = spectrum;
  const curve: Curve = { label, coords, values, axis: 'frequency', unit: 'cy/px', band: { low, high }, ...traits };
  return pitch === undefined ? curve : convertFrequency(curve, 'cy/mm', { pitch });
}

/** The brightness of each side, over the outer half of the edge spread there. */
export function tonesOf({ edgeSpread, profile: { centre } }: Measurement): { left: number; right: number } {
  const { length } = edgeSpread;
  return {
    left: mean(edgeSpread, 0, Math.max(1, Math.floor(centre / 2))),
    right: mean(edgeSpread, Math.min(length - 1, Math.ceil((centre + length) / 2))),
  };
}

/** The edge and line spread, along +x for a vertical edge and along +y, which is up, for a horizontal one. */
export function spreadCurves(
  measurement: Measurement,
  traits: CurveTraits,
  pitch?: number,
): { esf: Curve; lsf: Curve } {
  const { centre, spacing } = measurement.profile;
  const { left, right } = tonesOf(measurement);
  const step = spacing * (pitch ?? 1);
  const coords = measurement.edgeSpread.map((_, i) => (i - centre) * step);
  const rising = measurement.edgeSpread.map((value) => (value - left) / (right - left));
  // A horizontal edge was turned so that down is to the right.
  const isFlipped = traits.orientation === 'y';
  const positions = isFlipped ? coords.map((coord) => -coord).reverse() : coords;
  const esf = isFlipped ? rising.map((value) => 1 - value).reverse() : rising;
  const lsf = centralDifference(esf).map((slope) => slope / step);
  const common = { axis: 'position', unit: pitch === undefined ? 'px' : 'um', ...traits } as const;
  return {
    esf: { label: 'Edge spread', coords: positions, values: esf, quantity: 'esf', ...common },
    lsf: { label: 'Line spread', coords: positions.slice(), values: lsf, quantity: 'lsf', ...common },
  };
}
