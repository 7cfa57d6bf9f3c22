import type { Image } from '@mtf-kit/core';

/** A format that holds a picture or a plain array. */
export interface ImageFormat {
  /** The `format` of `read`'s result. */
  name: string;
  matches(bytes: Uint8Array): boolean;
  /** Checks the size in the header against `maxPixels` first. */
  decode(bytes: Uint8Array, maxPixels: number | undefined): Image | Promise<Image>;
  /** Whether more pictures follow the one that `decode` gives. */
  isStack?(bytes: Uint8Array): boolean;
  /** The sample pitch along x and y in µm, for a format that can state it. */
  pitch?(bytes: Uint8Array): [number, number] | undefined;
}
