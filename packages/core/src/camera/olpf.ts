import { checkFinite, checkOptions, checkRange } from '../model/check.js';
import { angleWarnings } from '../units/azimuth.js';
import { along, type BlurBase, type BlurModel } from './blur-model.js';

/** A birefringent optical low-pass filter, which splits each point into four at the corners of a square. */
export interface OlpfBlur extends BlurBase {
  type: 'olpf';
  /** Between the spots, in µm. One pixel pitch puts the filter's zero at the Nyquist frequency. */
  separation: number;
  /** Radians from +x toward +y. When given, the filter is a single plate that makes two spots along this direction. */
  direction?: number;
}

/** Each plate gives cos(π d f), from Greivenkamp, Applied Optics 29, 676 (1990). */
export function olpf(blur: OlpfBlur, name: string): BlurModel {
  checkOptions(name, blur, ['type', 'label', 'separation', 'direction']);
  const separation = checkRange(`${name}.separation`, blur.separation, 0);
  const plate = (frequency: number): number => Math.cos((Math.PI * separation * frequency) / 1000);
  const label = 'Low-pass filter';
  if (blur.direction === undefined) return { label, transfer: (fx, fy) => plate(fx) * plate(fy) };
  const direction = checkFinite(`${name}.direction`, blur.direction);
  return {
    label,
    transfer: (fx, fy) => plate(along(direction, fx, fy)),
    warnings: angleWarnings(`${name}.direction`, direction),
  };
}
