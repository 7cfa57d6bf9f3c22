import { chartSfr, edgeSfr, MtfError, type Image } from '@mtf-kit/core';
import type { Reading } from '../options/reading.js';
import { fromPsfImage } from './from-psf-image.js';
import type { Contents } from './read-result.js';

/** What `edgeSfr` and `chartSfr` both take. */
const EDGE_OPTIONS = ['pitch', 'gamma', 'standard', 'fitOrder'] as const;

/** The result for a picture or an array, by what it shows. `statedPitch` is the file's own, in µm along x and y. */
export function fromImage(
  format: string,
  image: Image,
  reading: Reading,
  statedPitch?: readonly [number, number],
): Contents {
  const as = reading.use('as');
  if (as === 'psf') return fromPsfImage(format, image, reading, statedPitch);
  const mustBeEdges = as === 'edge' || reading.given.roi !== undefined;
  const mayBePoint = !mustBeEdges && (reading.given.crop !== undefined || isSpot(image));
  if (mayBePoint && !hasEdges(image)) return fromPsfImage(format, image, reading, statedPitch);
  // A picture that shows neither is refused here, since as a PSF it would give a curve that means nothing.
  return fromPhotograph(format, image, reading);
}

/** The grey or luminance SFR of each slanted edge in a picture. */
function fromPhotograph(format: string, image: Image, reading: Reading): Contents {
  const { width, height } = image;
  const options = reading.pick(...EDGE_OPTIONS);
  const roi = reading.use('roi');
  const chart = roi ? undefined : chartSfr(image, options);
  const edges = chart?.edges ?? [edgeSfr(image, { ...options, roi })];
  const photograph = { width, height, edges, ...(chart && { chart }) };
  return { format, curves: edges.map(({ sfr }) => sfr), photograph, warnings: (chart ?? edges[0]).warnings };
}

function hasEdges(image: Image): boolean {
  try {
    return chartSfr(image).edges.length > 0;
  } catch (error) {
    if (error instanceof MtfError) return false;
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
