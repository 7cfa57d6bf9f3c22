import type { Curve } from '../model/curve.js';
import { mergeWarnings } from '../model/warning.js';
import { checkFinite, checkNumbers, checkOptions } from '../model/check.js';
import { angleWarnings, describeAzimuth } from '../units/azimuth.js';
import { modelOf, type Blur } from './blurs.js';

export interface BlurMtfOptions {
  /** cy/mm. */
  frequencies: ArrayLike<number>;
  /** The direction of the frequency, in radians from +x toward +y. Default 0. */
  azimuth?: number;
}

/** The MTF of one blur alone. */
export function blurMtf(blur: Blur, options: BlurMtfOptions): Curve {
  const { label, transfer, warnings } = modelOf(blur, 'blur');
  checkOptions('blurMtf', options, ['frequencies', 'azimuth']);
  const coords = checkNumbers('frequencies', options.frequencies);
  const azimuth = checkFinite('azimuth', options.azimuth ?? 0);
  return {
    ...describeAzimuth(azimuth),
    label,
    coords,
    values: coords.map((f) => Math.abs(transfer(f * Math.cos(azimuth), f * Math.sin(azimuth)))),
    axis: 'frequency',
    unit: 'cy/mm',
    warnings: mergeWarnings(warnings, angleWarnings('azimuth', azimuth)),
  };
}
