import { checkOptions, checkRange } from '../model/check.js';
import type { BlurBase, BlurModel } from './blur-model.js';

/** Random Gaussian motion of the image during the exposure. */
export interface JitterBlur extends BlurBase {
  type: 'jitter';
  /** The standard deviation along each axis, in µm at the image. */
  sigma: number;
}

/** exp(−2π² σ² f²), from Boreman, Modulation Transfer Function in Optical and Electro-Optical Systems. */
export function jitter(blur: JitterBlur, name: string): BlurModel {
  checkOptions(name, blur, ['type', 'label', 'sigma']);
  const sigma = checkRange(`${name}.sigma`, blur.sigma, 0) / 1000;
  return { label: 'Jitter', transfer: (fx, fy) => Math.exp(-2 * (Math.PI * sigma) ** 2 * (fx * fx + fy * fy)) };
}
