import { checkFinite, checkOptions, checkRange } from '../model/check.js';
import { angleWarnings } from '../units/azimuth.js';
import { along, boxTransfer, type BlurBase, type BlurModel } from './blur-model.js';

/** Steady motion of the image during the exposure. */
export interface SmearBlur extends BlurBase {
  type: 'smear';
  /** How far the image moves, in µm. */
  length: number;
  /** Radians from +x toward +y. Default 0. */
  direction?: number;
}

export function smear(blur: SmearBlur, name: string): BlurModel {
  checkOptions(name, blur, ['type', 'label', 'length', 'direction']);
  const length = checkRange(`${name}.length`, blur.length, 0);
  const direction = checkFinite(`${name}.direction`, blur.direction ?? 0);
  return {
    label: 'Smear',
    transfer: (fx, fy) => boxTransfer(length, along(direction, fx, fy)),
    warnings: angleWarnings(`${name}.direction`, direction),
  };
}
