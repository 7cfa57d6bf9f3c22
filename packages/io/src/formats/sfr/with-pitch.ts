import { convertFrequency, type Curve } from '@mtf-kit/core';
import type { Reading } from '../../options/reading.js';

/** An edge's curve in cy/mm when there is a pitch, in µm, as one measured from a photograph would be. */
export function withPitch(curve: Curve, reading: Reading): Curve {
  const pitch = curve.unit === 'cy/px' ? reading.use('pitch') : undefined;
  return pitch === undefined ? curve : convertFrequency(curve, 'cy/mm', { pitch });
}
