import { invalidOption, MtfError, showValue, type Image, type MtfWarning } from '@mtf-kit/core';
import type { ImageFormat, StoredImage } from '../input/image-format.js';
import { checkImageSize } from '../input/limits.js';
import { sharpness } from './sharpness.js';

export interface DecodeOptions {
  plane?: number | 'sharpest';
  maxBytes?: number;
  maxPixels?: number;
  /** May refuse an image by its header, before it is decoded. */
  checkSize?: (width: number, height: number) => void;
}

export interface DecodedImage extends Pick<StoredImage, 'pitch' | 'path' | 'isFloat' | 'header'> {
  image: Image;
  /** Which of the file's images it is, from 1, and how many there are. */
  plane: number;
  planes: number;
}

export function checkPlane(name: string, value: unknown): void {
  const isCount = Number.isInteger(value) && (value as number) >= 1;
  if (!isCount && value !== 'sharpest') throw invalidOption(name, value, 'a number from 1, or "sharpest"');
}

/** The image of a file that `plane` picks. Without it that is the first, with a warning if there are more. */
export async function decodeImage(
  format: ImageFormat,
  bytes: Uint8Array,
  options: DecodeOptions,
): Promise<DecodedImage> {
  const { plane, maxBytes, maxPixels, checkSize } = options;
  const listed = await format.list(bytes, maxBytes);
  const images = plane === undefined ? listed : listed.flatMap((image) => image.bands ?? image);
  const planes = images.length;
  const decode = async (index: number): Promise<DecodedImage> => {
    const { width, height, pitch, path, isFloat, header } = images[index];
    checkImageSize(width, height, maxPixels);
    checkSize?.(width, height);
    return { image: await images[index].decode(), pitch, path, isFloat, header, plane: index + 1, planes };
  };

  if (plane === 'sharpest' && planes > 1) {
    // Only the best so far is kept, so a long stack takes the memory of two planes.
    let best = await decode(0);
    for (let index = 1, score = sharpness(best.image); index < planes; index++) {
      const next = await decode(index);
      const nextScore = sharpness(next.image);
      if (nextScore > score) [best, score] = [next, nextScore];
    }
    return best;
  }
  if (typeof plane === 'number' && plane > planes) {
    const message = `plane is ${plane}, but the file holds ${planes === 1 ? 'one image' : `${planes} images`}.`;
    throw new MtfError('invalid-option', message, { option: 'plane' });
  }
  const decoded = await decode(typeof plane === 'number' ? plane - 1 : 0);
  if (plane !== undefined || (planes === 1 && !images[0].bands)) return decoded;
  const warning = images[0].bands ? coloursOrPlanes(images[0].bands.length) : firstOfStack(images);
  return { ...decoded, image: { ...decoded.image, warnings: [warning, ...(decoded.image.warnings ?? [])] } };
}

function coloursOrPlanes(count: number): MtfWarning {
  const message = `The array's last axis of ${count} was taken as the colours of one picture. If it counts images, set plane to a number from 1, or to sharpest. That also picks one colour.`;
  return { code: 'kind-assumed', message, option: 'plane' };
}

/** At most this many of a file's images are named in a message. */
const MOST_NAMED = 6;

function firstOfStack(images: StoredImage[]): MtfWarning {
  const named = images.flatMap(({ name }, i) =>
    name && name !== images[i - 1]?.name ? `${i + 1} is ${showValue(name)}` : [],
  );
  const names =
    named.length > 0 ? ` (${named.slice(0, MOST_NAMED).join(', ')}${named.length > MOST_NAMED ? ', …' : ''})` : '';
  const message = `The file holds ${images.length} images${names}, and only the first was read. Set plane to a number from 1, or to sharpest.`;
  return { code: 'first-of-stack', message, option: 'plane', suggested: 'sharpest' };
}
