import type { MtfWarning } from '../../model/warning.js';

/** The colours of the 2 × 2 pixels at the top left of a raw mosaic, row by row. */
export type BayerPattern = (typeof BAYER_PATTERNS)[number];
export const BAYER_PATTERNS = ['rggb', 'grbg', 'gbrg', 'bggr'] as const;

/** A decoded picture. */
export interface Image {
  /** In pixels. */
  width: number;
  height: number;
  /** Grey, grey and alpha, RGB, or RGBA. */
  channels: 1 | 2 | 3 | 4;
  /** Interleaved, top row first: `data[(row * width + column) * channels + channel]`. */
  data: Uint8Array | Uint8ClampedArray | Uint16Array | Float32Array | Float64Array;
  /** The sample value of full scale, such as 4095 for 12-bit data. Default: 255 for 8 bits, 65535 for 16, 1 for float. */
  maxValue?: number;
  /** What the file says of its samples. */
  encoding?: 'linear' | 'srgb' | 'gamma';
  /** The pattern of a raw mosaic, where the file states it. The picture then has one channel. */
  bayer?: BayerPattern;
  /** The sample value of no light, which is still in the samples. Default 0. */
  blackLevel?: number;
  /** Those of reading it, which a measurement keeps. */
  warnings?: readonly MtfWarning[];
}

/** An Image, a canvas's ImageData, or any samples with a size: the channels are then counted from the length. */
export interface ImageInput extends Pick<
  Image,
  'width' | 'height' | 'maxValue' | 'encoding' | 'bayer' | 'blackLevel' | 'warnings'
> {
  data: ArrayLike<number>;
  channels?: number;
  /** As an ImageData has it. Unless it says 'linear', the samples count as sRGB-encoded. */
  colorSpace?: string;
}

/** A rectangle of pixels, counted from 0 at the top left of the picture. */
export interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
}
