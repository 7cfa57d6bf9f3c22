import { MtfError, type Image } from '@mtf-kit/core';
import { readImage } from '@mtf-kit/io';
import type { InputFlags } from '../flags/input-flags.js';
import type { Input } from '../terminal/read-bytes.js';
import type { Report } from '../report/report.js';
import type { EdgeFlags } from '../flags/edge-flags.js';
import { photographReport } from '../report/edge/photograph-report.js';

/**
 * The report on a file that is a photograph of an edge or a chart. Undefined for any other, a picture of a point too.
 * A picture that is none of these is refused, since as a PSF it would give a curve that means nothing.
 */
export async function readPhotograph(
  { name, bytes }: Input,
  flags: EdgeFlags & InputFlags & { only?: string[] },
): Promise<Report | undefined> {
  const { maxBytes, maxPixels } = flags;
  let image: Image;
  try {
    image = await readImage(bytes, { name, maxBytes, maxPixels });
  } catch (error) {
    // The reader of all formats has more to say of such a file.
    if (error instanceof MtfError) return undefined;
    throw error;
  }
  const mayBePoint = flags.roi === undefined && (flags.crop !== undefined || isSpot(image));
  try {
    return photographReport(name, image, flags, false);
  } catch (error) {
    if (mayBePoint && error instanceof MtfError) return undefined;
    throw error;
  }
}

/** Whether the light keeps away from the picture's border, as a point's does. */
function isSpot({ data, width, height, channels }: Image): boolean {
  const brightnessAt = (pixel: number): number => data[pixel * channels + (channels < 3 ? 0 : 1)];
  let [darkest, brightest] = [Infinity, -Infinity];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const brightness = brightnessAt(pixel);
    if (brightness < darkest) darkest = brightness;
    if (brightness > brightest) brightest = brightness;
  }
  const rows = Array.from({ length: width }, (_, x) => [x, (height - 1) * width + x]);
  const columns = Array.from({ length: height }, (_, y) => [y * width, (y + 1) * width - 1]);
  const border = [...rows, ...columns].flat();
  const lit = border.filter((pixel) => brightnessAt(pixel) > (darkest + brightest) / 2);
  return lit.length < border.length / 16;
}
