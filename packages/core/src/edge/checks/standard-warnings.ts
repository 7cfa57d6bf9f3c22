import type { MtfWarning } from '../../model/warning.js';
import type { Spectrum } from '../profile/spectrum.js';

/** The two methods differ by nearly this much on sound photographs. */
const MAX_DIFFERENCE = 0.04;

/** Warns where the standard's choices have moved its curve from the default's by more than noise explains. */
export function standardWarnings(standard: Spectrum, usual: Spectrum): MtfWarning[] {
  let largest = 0;
  for (let k = 0; standard.frequencies[k] <= 0.5; k++) {
    const place = standard.frequencies[k] / usual.frequencies[1];
    const i = Math.floor(place);
    const value = usual.values[i] + (place - i) * (usual.values[i + 1] - usual.values[i]);
    const excess = Math.max(value - standard.high[k], standard.low[k] - value);
    if (excess > MAX_DIFFERENCE) largest = Math.max(largest, Math.abs(value - standard.values[k]));
  }
  if (largest === 0) return [];
  const message =
    `The standard's curve lies up to ${largest.toFixed(2)} from the default method's: its window or its fit does not ` +
    'suit this region. Choose another (roi, --roi), or use the default method.';
  return [{ code: 'standard-bias', message }];
}
