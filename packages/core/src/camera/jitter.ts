import { checkOptions, checkRange } from '../model/check.js';
import type { BlurBase, BlurModel } from './blur-model.js';

/** Random Gaussian motion of the image during the exposure. */
export interface JitterBlur extends BlurBase {
  type: 'jitter';
  /** The standard deviation along each axis, in µm at the image. */
  sigma: number;
}

export function jitter(blur: JitterBlur, name: string): BlurModel {
  checkOptions(name, blur, ['type', 'label', 'sigma']);
  const sigma = checkRange(`${name}.sigma`, blur.sigma, 0) / 1000;
  return { label: 'Jitter', transfer: (fx, fy) => Math.exp(-2 * (Math.PI * sigma) ** 2 * (fx * fx + fy * fy)) };
}
