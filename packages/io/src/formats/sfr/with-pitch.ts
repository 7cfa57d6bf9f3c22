import { convertFrequency, type Curve } from '@mtf-kit/core';

/** An edge's curve in cy/mm when there is a pitch, in µm, as one measured from a photograph would be. */
export function withPitch(curve: Curve, pitch: number | undefined): Curve {
  return pitch !== undefined && curve.unit === 'cy/px' ? convertFrequency(curve, 'cy/mm', { pitch }) : curve;
}
