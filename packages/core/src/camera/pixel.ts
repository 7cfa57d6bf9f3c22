import { checkOptions, checkPositive, checkRange } from '../model/check.js';
import { boxTransfer, type BlurBase, type BlurModel } from './blur-model.js';

/** A square pixel's light-sensitive area. */
export interface PixelBlur extends BlurBase {
  type: 'pixel';
  /** µm. */
  pitch: number;
  /** The sensitive fraction of the pixel's area, taken as a square. Default 1. */
  fillFactor?: number;
}

/** In µm. No pixel is this small, and in mm none is this large. */
const LEAST_PITCH = 0.1;

export function pixel(blur: PixelBlur, name: string): BlurModel {
  checkOptions(name, blur, ['type', 'label', 'pitch', 'fillFactor']);
  const fillFactor = checkRange(`${name}.fillFactor`, blur.fillFactor ?? 1, 0, 1);
  const width = checkPositive(`${name}.pitch`, blur.pitch) * Math.sqrt(fillFactor);
  const message = `${name}.pitch is ${blur.pitch} µm, smaller than any pixel. Give it in µm, not in mm or metres.`;
  return {
    label: 'Pixel',
    transfer: (fx, fy) => boxTransfer(width, fx) * boxTransfer(width, fy),
    warnings: blur.pitch < LEAST_PITCH ? [{ code: 'pitch-unit', message, option: `${name}.pitch` }] : [],
  };
}
