import { chartSfr, MtfError, type Image } from '@mtf-kit/core';
import type { ReadResult } from '../read/format.js';
import type { ReadOptions } from '../read/options.js';

/** The grey or luminance SFR of each slanted edge in a picture. Undefined when it is no edge and no chart. */
export function fromPhotograph(format: string, image: Image, { pitch, gamma }: ReadOptions): ReadResult | undefined {
  try {
    const { curves, warnings } = chartSfr(image, { pitch, gamma });
    return { format, curves: [...curves], warnings };
  } catch (error) {
    if (error instanceof MtfError) return undefined;
    throw error;
  }
}
